import type { ReactNode } from "react";

export function NewExercise(): ReactNode {
  return null;
}
