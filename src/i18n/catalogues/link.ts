import { catalogue } from "../language.ts";
import { counted } from "./common.ts";

export const linkText = catalogue(
  {
    intro: "Part of this link could not be read. The rest is shown.",
    key: (key: string, complaint: string) => `“${key}”: ${complaint}`,
    player: (number: number, complaint: string) => `${complaint} Player ${number} was given 0.`,
    more: (count: number) => `${counted(count, "more error")} not listed.`,
    faults: {
      "example-unknown": "There is no example of that name.",
      "value-unknown": "This key does not take that value.",
      "names-extra": "There are more names than demands.",
      "version-unknown": "The link was made by another version of Divisor Lab.",
      "packed-damaged": "The compressed part is damaged. The link may have been cut short.",
      "link-too-large": "The link holds more than 10 MB.",
      "pick-invalid": "These players are not the winners of a tie in this problem.",
    },
  },
  {
    ja: {
      intro: "リンクの一部を読み取れませんでした。読み取れた内容を表示しています。",
      key: (key, complaint) => `「${key}」：${complaint}`,
      player: (number, complaint) => `${complaint}${number} 番目のプレイヤーは 0 としました。`,
      more: (count) => `ほかに ${count} 件の誤りがあります。`,
      faults: {
        "example-unknown": "この名前の例題はありません。",
        "value-unknown": "このキーには使えない値です。",
        "names-extra": "名前の数が要求量の数を超えています。",
        "version-unknown": "別のバージョンの Divisor Lab で作られたリンクです。",
        "packed-damaged": "圧縮された部分が壊れています。リンクが途中で切れている可能性があります。",
        "link-too-large": "リンクの内容が 10 MB を超えています。",
        "pick-invalid": "指定されたプレイヤーは、この問題の同順位の当選者の組ではありません。",
      },
    },
  },
);
