import { isSameSetup } from "../examples/setup.ts";
import { readLink } from "../link/read.ts";
import { writeLink } from "../link/write.ts";
import { linkOf, sceneOf } from "./scene.ts";
import { useScreen } from "./screen.ts";
import { type Lab, MANY_PLAYERS, type Scene, useLab } from "./store.ts";
import { recorded } from "./undo.ts";

/** Safari allows 100 history writes in 30 s. A burst this size and then one a pause stay below that. */
const BURST = 20;
const BURST_MS = 30_000;
const PAUSE_MS = 400;

/** The address that opens `scene` on the page at `page`. */
export const addressOf = (scene: Scene, page: string): string => page + writeLink(linkOf(scene), page.length);

export const pageAddress = (): string => location.href.split("#")[0];

function openHash(isFirst: boolean): void {
  const read = readLink(location.hash);
  const { scene, faults } = sceneOf(read.link);
  const lab = useLab.getState();
  const isChange = !isFirst && !isSameSetup(scene.setup, lab.setup);
  useLab.setState({
    ...(isChange ? recorded(lab) : { edit: null, draftPick: null }),
    ...scene,
    lang: scene.lang ?? useScreen.getState().switchedLang,
    faults: [...read.faults, ...faults],
  });
}

const LINKED = [
  "setup",
  "x",
  "window",
  "pick",
  "choices",
  "view",
  "by",
  "step",
  "part",
  "hamilton",
  "lang",
  "present",
  "hide",
] as const;

/** Keeps the hash and the store in step. A change of problem is a new history entry, and nothing else is. */
export function followAddress(): void {
  let [isOpening, writtenRevision] = [false, 0];
  let pending: Lab | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writes: number[] = [];

  function write(): void {
    clearTimeout(timer);
    if (!pending) return;
    const [address, isNew] = [addressOf(pending, pageAddress()), pending.revision !== writtenRevision];
    [writtenRevision, pending] = [pending.revision, null];
    if (address === location.href) return;
    writes.push(performance.now());
    try {
      history[isNew ? "pushState" : "replaceState"](null, "", address);
    } catch {
      // A sandboxed frame may refuse history writes. Share builds its link from the store, so it still works.
    }
  }

  function open(isFirst: boolean): void {
    [isOpening, pending] = [true, null];
    openHash(isFirst);
    [isOpening, writtenRevision] = [false, useLab.getState().revision];
  }

  open(true);
  addEventListener("hashchange", () => open(false));
  useLab.subscribe((lab, previous) => {
    if (isOpening) return;
    if (LINKED.some((key) => lab[key] !== previous[key])) pending = lab;
    clearTimeout(timer);
    if (!pending || lab.isDragging) return;
    writes = writes.filter((time) => time > performance.now() - BURST_MS);
    if (writes.length < BURST && lab.setup.demands.length <= MANY_PLAYERS) write();
    else timer = setTimeout(write, PAUSE_MS);
  });
}
