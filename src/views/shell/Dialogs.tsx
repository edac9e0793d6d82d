import type { ComponentType, ReactNode } from "react";
import { shellText } from "../../i18n/catalogues/shell.ts";
import { useText } from "../../i18n/language.ts";
import { closeDialog, type DialogName, useScreen } from "../../state/screen.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { ExampleList } from "./ExampleList.tsx";

const CONTENTS: Readonly<Record<DialogName, ComponentType>> = {
  examples: ExampleList,
  import: lazy(async () => (await import("../import/Import.tsx")).Import),
  exercise: lazy(async () => (await import("../exercise/NewExercise.tsx")).NewExercise),
  share: lazy(async () => (await import("../share/Share.tsx")).Share),
  keys: lazy(async () => (await import("./KeyList.tsx")).KeyList),
};

export function Dialogs(): ReactNode {
  const text = useText(shellText);
  const name = useScreen((screen) => screen.dialog);
  if (!name) return null;
  const Content = CONTENTS[name];
  return (
    <Dialog key={name} className={`${name}-dialog`} title={text.dialogs[name]} onClose={closeDialog}>
      <Content />
    </Dialog>
  );
}
