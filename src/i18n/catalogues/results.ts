import { catalogue } from "../language.ts";
import { formatDecimal as n } from "../numbers.ts";
import { rich } from "../rich.ts";
import { counted } from "./common.ts";

/** The words inside exported tables and slides. */
export const resultsText = catalogue(
  {
    yes: "yes",
    no: "no",
    undecided: "tie",
    ranking: ["Rank", "Player", "Seat", "Priority (exact)", "Priority (rounded)", "Wins a seat", "Tied"],
    quotient: rich`$d/x$`,
    seatsAt: (x: string) => rich`Seats at $x$ ${x}`,
    method: (method: string) => `${method}’s method`,
    methodAndSeats: (method: string, seats: number) => `${method}’s method, ${counted(seats, "seat")}`,
  },
  {
    ja: {
      yes: "はい",
      no: "いいえ",
      undecided: "同順位",
      ranking: ["順位", "プレイヤー", "何議席目", "優先度（厳密値）", "優先度（概数）", "議席を得る", "同順位"],
      quotient: rich`$d/x$`,
      seatsAt: (x) => rich`$x$ ${x} での議席`,
      method: (method) => `${method}方式`,
      methodAndSeats: (method, seats) => `${method}方式、${n(seats)} 議席`,
    },
  },
);
