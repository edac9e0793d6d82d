import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react()],
  // With one style sheet, a panel that loads late or on a second try cannot arrive unstyled.
  build: { cssCodeSplit: false },
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
});
