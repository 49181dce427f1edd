import type { EChartsType } from "echarts/core";
import { useEffect, useRef, useState } from "preact/hooks";
import { useResource } from "../state/useResource";

/** Loads ECharts, and keeps a chart the size of the element that gets `container`. */
export function useChart() {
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

  return { library, container, chart };
}
