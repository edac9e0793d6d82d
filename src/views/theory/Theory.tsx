import type { ReactNode } from "react";

export function Theory(): ReactNode {
  return null;
}
