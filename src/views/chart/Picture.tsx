import "./chart.css";
import { type CSSProperties, memo, type ReactNode } from "react";
import { chartText } from "../../i18n/catalogues/chart.ts";
import { useText } from "../../i18n/language.ts";
import { formatDecimal } from "../../i18n/numbers.ts";
import { Axes } from "./Axes.tsx";
import { DivisorLine, Thumb } from "./DivisorLine.tsx";
import { type Frame, FrameContext } from "./frame.ts";
import { Guesses } from "./Guesses.tsx";
import { PriorityLanes } from "./PriorityLanes.tsx";
import { Staircase } from "./Staircase.tsx";
import { SumPoint } from "./SumPoint.tsx";
import { TriedSteps } from "./TriedSteps.tsx";
import { WorkingBand } from "./WorkingBand.tsx";

interface Props {
  frame: Frame;
  isHidden: boolean;
}

/** The chart as a drawing, with no gestures: for the page, for paper and for export. */
export const Picture = memo(function Picture({ frame, isHidden }: Props): ReactNode {
  const text = useText(chartText);
  const [low, high] = frame.x.domain().map(formatDecimal);
  return (
    <FrameContext value={frame}>
      <svg
        className="picture"
        role="img"
        aria-label={text.picture(low, high)}
        width={frame.width}
        height={frame.height}
        viewBox={`0 0 ${frame.width} ${frame.height}`}
        style={{ fontSize: frame.font, "--stroke": frame.stroke } as CSSProperties}
      >
        <Axes />
        <DivisorLine />
        {!isHidden && <WorkingBand />}
        {isHidden ? <TriedSteps /> : <Staircase />}
        {frame.lanes.length > 0 && <PriorityLanes />}
        {!isHidden && <Guesses />}
        <SumPoint showsBeside={!isHidden} />
        <Thumb />
      </svg>
    </FrameContext>
  );
});
