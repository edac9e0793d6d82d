import { catalogue } from "../language.ts";
import { formatDecimal } from "../numbers.ts";
import { rich } from "../rich.ts";
import { counted } from "./common.ts";

export const shellText = catalogue(
  {
    method: "Method",
    seats: rich`Seats $A$`,
    fewerSeats: "One seat fewer",
    moreSeats: "One seat more",
    dialogs: {
      examples: "Examples",
      import: "Import",
      exercise: "Exercise",
      share: "Share",
      keys: "Keyboard shortcuts",
    },
    present: "Present",
    leavePresent: "Leave the presentation",
    asides: { ranking: "Ranking", table: "Table", panel: "Theory" },
    otherLanguage: "日本語",
    views: { theory: "Why it works", steps: "Step through", compare: "Compare" },
    viewsLabel: "Views",
    theory: "Theory",
    source: (source: string) => `Source: ${source}.`,
    changed: (title: string) => `${title} (changed)`,
    size: (players: number, seats: number) => `${counted(players, "player")}, ${counted(seats, "seat")}`,
    crashed: "Something went wrong on this page. Your problem is safe in the address bar.",
    reload: "Reload",
  },
  {
    ja: {
      method: "方式",
      seats: rich`議席数 $A$`,
      fewerSeats: "議席を 1 減らす",
      moreSeats: "議席を 1 増やす",
      dialogs: { examples: "例題", import: "読み込み", exercise: "演習", share: "共有", keys: "キー操作" },
      present: "投影",
      leavePresent: "投影を終了",
      asides: { ranking: "ランキング", table: "表", panel: "理論" },
      otherLanguage: "English",
      views: { theory: "しくみ", steps: "手順を追う", compare: "比較" },
      viewsLabel: "表示",
      theory: "理論",
      source: (source) => `出典：${source}`,
      changed: (title) => `${title}（変更あり）`,
      size: (players, seats) => `プレイヤー数 ${formatDecimal(players)}、${formatDecimal(seats)} 議席`,
      crashed: "ページでエラーが起きました。入力した内容はアドレス欄に残っています。",
      reload: "再読み込み",
    },
  },
);
