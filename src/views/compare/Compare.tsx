import type { ReactNode } from "react";

export function Compare(): ReactNode {
  return null;
}
