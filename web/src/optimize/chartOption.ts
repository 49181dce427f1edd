import type { EChartsCoreOption } from "echarts/core";
import type { Objective, Solution } from "../api/types";
import type { I18n } from "../i18n/context";
import { type Axes, criteriaOf, formatScore, score } from "./criteria";

const FEASIBLE = "#0b63b6";
const INFEASIBLE = "#c2570c";
const PICKED = "#14212e";
const MUTED = "#55636f";
const RAMP = ["#440154", "#31688e", "#35b779", "#dcc712"];

/** One series, in the order of the solutions, so that a point's index is its solution's. */
export function chartOption(solutions: Solution[], axes: Axes, picked: number | null, i18n: I18n): EChartsCoreOption {
  const { t, format } = i18n;
  const title = (objective: Objective) => t.objectives[objective] + (objective === "cost" ? "" : " (%)");
  const axis = (objective: Objective, nameGap: number) => ({
    type: "value",
    scale: true,
    splitNumber: 4,
    name: title(objective),
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: MUTED },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: MUTED, hideOverlap: true, formatter: (value: number) => format.short(value, 2) },
    splitLine: { lineStyle: { color: "#e6eaee" } },
    // No share is above 100 %, whatever round number the axis would like to end on.
    max: ({ max }: { max: number }) => (objective !== "cost" && max > 99 ? 100 : null),
  });

  const data = solutions.map((solution, index) => ({
    value: [score(solution, axes.x), score(solution, axes.y), axes.color && score(solution, axes.color)],
    symbol: solution.feasible ? "circle" : "triangle",
    symbolSize: index === picked ? 17 : 10,
    cursor: solution.scenario === null ? "default" : "pointer",
    itemStyle: {
      ...(axes.color ? {} : { color: solution.feasible ? FEASIBLE : INFEASIBLE }),
      opacity: solution.scenario === null ? 0.5 : 1,
      borderColor: index === picked ? PICKED : "#fff",
      borderWidth: index === picked ? 3 : 1,
    },
  }));

  function colorScale(objective: Objective) {
    const values = solutions.flatMap((solution) => score(solution, objective) ?? []);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return {
      dimension: 2,
      min,
      max,
      text: [`${title(objective)}\n${format.short(max, 1)}`, format.short(min, 1)],
      textStyle: { color: MUTED, fontSize: 11, lineHeight: 14 },
      formatter: (value: number) => format.short(value, 1),
      inRange: { color: RAMP },
      right: 0,
      top: "middle",
      itemWidth: 10,
      itemHeight: 90,
    };
  }

  return {
    animation: false,
    textStyle: { fontFamily: "system-ui, sans-serif" },
    // The color scale is as wide as its title.
    grid: { left: 52, right: axes.color ? 44 + 6 * title(axes.color).length : 20, top: 12, bottom: 40 },
    xAxis: axis(axes.x, 24),
    yAxis: axis(axes.y, 36),
    visualMap: axes.color ? [colorScale(axes.color)] : [],
    tooltip: {
      confine: true,
      formatter: ({ dataIndex }: { dataIndex: number }) => tooltip(solutions, dataIndex, i18n),
    },
    series: [{ id: "front", type: "scatter", clip: false, data }],
  };
}

/** An element, because ECharts would read a string as HTML. */
function tooltip(solutions: Solution[], index: number, i18n: I18n): HTMLElement {
  const { objectives, optimize } = i18n.t;
  const element = document.createElement("div");
  const solution = solutions[index];
  if (solution) {
    element.className = "chart-tooltip";
    element.textContent = [
      `${optimize.solution(index + 1)} · ${solution.feasible ? optimize.feasible : optimize.infeasible}`,
      ...criteriaOf([solution]).map((key) => `${objectives[key]}: ${formatScore(solution, key, i18n)}`),
      `${optimize.transmitterCount}: ${solution.transmitter_count}`,
    ].join("\n");
  }
  return element;
}
