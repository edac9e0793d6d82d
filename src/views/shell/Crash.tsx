import { Component, type ReactNode } from "react";
import { shellText } from "../../i18n/catalogues/shell.ts";
import { useText } from "../../i18n/language.ts";
import { Button } from "../../ui/Button.tsx";

function Apology(): ReactNode {
  const text = useText(shellText);
  return (
    <div className="placeholder stack">
      <p role="alert">{text.crashed}</p>
      <Button onClick={() => location.reload()}>{text.reload}</Button>
    </div>
  );
}

/** The last resort against a blank page. */
export class Crash extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    return this.state.hasCrashed ? <Apology /> : this.props.children;
  }
}
