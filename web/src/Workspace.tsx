import { useState } from "preact/hooks";
import { api } from "./api/client";
import type { Scenario } from "./api/types";

import { MapPane } from "./map/MapPane";
import { OptimizePanel } from "./optimize/OptimizePanel";
import { SolutionHeading } from "./optimize/SolutionHeading";
import { TabRail } from "./panels/TabRail";
import { useOptimization } from "./state/useOptimization";
import { useResource } from "./state/useResource";
import { TABS } from "./tabs";
import { Pending } from "./ui/Pending";

/** One scenario's study. The map and the figures show either its own network or a solution picked from its front. */
export function Workspace({ start }: { start: Scenario }) {
  const [tabId, setTabId] = useState("results");
  const tab = TABS.find(({ id }) => id === tabId);
  const optimization = useOptimization(start.id);
  const [picked, setPicked] = useState<number | null>(null);
  const solution = picked === null ? null : (optimization.job?.front?.solutions[picked] ?? null);
  // The search's figure goes beside the covered area only if it is one too.
  const byArea = optimization.job?.front?.coverage_by === "area";
  const solutionScenario = useResource(solution?.scenario ?? null, api.scenario);
  const shown = solution ? solutionScenario.value : start;
  const summary = useResource(shown?.transmitters.length ? shown.id : null, api.summary);

  return (
    <main class="workspace">
      <TabRail tabs={TABS} current={tabId} onChoose={setTabId} />
      <div class="sidebar" key={tabId} role="tabpanel" aria-labelledby={`tab-${tabId}`}>
        <section>
          <h2 class="scenario-name">{start.name}</h2>
          {solution && picked !== null && (
            <SolutionHeading number={picked + 1} solution={solution} onBack={() => setPicked(null)} />
          )}
        </section>
        {shown && tab ? (
          <tab.Panel startId={start.id} shown={shown} summary={summary} solution={byArea ? solution : null} />
        ) : (
          <section>
            <Pending resource={solutionScenario} />
          </section>
        )}
      </div>
      <MapPane start={start} shown={shown} summary={summary.value} failed={solutionScenario.error !== null} />
      {start.optimize && (
        <OptimizePanel settings={start.optimize} optimization={optimization} picked={picked} onPick={setPicked} />
      )}
    </main>
  );
}
