import { catalogue } from "../language.ts";

export const rankingText = catalogue(
  {
    title: "Priority ranking",
    seat: (seat: string) => `seat ${seat}`,
    tied: "tied",
    counted: "counted at x",
    toTop: "Top",
    toCut: "Cut",
    toX: "Show x in the ranking",
    earlier: "Earlier rows",
    later: "Later rows",
    rows: "Priorities, highest first",
  },
  {
    ja: {
      title: "優先度ランキング",
      seat: (seat) => `${seat} 議席目`,
      tied: "同順位",
      counted: "現在の x で議席になる",
      toTop: "先頭",
      toCut: "当落線",
      toX: "ランキングで x の位置を表示",
      earlier: "前の行へ",
      later: "後の行へ",
      rows: "優先度の高い順",
    },
  },
);
