import { catalogue } from "../language.ts";

export const exportText = catalogue(
  {
    copy: "Copy",
    outcomes: {
      saved: "Download started.",
      tableCopied: "Table copied.",
      latexCopied: "LaTeX copied.",
      notCopied: "The browser did not allow copying.",
      notSaved: "The file could not be made.",
    },
  },
  {
    ja: {
      copy: "コピー",
      outcomes: {
        saved: "ダウンロードを始めました。",
        tableCopied: "表をコピーしました。",
        latexCopied: "LaTeX をコピーしました。",
        notCopied: "ブラウザーがコピーを許可しませんでした。",
        notSaved: "ファイルを作れませんでした。",
      },
    },
  },
);
