import { catalogue } from "../language.ts";
import { formatDecimal as n } from "../numbers.ts";
import { rich } from "../rich.ts";
import { counted, seats } from "./common.ts";

const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });
const nth = (seat: number): string => n(seat) + (SUFFIXES[ordinals.select(seat)] ?? "th");

export const stepsText = catalogue(
  {
    procedure: "Procedure",
    procedures: { priority: "Priority method", divisor: "Divisor method" },
    controls: "Steps",
    first: "First step",
    previous: "Previous step",
    play: "Play",
    pause: "Pause",
    next: "Next step",
    last: "Last step",
    field: { priority: "Go to seat", divisor: "Go to guess" },
    player: "Player",
    others: (count: number) => counted(count, "other"),

    priority: {
      start: (A: number) => rich`${counted(A, "seat")} to hand out, one by one`,
      rule: rich`A player with demand $d$ and $a$ seats has priority $d/t_a$, where $t_a$ is the method’s boundary. Each seat goes to the highest priority.`,
      startInfinite: rich`Here $t_0$ = 0, so every first priority is infinite.`,
      goesTo: (step: number, name: string) => rich`Seat ${n(step)} goes to ${name}`,
      highest: (seat: number, sum: string, isShared: boolean) =>
        rich`Its ${nth(seat)} seat has the ${isShared ? "joint " : ""}highest priority left: ${sum}.`,
      infinite: (demand: string) =>
        rich`Its first priority is infinite, since $t_0$ = 0. Infinite priorities rank by demand, and its demand, ${demand}, is the largest among the players without a seat.`,
      allSeated: rich`Every player with a demand now has a seat.`,
      equal: (names: string) => rich`${names} rank equally. There are seats for all, so their order does not matter.`,
      open: (step: number) => rich`Seat ${n(step)}: a tie across the cut`,
      tie: (names: string, value: string, s: number) =>
        rich`${names} share the priority ${value}, with only ${counted(s, "seat")} left for them. The method cannot decide.`,
      tieOfDemands: (names: string, s: number) =>
        rich`${names} have infinite priorities and equal demands, with only ${counted(s, "seat")} left for them. The method cannot decide.`,
      picked: (seat: number, value: string) =>
        rich`Its ${nth(seat)} seat was chosen from those tied at the priority ${value}.`,
      nextIn: (step: number, name: string, seat: number) =>
        rich`That was the last seat. Seat ${n(step)} would be ${name}’s ${nth(seat)}.`,
      nextAmong: (step: number, names: string) =>
        rich`That was the last seat. For seat ${n(step)}, ${names} would tie.`,
      range: (M: string, m: string) =>
        rich`So any divisor between that seat’s priority, $M$ ${M}, and the last winner’s, $m$ ${m}, gives these same seats.`,
      from: (M: string) => rich`So any divisor above that seat’s priority, $M$ ${M}, gives these same seats.`,
      only: (m: string) =>
        rich`As $m$ = $M$, the only divisor is $x$ ${m}, with the tied winners rounded up and the tied losers down.`,
      none: (m: string) => rich`No divisor gives these seats: at $x$ ${m} the tied players all round the same way.`,
      tooFew: (players: number) =>
        rich`No divisor gives these seats: any $x$ gives a seat to each of the ${n(players)} players with a demand.`,
      table: "Table of priorities",
      corner: rich`$d/t_a$`,
      divideBy: (boundary: string) => `÷${boundary}`,
      held: "Seats",
      lastWon: "Last won",
      nextClaim: "Next",
      order: (step: number) => `#${n(step)}`,
      states: { won: "won", latest: "just won", next: "next", tied: "tied" },
    },

    divisor: {
      start: rich`Guess $x$, round, and compare`,
      rule: (A: number) =>
        rich`Divide each demand $d$ by $x$, and round at the method’s boundary. If the seats add up to more than $A$ = ${n(A)}, raise $x$. If to fewer, lower it.`,
      guess: (number: number, x: string) => rich`Guess ${number}: $x$ ${x}`,
      standard: (total: string, A: number) => rich`Start at total ÷ seats, ${total} ÷ ${n(A)}.`,
      raise: rich`Try a larger round number.`,
      lower: rich`Try a smaller round number.`,
      between: (low: number, high: number) =>
        rich`Guess ${low} gave too many and guess ${high} too few, so try between them.`,
      gap: (low: number, high: number, lower: string, upper: string) =>
        rich`Look for jumps between guesses ${low} and ${high}: there are priorities at ${lower} and ${upper}. Try between them.`,
      jump: (low: number, high: number) =>
        rich`Only one jump lies between guesses ${low} and ${high}, so try its exact value.`,
      over: (sum: string, A: number) => rich`That gives ${seats(sum)}, more than ${n(A)}: raise $x$.`,
      under: (sum: string, A: number) => rich`That gives ${seats(sum)}, fewer than ${n(A)}: lower $x$.`,
      exact: (A: number) => rich`That gives exactly ${counted(A, "seat")}, so this $x$ works.`,
      forced: (names: string, isUp: boolean, A: number) =>
        rich`On the boundary, ${names} may go either way. Rounding ${isUp ? "up" : "down"} gives ${counted(A, "seat")}, so this $x$ works.`,
      choice: (names: string, s: number, A: number) =>
        rich`On the boundary, ${names} may go either way. Rounding ${n(s)} of them up gives ${counted(A, "seat")}, so this $x$ works.`,
      skipped: (names: string, from: number, to: number, A: number) =>
        rich`Here ${names} cross a boundary together, and the sum jumps from ${n(from)} to ${n(to)}, over ${n(A)}. No divisor works.`,
      addTo: (s: number) => rich`To repair it, add a seat to ${n(s)} of them.`,
      takeFrom: (losers: number, s: number) =>
        rich`To repair it, take a seat from ${n(losers)} of them and let ${n(s)} keep it.`,
      floor: (players: number, A: number) =>
        rich`Every player with a demand is down to one seat, and no $x$ takes that away. The sum stays at ${n(players)}, above ${n(A)}, so no divisor works.`,
      table: "Rounding at this guess",
      quotient: rich`$d/x$`,
      boundary: rich`$t_a$`,
      seats: "Seats",
      sum: "Sum",
      sumWith: (others: string) => `Sum, with ${others}`,
      list: "Guesses so far",
      entry: (number: number, x: string, sum: string) => `Guess ${number}: ${x} gives ${sum}`,
    },

    choose: (s: number) => (s === 1 ? "Choose the winner" : `Choose ${n(s)} winners`),
    drawLots: "Draw lots",
    unlisted: (count: number) => `The table of players has the other ${n(count)}.`,
  },
  {
    ja: {
      procedure: "手順",
      procedures: { priority: "優先法", divisor: "除数法" },
      controls: "ステップ",
      first: "最初のステップ",
      previous: "前のステップ",
      play: "再生",
      pause: "一時停止",
      next: "次のステップ",
      last: "最後のステップ",
      field: { priority: "移動先（何議席目）", divisor: "移動先（何回目）" },
      player: "プレイヤー",
      others: (count) => `ほか ${n(count)} 者`,

      priority: {
        start: (A) => rich`${n(A)} 議席を 1 つずつ配ります`,
        rule: rich`要求量が $d$ で $a$ 議席を持つプレイヤーの優先度は $d/t_a$ です（$t_a$ は方式ごとの境界）。議席は毎回、優先度が最も高いプレイヤーに渡ります。`,
        startInfinite: rich`この方式では $t_0$ = 0 なので、最初の優先度はどれも無限大です。`,
        goesTo: (step, name) => rich`第 ${n(step)} 議席は${name}へ`,
        highest: (seat, sum, isShared) =>
          rich`これで ${n(seat)} 議席目です。優先度 ${sum} ${isShared ? "を上回るものは残っていません" : "が、残りの中で最大です"}。`,
        infinite: (demand) =>
          rich`$t_0$ = 0 なので、最初の優先度は無限大です。無限大どうしは要求量の順に並べます。議席のないプレイヤーの中では、要求量 ${demand} が最大です。`,
        allSeated: rich`これで、要求量が正の全員に議席が渡りました。`,
        equal: (names) => rich`${names}は同順位ですが、全員分の議席があるので、順番は結果に影響しません。`,
        open: (step) => rich`第 ${n(step)} 議席：当落線上の同順位`,
        tie: (names, value, s) =>
          rich`${names}の優先度はどれも ${value} ですが、残りは ${n(s)} 議席だけです。方式だけでは決められません。`,
        tieOfDemands: (names, s) =>
          rich`${names}は優先度が無限大で要求量も同じですが、残りは ${n(s)} 議席だけです。方式だけでは決められません。`,
        picked: (seat, value) => rich`これで ${n(seat)} 議席目です。優先度 ${value} の同順位の中から選ばれました。`,
        nextIn: (step, name, seat) =>
          rich`これが最後の議席です。第 ${n(step)} 議席があれば、${name}の ${n(seat)} 議席目になります。`,
        nextAmong: (step, names) =>
          rich`これが最後の議席です。第 ${n(step)} 議席があれば、${names}が同順位で並びます。`,
        range: (M, m) =>
          rich`その議席の優先度 $M$ ${M} と最後の議席の優先度 $m$ ${m} の間の除数なら、どれでも同じ配分になります。`,
        from: (M) => rich`その議席の優先度 $M$ ${M} より大きい除数なら、どれでも同じ配分になります。`,
        only: (m) =>
          rich`$m$ = $M$ なので除数は $x$ ${m} だけです。同順位のうち、選ばれたプレイヤーは切り上げ、残りは切り捨てます。`,
        none: (m) => rich`この配分になる除数はありません。$x$ ${m} では、同順位の全員が同じ向きに丸められるからです。`,
        tooFew: (players) =>
          rich`この配分になる除数はありません。どの $x$ でも、要求量が正の ${n(players)} 者すべてに議席が渡るからです。`,
        table: "優先度の表",
        corner: rich`$d/t_a$`,
        divideBy: (boundary) => `÷${boundary}`,
        held: "議席",
        lastWon: "直近の獲得",
        nextClaim: "次の優先度",
        order: (step) => `${n(step)} 番`,
        states: { won: "獲得済み", latest: "今回獲得", next: "次の候補", tied: "同順位" },
      },

      divisor: {
        start: rich`$x$ を試し、丸めて、比べます`,
        rule: (A) =>
          rich`要求量 $d$ を $x$ で割り、方式ごとの境界で丸めます。合計が $A$ = ${n(A)} より多ければ $x$ を大きくし、少なければ小さくします。`,
        guess: (number, x) => rich`${number} 回目：$x$ ${x}`,
        standard: (total, A) => rich`まず、要求量の合計 ÷ 議席数（${total} ÷ ${n(A)}）を試します。`,
        raise: rich`もっと大きい、切りのよい数を試します。`,
        lower: rich`もっと小さい、切りのよい数を試します。`,
        between: (low, high) => rich`${low} 回目は多すぎ、${high} 回目は足りなかったので、その間を試します。`,
        gap: (low, high, lower, upper) =>
          rich`${low} 回目と ${high} 回目の間のジャンプを調べます。優先度 ${lower} と ${upper} でジャンプするので、その間を試します。`,
        jump: (low, high) =>
          rich`${low} 回目と ${high} 回目の間にジャンプは 1 つだけなので、ちょうどその値を試します。`,
        over: (sum, A) => rich`合計は ${sum} 議席で ${n(A)} より多いので、$x$ を大きくします。`,
        under: (sum, A) => rich`合計は ${sum} 議席で ${n(A)} より少ないので、$x$ を小さくします。`,
        exact: (A) => rich`合計はちょうど ${n(A)} 議席です。この $x$ で配分できます。`,
        forced: (names, isUp, A) =>
          rich`境界上の${names}はどちらにも丸められます。${isUp ? "切り上げ" : "切り捨て"}れば ${n(A)} 議席になり、この $x$ で配分できます。`,
        choice: (names, s, A) =>
          rich`境界上の${names}はどちらにも丸められます。そのうち ${n(s)} 者を切り上げれば ${n(A)} 議席になり、この $x$ で配分できます。`,
        skipped: (names, from, to, A) =>
          rich`ここで${names}が同時に境界を越え、合計は ${n(from)} から ${n(to)} へ、${n(A)} を飛び越します。除数は存在しません。`,
        addTo: (s) => rich`そこで、このうち ${n(s)} 者に 1 議席ずつ加えます。`,
        takeFrom: (losers, s) =>
          rich`そこで、このうち ${n(losers)} 者から 1 議席ずつ減らし、${n(s)} 者はそのままにします。`,
        floor: (players, A) =>
          rich`要求量が正の全員が 1 議席になり、$x$ をどれだけ大きくしてもこれ以上は減りません。合計は ${n(players)} のままで ${n(A)} より多く、除数は存在しません。`,
        table: "この試行での丸め",
        quotient: rich`$d/x$`,
        boundary: rich`$t_a$`,
        seats: "議席",
        sum: "合計",
        sumWith: (others) => `合計（${others}を含む）`,
        list: "これまでの試行",
        entry: (number, x, sum) => `${number} 回目：${x} で合計 ${sum}`,
      },

      choose: (s) => `議席を得る ${n(s)} 者を選んでください`,
      drawLots: "くじで決める",
      unlisted: (count) => `残りの ${n(count)} 者はプレイヤーの表で選べます。`,
    },
  },
);
