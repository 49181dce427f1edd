import type { Job } from "../api/types";
import { useI18n } from "../i18n/context";

/** `job` is null until the server has accepted it. */
export function JobProgress({ job }: { job: Job | null }) {
  const { t, format } = useI18n();
  const progress = job?.state === "running" ? job.progress : null;
  const phase = progress ? (t.optimize.phases[progress.phase] ?? progress.phase) : t.optimize.queued;
  const share = progress && progress.total > 0 ? progress.done / progress.total : null;
  return (
    <div class="job-progress">
      {share === null ? <progress key="unknown" aria-label={phase} /> : <progress aria-label={phase} value={share} />}
      <span>
        {phase} {share !== null && format.fixed(100 * share, 0, "%")}
      </span>
    </div>
  );
}
