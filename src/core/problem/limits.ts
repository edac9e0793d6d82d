/** The largest inputs that are accepted. The README states the same figures. */
export const MAX_SEATS = 1e9;
export const MAX_DEMAND = 10n ** 15n;
export const MAX_DECIMAL_PLACES = 15;
export const MAX_DIVISOR_LENGTH = 1000;

/** Limits of the page, its files and its links. The solver itself takes any number of players. */
export const MAX_PLAYERS = 10_000;
export const MAX_NAME_LENGTH = 200;
export const MAX_INPUT_BYTES = 10 * 1024 * 1024;
export const MAX_WORKBOOK_BYTES = 100 * 1024 * 1024;
