import { useEffect } from "preact/hooks";
import type { Objective, Solution } from "../api/types";
import { useI18n } from "../i18n/context";
import { Pending } from "../ui/Pending";
import { chartOption } from "./chartOption";
import { chooseAxes } from "./criteria";
import { useChart } from "./useChart";

interface Props {
  solutions: Solution[];
  objectives: Objective[];
  picked: number | null;
  onPick(index: number): void;
}

export function ParetoChart({ solutions, objectives, picked, onPick }: Props) {
  const i18n = useI18n();
  const { library, container, chart } = useChart();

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
