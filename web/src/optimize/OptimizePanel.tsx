import { useState } from "preact/hooks";
import type { Job, OptimizeSettings } from "../api/types";
import { useI18n } from "../i18n/context";
import type { Optimization } from "../state/useOptimization";
import { ErrorMessage } from "../ui/ErrorMessage";
import { describeConstraints } from "./criteria";
import { FrontView } from "./FrontView";
import { JobProgress } from "./JobProgress";

const MAX_SEED = 2 ** 31 - 1;

interface Props {
  settings: OptimizeSettings;
  optimization: Optimization;
  picked: number | null;
  onPick(index: number | null): void;
}

export function OptimizePanel({ settings, optimization, picked, onPick }: Props) {
  const { t } = useI18n();
  const { job, busy, cancelling, error } = optimization;
  const [seed, setSeed] = useState("1");
  const [open, setOpen] = useState(true);

  function submit(event: Event) {
    event.preventDefault();
    if (busy) return;
    onPick(null);
    setOpen(true);
    optimization.start(Number(seed));
  }

  return (
    <section class="optimize" aria-label={t.optimize.title}>
      <form onSubmit={submit}>
        <label>
          {t.optimize.seed}
          <input
            type="number"
            required
            min="0"
            max={MAX_SEED}
            value={seed}
            readOnly={busy}
            onInput={(event) => setSeed(event.currentTarget.value)}
          />
        </label>
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <button type="submit" class="primary" aria-disabled={busy}>
          {t.optimize.start}
        </button>
        {busy ? (
          <>
            <JobProgress job={job} />
            <button type="button" disabled={cancelling || job === null} onClick={optimization.cancel}>
              {cancelling ? t.optimize.cancelling : t.optimize.cancel}
            </button>
          </>
        ) : (
          <Status settings={settings} job={job} />
        )}
        {job?.front && !busy && (
          <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
            {open ? t.optimize.hide : t.optimize.show}
          </button>
        )}
      </form>
      {error && <ErrorMessage error={error} />}
      {job?.state === "failed" && <ErrorMessage title={t.optimize.failed} error={new Error(job.error ?? "")} />}
      {job?.front && open && (
        <FrontView front={job.front} settings={settings} running={busy} picked={picked} onPick={onPick} />
      )}
    </section>
  );
}

/** What the search looks for, and how the last one ended. */
function Status({ settings, job }: { settings: OptimizeSettings; job: Job | null }) {
  const i18n = useI18n();
  const { t, format } = i18n;
  const objectives = settings.objectives.map((objective) => t.objectives[objective].toLowerCase());
  const constraints = describeConstraints(settings, i18n);
  return (
    <div class="job-status" role="status">
      <strong>
        {job?.state === "cancelled" &&
          (job.front ? t.optimize.kept(format.fixed(job.front.evaluations, 0)) : t.optimize.cancelled)}
        {job?.state === "done" &&
          job.front &&
          t.optimize.finished(format.fixed(job.front.evaluations, 0), format.fixed(job.front.seconds, 1, "s"))}
      </strong>
      <span class="muted">
        {t.optimize.objectives}: {objectives.join(", ")}.
        {constraints.length > 0 && ` ${t.optimize.constraints}: ${constraints.join("; ")}.`}
      </span>
    </div>
  );
}
