import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import type { ReactNode } from "react";
import type { Contest } from "../../core/contest.ts";
import { isInfinite } from "../../core/exact.ts";
import type { Method } from "../../core/methods.ts";
import type { Solution } from "../../core/solve.ts";
import type { Interval, Staircase } from "../../core/staircase.ts";
import { holds } from "../../core/window.ts";
import { chartText } from "../../i18n/catalogues/chart.ts";
import { compareText } from "../../i18n/catalogues/compare.ts";
import { useText } from "../../i18n/language.ts";
import { formatDecimal } from "../../i18n/numbers.ts";
import { classes } from "../../ui/Button.tsx";
import { textWidth } from "../../ui/textWidth.ts";
import { horizontalTicks, type Scale, wholeTicks } from "../../ui/ticks.ts";
import type { Box } from "../../ui/useBox.ts";
import { Drawing, MethodMark, SideTitle } from "./Plot.tsx";
import { useMethodNames } from "./subject.ts";

interface Series {
  method: Method;
  solution: Solution;
  corners: Staircase["outline"];
  /** The working divisors, in words. */
  divisors: string;
}

interface Props {
  box: Box;
  contest: Contest;
  series: readonly Series[];
  window: Interval;
  reach: number;
}

/** The corners inside the window, led out to its edges by the steps that cross them. */
function within(corners: Series["corners"], [low, high]: Interval): [number, number][] {
  return corners.flatMap(([at, sum], index): [number, number][] => {
    if (at < low) return corners[index + 1]?.[0] >= low ? [[low, sum]] : [];
    if (at > high) return corners[index - 1]?.[0] <= high ? [[high, sum]] : [];
    return [[at, sum]];
  });
}

/** The working divisors as a bar, as a cross where a tie leaves none, or as an arrow if they are out of view. */
function IntervalMark({ solution, x, y, font }: { solution: Solution; x: Scale; y: number; font: number }): ReactNode {
  const [low, high] = x.domain();
  const [from, to] = [x(solution.M.approx), x(solution.m.approx)];
  const size = 0.3 * font;
  if (isInfinite(solution.M)) return null;
  if (solution.m.approx < low || solution.M.approx > high) {
    const side = solution.M.approx > high ? size : -size;
    return <path className="no-divisor" d={`M${from - side},${y - size}l${side},${size}l${-side},${size}`} />;
  }
  if (!solution.divisors) {
    const cross = `m${-size},${-size}l${2 * size},${2 * size}m0,${-2 * size}l${-2 * size},${2 * size}`;
    return <path className="no-divisor" d={`M${from},${y}${cross}`} />;
  }
  const width = Math.max(to - from, size);
  return <rect className="working" x={(from + to - width) / 2} y={y - size} width={width} height={2 * size} />;
}

