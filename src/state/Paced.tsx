import { type ReactNode, useLayoutEffect, useState } from "react";
import { createStore, type StoreApi } from "zustand";
import { followAtPace } from "./pace.ts";
import { type Lab, LabContext, MANY_PLAYERS, useLab } from "./store.ts";

function follow(copy: StoreApi<Lab>, canWait: boolean): () => void {
  const catchUp = (): void => copy.setState(useLab.getState(), true);
  return followAtPace(({ setup }) => {
    if (!canWait || setup.demands.length <= MANY_PLAYERS || setup === copy.getState().setup) catchUp();
    else requestAnimationFrame(() => setTimeout(catchUp));
  });
}

/**
 * Gives a panel its own copy of the store, which may skip frames of a drag on a slow device. One that `canWait` also
 * lets the chart show a large new problem first, and follows in the next frame.
 */
export function Paced({ canWait = false, children }: { canWait?: boolean; children: ReactNode }): ReactNode {
  const [copy] = useState(() => createStore(useLab.getState));
  useLayoutEffect(() => follow(copy, canWait), [copy, canWait]);
  return <LabContext value={copy}>{children}</LabContext>;
}
