import type { Solution } from "../api/types";
import { useI18n } from "../i18n/context";

interface Props {
  number: number;
  solution: Solution;
  onBack(): void;
}

export function SolutionHeading({ number, solution, onBack }: Props) {
  const { t, format } = useI18n();
  return (
    <div class="callout solution-heading">
      <h2>
        {t.optimize.solution(number)} · {t.objectives.cost.toLowerCase()} {format.short(solution.cost, 1)}
      </h2>
      {!solution.feasible && <p class="alarming">{t.optimize.breaksConstraint}</p>}
      <button type="button" onClick={onBack}>
        {t.optimize.back}
      </button>
    </div>
  );
}
