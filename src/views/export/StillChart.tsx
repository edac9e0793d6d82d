import type { CSSProperties, ReactNode } from "react";
import { useLab } from "../../state/store.ts";
import type { Box } from "../../ui/useBox.ts";
import { Axes } from "../chart/Axes.tsx";
import { FrameContext, useLayout } from "../chart/frame.ts";
import { Picture } from "../chart/Picture.tsx";

/** The chart at a fixed size. While the answer is hidden it is empty axes, without even the steps that were tried. */
export function StillChart({ box }: { box: Box }): ReactNode {
  const isHidden = useLab((lab) => lab.hide);
  const frame = useLayout(box, isHidden);
  if (!isHidden) return <Picture frame={frame} isHidden={false} />;
  const { width, height, font, stroke } = box;
  const style = { fontSize: font, "--stroke": stroke } as CSSProperties;
  return (
    <FrameContext value={frame}>
      <svg
        className="picture"
        aria-hidden
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        style={style}
      >
        <Axes />
      </svg>
    </FrameContext>
  );
}
