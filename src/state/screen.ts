import { create } from "zustand";

export type DialogName = "examples" | "import" | "share" | "exercise" | "keys";

/** The panel that stands beside the chart on a projector. */
export type Aside = "ranking" | "table" | "panel";

/** What is open on this screen. None of it is in the link. */
interface Screen {
  dialog: DialogName | null;
  aside: Aside | null;
}

export const useScreen = create<Screen>(() => ({ dialog: null, aside: null }));

export const openDialog = (dialog: DialogName): void => useScreen.setState({ dialog });
export const closeDialog = (): void => useScreen.setState({ dialog: null });
