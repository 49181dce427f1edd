import { useState } from "preact/hooks";
import { api } from "./api/client";
import type { Scenario } from "./api/types";
import { useI18n } from "./i18n/context";
import { MapPane } from "./map/MapPane";
import { OptimizePanel } from "./optimize/OptimizePanel";
import { SolutionHeading } from "./optimize/SolutionHeading";
import { Results } from "./panels/Results";
import { SystemFacts } from "./panels/SystemFacts";
import { TransmitterTable } from "./panels/TransmitterTable";
import { useOptimization } from "./state/useOptimization";
import { useResource } from "./state/useResource";
import { Pending } from "./ui/Pending";

/** One scenario's study. The map and the figures show either its own network or a solution picked from its front. */
export function Workspace({ start }: { start: Scenario }) {
  const { t, language } = useI18n();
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
      {/* The key scrolls the panel back to its top when another network is shown. */}
      <aside class="sidebar" key={picked}>
        <section>
          <h2 class="scenario-name">{start.name}</h2>
          {solution && picked !== null ? (
            <SolutionHeading number={picked + 1} solution={solution} onBack={() => setPicked(null)} />
          ) : (
            start.description && <p class="muted">{start.description[language]}</p>
          )}
          {shown && (
            <a href={api.fileUrl(shown.id)} download>
              {t.download}
            </a>
          )}
        </section>
        {shown ? (
          <>
            <Results scenario={shown} summary={summary} solution={byArea ? solution : null} />
            <TransmitterTable transmitters={shown.transmitters} />
            <SystemFacts scenario={shown} />
          </>
        ) : (
          <section>
            <Pending resource={solutionScenario} />
          </section>
        )}
        {solution && start.description && <section class="muted">{start.description[language]}</section>}
      </aside>
      <MapPane start={start} shown={shown} summary={summary.value} failed={solutionScenario.error !== null} />
      {start.optimize && (
        <OptimizePanel settings={start.optimize} optimization={optimization} picked={picked} onPick={setPicked} />
      )}
    </main>
  );
}
