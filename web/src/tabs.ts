import type { ComponentType } from "preact";
import type { Scenario, Solution, Summary, Text } from "./api/types";
import { ExportTab } from "./panels/ExportTab";
import { ResultsTab } from "./panels/ResultsTab";
import type { Resource } from "./state/useResource";

/** What each tab of the side panel is given. */
export interface TabProps {
  /** The view on the map: the study's own, or a solution. */
  shown: Scenario;
  summary: Resource<Summary>;
  /** The search's own figures for `shown`, if it is a solution. */
  solution: Solution | null;
}

export interface Tab {
  id: string;
  title: Text;
  /** An SVG path in a box of 24 × 24, to be stroked. */
  icon: string;
  Panel: ComponentType<TabProps>;
}

/** The tabs that read a view, in order. */
export const TABS: Tab[] = [
  {
    id: "results",
    title: { en: "Results", pt: "Resultados" },
    icon: "M4 20h16M7 16v-5M12 16V5M17 16V8",
    Panel: ResultsTab,
  },
  {
    id: "export",
    title: { en: "Export", pt: "Exportar" },
    icon: "M12 4v11M7 10l5 5 5-5M5 20h14",
    Panel: ExportTab,
  },
];
