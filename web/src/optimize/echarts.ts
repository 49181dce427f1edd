// The parts of ECharts in use. This module is loaded when the first chart is drawn.
import { ScatterChart } from "echarts/charts";
import { GridComponent, TooltipComponent, VisualMapContinuousComponent } from "echarts/components";
import { type EChartsType, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";

use([ScatterChart, GridComponent, TooltipComponent, VisualMapContinuousComponent, SVGRenderer]);

export function createChart(container: HTMLElement): EChartsType {
  return init(container, null, { renderer: "svg" });
}
