import { catalogue } from "../language.ts";
import { formatDecimal as n } from "../numbers.ts";
import { rich } from "../rich.ts";
import { counted, seats } from "./common.ts";

export const verdictText = catalogue(
  {
    over: (sum: string, by: string) => rich`${seats(sum)}, ${by} too many: raise $x$`,
    under: (sum: string, by: string) => rich`${seats(sum)}, ${by} too few: lower $x$`,
    overWhy: (A: number) =>
      rich`A larger $x$ makes every quotient $d/x$ smaller. The rounded quotients must add up to ${n(A)}.`,
    underWhy: (A: number) =>
      rich`A smaller $x$ makes every quotient $d/x$ larger. The rounded quotients must add up to ${n(A)}.`,
    exact: (A: number) => rich`Exactly ${counted(A, "seat")}: this $x$ works`,
    exactRange: (M: string, m: string, lastIn: string, firstOut: string) =>
      rich`So does every $x$ between $M$ ${M} and $m$ ${m}. Last in: ${lastIn}. First out: ${firstOut}.`,
    exactFrom: (M: string) => rich`So does every $x$ above $M$ ${M}: each player with a demand has its one seat.`,
    exactTie: (count: string) => rich`It is the only divisor, and your rounding is one of ${count} solutions.`,
    exactHidden: rich`Check your answer to see why.`,
    choice: (A: number) => rich`On a boundary: the right choice makes ${n(A)}`,
    choiceOne: (name: string, isUp: boolean) =>
      rich`${name} can be rounded either way. Round it ${isUp ? "up" : "down"} in the table.`,
    choiceMany: (names: string, up: number, size: number) =>
      rich`${names} can be rounded either way. Round ${up === size ? "them all up" : up === 0 ? "them all down" : `${n(up)} up and ${n(size - up)} down`} in the table.`,
    choiceSpoilt: (sum: string) => rich` Your choices give ${sum}.`,
    skipped: (from: number, to: number) => rich`No divisor works: the sum jumps from ${n(from)} to ${n(to)}`,
    skippedHere: (names: string, s: number, count: string) =>
      rich`${names} tie for the last ${s === 1 ? "seat" : counted(s, "seat")}, so there are ${count} solutions.`,
    skippedElsewhere: (sum: string, isOver: boolean, m: string, A: number) =>
      rich`This $x$ gives ${seats(sum)}, too ${isOver ? "many" : "few"}. Move to $x$ ${m} to see the sum pass over ${n(A)}.`,
    tooFew: (players: number) => rich`No divisor works: the sum never falls below ${n(players)}`,
    tooFewWhy: (sum: string, A: number) =>
      rich`This $x$ gives ${seats(sum)}. Any $x$ seats every player with a demand, but there ${A === 1 ? "is" : "are"} only ${counted(A, "seat")}, so the largest demands win.`,
    goToAnswer: "Go to the answer",
    solution: (place: string, count: string) => `Solution ${place} of ${count}`,
    previous: "Previous solution",
    next: "Next solution",
    tickMore: (count: number) => `Tick ${n(count)} more`,
    untick: (count: number) => `Untick ${n(count)}`,
  },
  {
    ja: {
      over: (sum, by) => rich`${sum} 議席で ${by} 多い：$x$ を大きく`,
      under: (sum, by) => rich`${sum} 議席で ${by} 足りない：$x$ を小さく`,
      overWhy: (A) =>
        rich`$x$ を大きくすると、商 $d/x$ はどれも小さくなります。丸めた商の合計を ${n(A)} にしましょう。`,
      underWhy: (A) =>
        rich`$x$ を小さくすると、商 $d/x$ はどれも大きくなります。丸めた商の合計を ${n(A)} にしましょう。`,
      exact: (A) => rich`ちょうど ${n(A)} 議席：この $x$ で配分できます`,
      exactRange: (M, m, lastIn, firstOut) =>
        rich`$M$ ${M} と $m$ ${m} の間の $x$ ならどれでも同じです。最後の議席は${lastIn}、次点は${firstOut}です。`,
      exactFrom: (M) => rich`$M$ ${M} より大きい $x$ ならどれでも、要求量が正の全員が 1 議席ずつ得ます。`,
      exactTie: (count) => rich`除数はこれだけです。この丸め方は ${count} 通りある解の 1 つです。`,
      exactHidden: rich`答え合わせをすると、理由がわかります。`,
      choice: (A) => rich`境界上：丸め方しだいで ${n(A)} 議席`,
      choiceOne: (name, isUp) =>
        rich`${name}はどちらにも丸められます。表で${isUp ? "切り上げ" : "切り捨て"}を選びましょう。`,
      choiceMany: (names, up, size) =>
        rich`${names}はどちらにも丸められます。表で${up === size ? "すべて切り上げ" : up === 0 ? "すべて切り捨て" : ` ${n(up)} 者を切り上げ、${n(size - up)} 者を切り捨て`}ましょう。`,
      choiceSpoilt: (sum) => rich`今の選び方では ${sum} です。`,
      skipped: (from, to) => rich`除数なし：合計が ${n(from)} から ${n(to)} へ飛びます`,
      skippedHere: (names, s, count) =>
        rich`${names}が最後の ${n(s)} 議席をめぐって同順位なので、解は ${count} 通りあります。`,
      skippedElsewhere: (sum, isOver, m, A) =>
        rich`この $x$ では ${sum} 議席で、${isOver ? "多すぎます" : "足りません"}。$x$ ${m} で合計が ${n(A)} を飛び越す様子を見ましょう。`,
      tooFew: (players) => rich`除数なし：合計は ${n(players)} より小さくなりません`,
      tooFewWhy: (sum, A) =>
        rich`この $x$ では ${sum} 議席です。どの $x$ でも要求量が正の全員に議席が渡りますが、議席は ${n(A)} しかないため、要求量の大きい順に配ります。`,
      goToAnswer: "答えへ移動",
      solution: (place, count) => `解 ${place} / ${count}`,
      previous: "前の解",
      next: "次の解",
      tickMore: (count) => `あと ${n(count)} 者を選択`,
      untick: (count) => `${n(count)} 者を外してください`,
    },
  },
);
