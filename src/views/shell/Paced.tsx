import { type ReactNode, useLayoutEffect, useState } from "react";
import { createStore } from "zustand";
import { followAtPace } from "../../state/pace.ts";
import { LabContext, useLab } from "../../state/store.ts";

/** Gives a panel its own copy of the store, which may skip frames of a drag on a slow device. */
export function Paced({ children }: { children: ReactNode }): ReactNode {
  const [copy] = useState(() => createStore(useLab.getState));
  useLayoutEffect(() => followAtPace((lab) => copy.setState(lab, true)), [copy]);
  return <LabContext value={copy}>{children}</LabContext>;
}