export function StaircasesDrawing({ box, contest, series, window, reach }: Props): ReactNode {
  const [text, chart, names] = [useText(compareText).staircases, useText(chartText), useMethodNames()];
  const { width, height, font, stroke } = box;
  const { seats } = contest;
  const widthOf = (label: string): number => textWidth(label, font);
  const seatsLabel = `A = ${formatDecimal(seats)}`;
  const namesWidth = Math.max(...series.map(({ method }) => widthOf(names[method])));
  const left = Math.max(namesWidth, widthOf(seatsLabel)) + 2.1 * font;
  const right = width - 0.6 * font;
  const x = scaleLinear(window, [left, right]).clamp(true);

  // The words stand beside their bar if there is room for that in every lane, and otherwise under it.
  const rooms = series.map(({ solution: { M, m } }) => [x(M.approx) - left, right - x(m.approx)]);
  const isBeside = series.every(({ divisors }, lane) => widthOf(divisors) + font < Math.max(...rooms[lane]));
  const laneHeight = (isBeside ? Math.min(1.9, height / font / 14) : 2.5) * font;
  const axis = height - 1.9 * font;
  const lanesTop = axis - series.length * laneHeight;
  const [top, bottom] = [0.8 * font, lanesTop - 0.9 * font];
  const y = scaleLinear([Math.max(0, seats - reach), seats + reach], [bottom, top]);

  return (
    <>
      <Drawing box={box} label={text.picture}>
        {wholeTicks(y, font).map((sum) => (
          <g key={sum}>
            <line className="grid" x1={left} x2={right} y1={y(sum)} y2={y(sum)} />
            {Math.abs(y(sum) - y(seats)) > 1.15 * font && (
              <text x={left - 0.6 * font} y={y(sum)} textAnchor="end">
                {formatDecimal(sum)}
              </text>
            )}
          </g>
        ))}
        <SideTitle font={font} at={Math.max((top + bottom) / 2, widthOf(`${chart.figure}(x)`) / 2)}>
          {`${chart.figure}(x)`}
        </SideTitle>
        <line className="seats-line" x1={left} x2={right} y1={y(seats)} y2={y(seats)} />
        <text className="solution-label" x={left - 0.6 * font} y={y(seats)} textAnchor="end">
          {seatsLabel}
        </text>
        {series.map(({ method, solution, corners, divisors }, lane) => {
          const at = lanesTop + lane * laneHeight + (isBeside ? laneHeight / 2 : 0.7 * font);
          const [from, to] = [x(solution.M.approx), x(solution.m.approx)];
          const middle = (from + to) / 2;
          // Steps at the same height are drawn a little apart, so that none hides another.
          const lift = (lane - 2) * Math.min(2 * stroke, (y(0) - y(1)) / 10);
          const points = within(corners, window).map(([cx, sum]): [number, number] => [x(cx), y(sum) + lift]);
          const ends = points.length > 0 ? { first: points[0], last: points[points.length - 1] } : {};
          const isInView = holds(window, solution.M.approx) || holds(window, solution.m.approx);
          const isBefore = rooms[lane][0] > rooms[lane][1];
          const half = widthOf(divisors) / 2;
          const beside = isBefore ? from - 0.7 * font : to + 0.7 * font;
          return (
            <g key={method} className={classes("series", method === contest.method && "is-current")}>
              <rect className="series-back" y={lanesTop + lane * laneHeight} width={width} height={laneHeight} />
              <line className="grid" x1={left} x2={right} y1={at} y2={at} />
              {isInView && <line className="plumb" x1={middle} x2={middle} y1={y(seats)} y2={at} />}
              <path className="descent" d={line()(points) ?? ""} />
              {Object.entries(ends).map(([end, [px, py]]) => (
                <MethodMark key={end} method={method} x={px} y={py} font={font} />
              ))}
              {isInView && <MethodMark method={method} x={middle} y={y(seats) + lift} font={font} />}
              <text className="method-name" x={left - 1.8 * font} y={at} textAnchor="end">
                {names[method]}
              </text>
              <MethodMark method={method} x={left - font} y={at} font={font} />
              <IntervalMark solution={solution} x={x} y={at} font={font} />
              <text
                className="halo"
                x={isBeside ? beside : Math.max(half, Math.min(middle, width - half))}
                y={isBeside ? at : at + 1.05 * font}
                textAnchor={isBeside ? (isBefore ? "end" : "start") : "middle"}
              >
                {divisors}
              </text>
            </g>
          );
        })}
        <line className="tick" x1={left} x2={right} y1={axis} y2={axis} />
        <text x={0} y={axis + 1.15 * font}>
          {chart.slider}
        </text>
        {horizontalTicks(x, font, width)
          .filter(({ at, label }) => at - widthOf(label) / 2 > widthOf(chart.slider))
          .map(({ at, label }) => (
            <g key={at}>
              <line className="tick" x1={at} x2={at} y1={axis} y2={axis + 0.4 * font} />
              <text x={at} y={axis + 1.15 * font} textAnchor="middle">
                {label}
              </text>
            </g>
          ))}
      </Drawing>
      <ul className="unseen" aria-label={text.intervals}>
        {series.map(({ method, divisors }) => (
          <li key={method}>{`${names[method]}: ${divisors}`}</li>
        ))}
      </ul>
    </>
  );
}
