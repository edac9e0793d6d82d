import type { ReactNode } from "react";

export function Share(): ReactNode {
  return null;
}
