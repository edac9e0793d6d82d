import { catalogue } from "../language.ts";
import { formatDecimal as n } from "../numbers.ts";
import { type Rich, rich } from "../rich.ts";
import { counted } from "./common.ts";

const atBoundary = (boundary: Rich): Rich =>
  rich`Let $a$ be the whole part of $d/x$. Round down to $a$ below the boundary ${boundary}, and up to $a + 1$ above it. Exactly on the boundary, you may round either way.`;

const atBoundaryJa = (boundary: Rich): Rich =>
  rich`$d/x$ の整数部分を $a$ とします。$d/x$ が境界 ${boundary} より小さければ $a$ に切り捨て、大きければ $a + 1$ に切り上げます。ちょうど境界上なら、どちらに丸めてもかまいません。`;

const DEAN = rich`$t_a = 2a(a + 1)/(2a + 1)$`;
const HILL = rich`$t_a = √(a(a + 1))$`;
const WEBSTER = rich`$t_a = a + 1/2$`;

export const printText = catalogue(
  {
    name: "Name",
    code: "QR code that opens this problem",
    taskLabel: "Task.",
    task: (A: number, players: number, method: string) =>
      rich`Share $A$ = ${counted(A, "seat")} among ${counted(players, "player")} by ${method}’s method. Find a divisor $x$ for which the rounded quotients $d/x$ add up to ${n(A)}, or show that none exists.`,
    ruleLabel: "Rule.",
    rules: {
      adams: rich`Round every quotient $d/x$ up. A whole number stays as it is. The boundary between $a$ and $a + 1$ seats is $t_a = a$.`,
      dean: atBoundary(DEAN),
      hill: atBoundary(HILL),
      webster: atBoundary(WEBSTER),
      jefferson: rich`Round every quotient $d/x$ down. A whole number stays as it is. The boundary between $a$ and $a + 1$ seats is $t_a = a + 1$.`,
    },
    answerLabel: "Answer",
    blanks: [rich`A working divisor is $x$ =`, rich`Or none exists, because`],
    plot: "Mark the sum at each divisor that you try.",
    works: (x: string, M: string, m: string) =>
      rich`The divisor $x$ ${x} works, and so does every $x$ between ${M} and ${m}.`,
    worksFrom: (x: string, M: string) =>
      rich`The divisor $x$ ${x} works, and so does every $x$ above ${M}: each player with a demand has one seat.`,
    onlyDivisor: (x: string) => rich`Only the divisor $x$ ${x} works, and only with the right choices on the boundary.`,
    skipped: (x: string, from: number, to: number, A: number) =>
      rich`No divisor exists: at $x$ ${x} the sum jumps from ${n(from)} to ${n(to)}, past ${n(A)}.`,
    tooFew: (players: number, A: number) =>
      rich`No divisor exists: every $x$ gives each player with a demand a seat, so the sum never falls below ${n(players)}. With only ${counted(A, "seat")}, the largest demands win.`,
    unique: (lastIn: string, firstOut: string) =>
      rich`There is one solution. Last in: ${lastIn}. First out: ${firstOut}.`,
    cutShort: (shown: number, players: number) =>
      `The table shows the first ${n(shown)} of ${n(players)} players, and the totals of all. The CSV under Share has every row.`,
  },
  {
    ja: {
      name: "氏名",
      code: "この問題を開く QR コード",
      taskLabel: "問題",
      task: (A, players, method) =>
        rich`$A$ = ${n(A)} 議席を、${method}方式で ${n(players)} 者に配分します。商 $d/x$ を丸めた合計が ${n(A)} になる除数 $x$ を求めるか、そのような除数がないことを示してください。`,
      ruleLabel: "丸め方",
      rules: {
        adams: rich`商 $d/x$ をすべて切り上げます。整数はそのままです。$a$ 議席と $a + 1$ 議席の境界は $t_a = a$ です。`,
        dean: atBoundaryJa(DEAN),
        hill: atBoundaryJa(HILL),
        webster: atBoundaryJa(WEBSTER),
        jefferson: rich`商 $d/x$ をすべて切り捨てます。整数はそのままです。$a$ 議席と $a + 1$ 議席の境界は $t_a = a + 1$ です。`,
      },
      answerLabel: "答え",
      blanks: [rich`配分できる除数 $x$ =`, rich`除数がない場合、その理由`],
      plot: "試した除数ごとに、合計を書き込みましょう。",
      works: (x, M, m) => rich`除数 $x$ ${x} で配分できます。${M} と ${m} の間の $x$ ならどれでも同じです。`,
      worksFrom: (x, M) =>
        rich`除数 $x$ ${x} で配分できます。${M} より大きい $x$ ならどれでも、要求量が正の全員が 1 議席ずつ得ます。`,
      onlyDivisor: (x) => rich`除数は $x$ ${x} だけで、境界上の丸め方を正しく選ぶ必要があります。`,
      skipped: (x, from, to, A) =>
        rich`除数はありません。$x$ ${x} で合計が ${n(from)} から ${n(to)} に落ち、${n(A)} を飛び越します。`,
      tooFew: (players, A) =>
        rich`除数はありません。どの $x$ でも要求量が正の全員に議席が渡るため、合計は ${n(players)} より小さくなりません。議席は ${n(A)} しかないので、要求量の大きい順に配ります。`,
      unique: (lastIn, firstOut) => rich`解は 1 通りです。最後の議席は${lastIn}、次点は${firstOut}です。`,
      cutShort: (shown, players) =>
        `表には ${n(players)} 者のうち最初の ${n(shown)} 者と、全体の合計を載せています。すべての行は「共有」の CSV にあります。`,
    },
  },
);
