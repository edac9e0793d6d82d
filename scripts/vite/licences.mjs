import { readFileSync } from "node:fs";

export const LICENCES = "licenses.txt";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** Vite lists the licences of the bundled packages. This adds the app's own, and that of KaTeX's fonts. */
export const completeLicences = () => ({
  name: "divisor-lab:licences",
  config: () => ({ build: { license: { fileName: LICENCES } } }),
  generateBundle: {
    order: "post",
    handler(_, { [LICENCES]: notices }) {
      notices.source = [`# Divisor Lab\n\n${read("../../LICENSE")}`, notices.source, read("font-licence.txt")].join(
        "\n",
      );
    },
  },
});
