import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes.ts";

interface Props extends ComponentProps<"button"> {
  icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: "quiet" | "primary";
}

/** With `aria-disabled` it does nothing and keeps the focus, which a really disabled button would drop. */
export function Button({ icon: Icon, label, look, className, children, onClick, ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={classes("button", look && `is-${look}`, !children && "is-icon", className)}
      aria-label={label}
      title={label}
      onClick={rest["aria-disabled"] ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
