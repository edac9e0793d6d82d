import { Component, type ReactNode } from "react";
import { shellText } from "../../i18n/catalogues/shell.ts";
import type { Lang } from "../../i18n/language.ts";
import { Button } from "../../ui/Button.tsx";

/** The last resort against a blank page. */
export class Crash extends Component<{ lang: Lang; children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    const text = shellText[this.props.lang];
    return (
      <div className="placeholder stack">
        <p role="alert">{text.crashed}</p>
        <Button onClick={() => location.reload()}>{text.reload}</Button>
      </div>
    );
  }
}
