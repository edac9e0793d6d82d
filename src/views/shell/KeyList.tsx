import type { ReactNode } from "react";

export function KeyList(): ReactNode {
  return null;
}
