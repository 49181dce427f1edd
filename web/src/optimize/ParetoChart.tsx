import type { EChartsType } from "echarts/core";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Objective, Solution } from "../api/types";
import { useI18n } from "../i18n/context";
import { useResource } from "../state/useResource";
import { Pending } from "../ui/Pending";
import { chartOption } from "./chartOption";
import { chooseAxes } from "./criteria";

interface Props {
  solutions: Solution[];
  objectives: Objective[];
  picked: number | null;
  onPick(index: number): void;
}

export function ParetoChart({ solutions, objectives, picked, onPick }: Props) {
  const i18n = useI18n();
  const library = useResource("echarts", () => import("./echarts"));
  const container = useRef<HTMLDivElement>(null);
  const [chart, setChart] = useState<EChartsType | null>(null);

  useEffect(() => {
    if (!library.value || !container.current) return;
    const created = library.value.createChart(container.current);
    const observer = new ResizeObserver(() => created.resize());
    observer.observe(container.current);
    setChart(created);
    return () => {
      observer.disconnect();
      created.dispose();
    };
  }, [library.value]);

  useEffect(() => {
    chart?.setOption(chartOption(solutions, chooseAxes(objectives), picked, i18n));
  }, [chart, solutions, objectives, picked, i18n]);

  useEffect(() => {
    chart?.off("click");
    chart?.on("click", ({ dataIndex }) => onPick(dataIndex));
  }, [chart, onPick]);

  if (!library.value) return <Pending resource={library} />;
  return <div class="chart" role="img" aria-label={i18n.t.optimize.chart} ref={container} />;
}
