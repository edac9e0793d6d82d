import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { commonText } from "../i18n/catalogues/common.ts";
import { useText } from "../i18n/language.ts";
import { Button } from "./Button.tsx";
import { classes } from "./classes.ts";

interface Props {
  title: string;
  onClose: () => void;
  className?: string;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. The browser traps the focus and gives it back. */
export function Dialog({ title, onClose, className, children }: Props): ReactNode {
  const text = useText(commonText);
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={classes("dialog", className)}
      aria-labelledby={titleId}
      closedby="any"
      onClose={(event) => event.currentTarget.open || onClose()}
    >
      <div className="dialog-title">
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} label={text.close} look="quiet" onClick={onClose} />
      </div>
      <div className="dialog-body stack">{children}</div>
    </dialog>
  );
}
