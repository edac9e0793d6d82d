import { catalogue } from "../language.ts";
import { formatDecimal } from "../numbers.ts";

/** "1 seat" or "14 seats", for English sentences. */
export const counted = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${formatDecimal(count)} ${Number(count) === 1 ? one : many}`;

/** The same for a sum in print, which may be a range. */
export const seats = (sum: string): string => (sum === "1" ? "1 seat" : `${sum} seats`);

export const commonText = catalogue(
  {
    methods: { adams: "Adams", dean: "Dean", hill: "Hill", webster: "Webster", jefferson: "Jefferson" },
    unnamed: (number: number) => `Player ${number}`,
    list: (names: readonly string[]) =>
      names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`,
    listAndRest: (names: readonly string[], rest: string) =>
      `${names.join(", ")} and ${rest} ${rest === "1" ? "other" : "others"}`,
    either: (low: string, high: string) => `${low} or ${high}`,
    close: "Close",
    loading: "Loading…",
    loadFailed: "This part could not be loaded. Check the connection. The chart still works.",
    retry: "Try again",
  },
  {
    ja: {
      methods: {
        adams: "アダムズ",
        dean: "ディーン",
        hill: "ヒル",
        webster: "ウェブスター",
        jefferson: "ジェファーソン",
      },
      unnamed: (number) => `プレイヤー${number}`,
      list: (names) => names.join("、"),
      listAndRest: (names, rest) => `${names.join("、")}ほか ${rest} 者`,
      either: (low, high) => `${low} か ${high}`,
      close: "閉じる",
      loading: "読み込み中…",
      loadFailed: "この部分を読み込めませんでした。接続を確認してください。グラフはそのまま使えます。",
      retry: "再試行",
    },
  },
);
