import { create } from "zustand";
import type { Lang } from "../i18n/language.ts";
import type { View } from "../link/link.ts";
import { useLab } from "./store.ts";

export type DialogName = "examples" | "import" | "share" | "exercise" | "keys";

/** What can stand beside the chart on a projector. */
export const ASIDES = ["ranking", "table", "panel"] as const;
export type Aside = (typeof ASIDES)[number];

/** What is open on this screen. None of it is in the link. */
interface Screen {
  dialog: DialogName | null;
  aside: Aside | null;
  /** The language chosen with the switch. It stands in for links that name none, so Back does not undo it. */
  switchedLang: Lang | null;
  /** Speech input can set off shortcuts that are a single character, so they can be turned off. */
  hasLetterKeys: boolean;
}

export const useScreen = create<Screen>(() => ({ dialog: null, aside: null, switchedLang: null, hasLetterKeys: true }));

export const openDialog = (dialog: DialogName): void => useScreen.setState({ dialog });
export const closeDialog = (): void => useScreen.setState({ dialog: null });

export function switchLang(lang: Lang): void {
  useScreen.setState({ switchedLang: lang });
  useLab.setState({ lang });
}

export const selectAside = ({ aside }: Screen): Aside | null => aside;

/** In a link, a view together with `present` means that the view is on show. So the panel and the view go together. */
export function toggleAside(name: Aside): void {
  const aside = useScreen.getState().aside === name ? null : name;
  useLab.setState(({ view }) => ({ view: aside === "panel" ? (view ?? "theory") : null }));
  useScreen.setState({ aside });
}

useLab.subscribe(({ view, present }, previous) => {
  if (view === previous.view && present === previous.present) return;
  useScreen.setState(({ aside }) => ({ aside: view ? "panel" : aside === "panel" ? null : aside }));
});

export const showView = (view: View): void => useLab.setState({ view });
