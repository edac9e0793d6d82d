import type { ClipboardEvent } from "react";

export function pasteIntoTable(_event: ClipboardEvent, _player: number, _column: "name" | "demand"): void {}
