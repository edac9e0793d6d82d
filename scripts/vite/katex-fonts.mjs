/** KaTeX lists each font in three formats. Every browser that runs the app reads the first and smallest. */
export const woff2Only = () => ({
  name: "divisor-lab:woff2-only",
  enforce: "pre",
  transform: {
    filter: { id: /katex(?:\.min)?\.css/ },
    handler: (css) => ({ code: css.replace(/,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\([^)]+\)/g, ""), map: null }),
  },
});
