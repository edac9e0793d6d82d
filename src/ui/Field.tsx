import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { orErrorCode } from "../core/problem/error.ts";
import { errorText, type FieldErrorCode } from "../i18n/catalogues/errors.ts";
import { useText } from "../i18n/language.ts";
import { classes } from "./classes.ts";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  /** How the value reads while the field is at rest, if that differs: with separators, or rounded. */
  resting?: string;
  /** Takes each keystroke's text. It refuses by throwing an InputError or by returning a code. */
  onText: (text: string) => FieldErrorCode | undefined;
  /** The edit is over: by Enter, which passes its event, or by leaving the field. */
  onDone?: (enter?: KeyboardEvent<HTMLInputElement>) => void;
  /** Reads what the field stands for. If that changes by other means, the typed text gives way. */
  source: () => unknown;
}

/** Safari ends a composition before it reports the Enter that ended it, and marks that key with this code. */
const IME_KEY_CODE = 229;

/** A text field that applies as one types. Text that is refused stays, with a message beside it. */
export function Field({ value, resting = value, onText, onDone, source, className, ...rest }: Props): ReactNode {
  const errors = useText(errorText);
  const messageId = useId();
  const isComposing = useRef(false);
  const [typed, setTyped] = useState<{ text: string; code?: FieldErrorCode; source: unknown } | null>(null);
  const [isFocused, setFocused] = useState(false);
  const draft = typed && typed.source === source() ? typed : null;
  if (typed && !draft) setTyped(null);

  function type(text: string): void {
    const result = isComposing.current ? { value: undefined } : orErrorCode(() => onText(text));
    setTyped({ text, code: "code" in result ? result.code : result.value, source: source() });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isComposing.current || event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (event.key === "Escape" && draft?.code) {
      event.stopPropagation();
      setTyped(null);
    } else if (event.key === "Enter" && !draft?.code) {
      setTyped(null);
      onDone?.(event);
    }
  }

  return (
    <span className={classes("field", className)}>
      <input
        className="input"
        type="text"
        autoComplete="off"
        spellCheck={false}
        value={draft?.text ?? (isFocused ? value : resting)}
        aria-invalid={draft?.code ? true : undefined}
        aria-describedby={draft?.code ? messageId : undefined}
        onChange={(event) => type(event.target.value)}
        onCompositionStart={() => {
          isComposing.current = true;
        }}
        onCompositionEnd={(event) => {
          isComposing.current = false;
          type(event.currentTarget.value);
        }}
        onKeyDown={onKeyDown}
        onFocus={({ target }) => {
          if (resting === value || draft) return setFocused(true);
          // New text would lose the selection that tabbing into a field makes.
          flushSync(() => setFocused(true));
          target.select();
        }}
        onBlur={() => {
          setFocused(false);
          if (!draft?.code) setTyped(null);
          onDone?.();
        }}
        {...rest}
      />
      {draft?.code && (
        <span id={messageId} role="alert" className="message">
          {errors[draft.code]}
        </span>
      )}
    </span>
  );
}
