/** The controls in which keys are typing, and no shortcuts. */
export const FIELDS = "textarea, select, input:not([type=radio], [type=checkbox])";
