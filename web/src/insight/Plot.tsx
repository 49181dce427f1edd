import type { ComponentChildren } from "preact";
import { useI18n } from "../i18n/context";
import { ticks, type XY } from "./geometry";

const WIDTH = 540;
const LEFT = 38;
const RIGHT = WIDTH - 10;
const TOP = 14;

interface Scales {
  x(value: number): number;
  y(value: number): number;
  /** For the `points` of a polyline or polygon. */
  points(line: XY[]): string;
}

interface Props {
  label: string;
  caption: string;
  height: number;
  across: XY;
  up: XY;
  children(scales: Scales): ComponentChildren;
}

/** Axes for a drawing in the data's own units. It is plain SVG, so a name in it can only be text. */
export function Plot({ label, caption, height, across, up, children }: Props) {
  const { format } = useI18n();
  const bottom = height - 18;
  const x = (value: number) => LEFT + ((value - across[0]) / (across[1] - across[0])) * (RIGHT - LEFT);
  const y = (value: number) => bottom - ((value - up[0]) / (up[1] - up[0])) * (bottom - TOP);
  const points = (line: XY[]) => line.map(([a, b]) => `${x(a).toFixed(1)},${y(b).toFixed(1)}`).join(" ");
  return (
    <figure class="plot">
      <figcaption>{caption}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={label}>
        {ticks(up, 6).map((value) => (
          <g key={value}>
            <path class="grid" d={`M${LEFT} ${y(value)}H${RIGHT}`} />
            <text x={LEFT - 5} y={y(value) + 3} text-anchor="end">
              {format.short(value, 1)}
            </text>
          </g>
        ))}
        {children({ x, y, points })}
        <path class="axis" d={`M${LEFT} ${bottom}H${RIGHT}`} />
        {ticks(across, 9).map((value) => (
          <g key={value}>
            <path class="axis" d={`M${x(value)} ${bottom}v4`} />
            <text x={x(value)} y={height - 3} text-anchor="middle">
              {format.short(value, 3)}
            </text>
          </g>
        ))}
      </svg>
    </figure>
  );
}

/** Names a plot's marks, by their CSS classes. */
export function PlotKey({ marks }: { marks: Record<string, string> }) {
  return (
    <ul class="plot plot-key">
      {Object.entries(marks).map(([mark, name]) => (
        <li key={mark}>
          <svg viewBox="0 0 16 10" aria-hidden="true">
            <path class={mark} d={["share", "required", "bulge"].includes(mark) ? "M0 5h16" : "M0 0h16v10H0z"} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
