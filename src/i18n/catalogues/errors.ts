import type { InputErrorCode } from "../../core/problem/error.ts";
import { catalogue } from "../language.ts";

export type FieldErrorCode = InputErrorCode | "name-too-long" | "too-many-players";

export const errorText = catalogue<Record<FieldErrorCode, string>>(
  {
    "problem-invalid": "This is not a problem that can be solved.",
    "method-unknown": "The method must be adams, dean, hill, webster or jefferson.",
    "seats-not-whole": "Seats must be a whole number, such as 10.",
    "seats-out-of-range": "Seats must be from 1 to 1,000,000,000.",
    "demands-empty": "There must be at least one player.",
    "demands-all-zero": "At least one demand must be above 0.",
    "demand-not-a-number": "A demand must be a number, such as 960 or 2.5.",
    "demand-negative": "A demand cannot be negative.",
    "demand-too-large": "A demand can be at most 10¹⁵.",
    "demand-too-precise": "A demand can have at most 15 decimal places.",
    "divisor-not-a-number": "x must be a number such as 238, 640/3 or sqrt(5000).",
    "divisor-not-positive": "x must be above 0.",
    "divisor-too-long": "x must fit in 1,000 characters.",
    "divisor-too-small": "This x is too small: the sum would pass 2⁵³.",
    "name-too-long": "A name can have at most 200 characters.",
    "too-many-players": "There can be at most 10,000 players.",
  },
  {
    ja: {
      "problem-invalid": "この問題は解ける形になっていません。",
      "method-unknown": "方式は adams、dean、hill、webster、jefferson のいずれかにしてください。",
      "seats-not-whole": "議席数は 10 のような整数にしてください。",
      "seats-out-of-range": "議席数は 1 以上 10 億以下にしてください。",
      "demands-empty": "プレイヤーが少なくとも 1 者必要です。",
      "demands-all-zero": "要求量をすべて 0 にはできません。",
      "demand-not-a-number": "要求量は 960 や 2.5 のような数にしてください。",
      "demand-negative": "要求量に負の数は使えません。",
      "demand-too-large": "要求量は 10¹⁵ 以下にしてください。",
      "demand-too-precise": "要求量は小数点以下 15 桁までです。",
      "divisor-not-a-number": "x は 238、640/3、sqrt(5000) のような数にしてください。",
      "divisor-not-positive": "x は 0 より大きい数にしてください。",
      "divisor-too-long": "x は 1,000 文字以内にしてください。",
      "divisor-too-small": "x が小さすぎて、合計が 2⁵³ を超えます。",
      "name-too-long": "名前は 200 文字以内にしてください。",
      "too-many-players": "プレイヤー数は 10,000 までです。",
    },
  },
);
