import type { ReactNode } from "react";

export function Intake(): ReactNode {
  return null;
}
