import type { ReactNode } from "react";

export function Exercise(): ReactNode {
  return null;
}
