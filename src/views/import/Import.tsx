import type { ReactNode } from "react";

export function Import(): ReactNode {
  return null;
}
