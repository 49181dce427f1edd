import { useEffect, useRef, useState } from "preact/hooks";
import { api, withoutIdleProtection } from "../api/client";
import { followJob, isActive } from "../api/followJob";
import { asError } from "../api/problem";
import type { Job } from "../api/types";

export interface JobState {
  job: Job | null;
  busy: boolean;
  cancelling: boolean;
  error: Error | null;
  /** Follows the job that this request starts or finds, in place of the last one. */
  follow(asked: Promise<Job>): void;
  cancel(): void;
}

/** The latest job of one kind. Unless it can be `foundAgain`, leaving cancels it, so that it does not run for nobody. */
export function useJob(foundAgain: boolean): JobState {
  const [job, setJob] = useState<Job | null>(null);
  const [busy, setBusy] = useState(false);
  const [cancelling, setCancelling] = useState(false);
  const [error, setError] = useState<Error | null>(null);
  const run = useRef<AbortController | null>(null);

  useEffect(() => () => run.current?.abort(), []);

  async function follow(asked: Promise<Job>) {
    run.current?.abort();
    run.current = new AbortController();
    const { signal } = run.current;
    setJob(null);
    setError(null);
    setCancelling(false);
    setBusy(true);
    try {
      let latest = await asked;
      await followJob(latest, signal, (heard) => {
        latest = heard;
        setJob(withoutIdleProtection(heard));
      });
      if (isActive(latest) && !foundAgain) await api.cancelJob(latest.id);
    } catch (thrown) {
      if (signal.aborted) return;
      // The job is out of sight, so its unfinished front must not stay up as if it were a result.
      setJob(null);
      setError(asError(thrown));
    }
    if (!signal.aborted) setBusy(false);
  }

  function cancel() {
    if (job === null) return;
    setCancelling(true);
    setError(null);
    // The stream reports the outcome: with one source of states, none arrives out of order.
    api.cancelJob(job.id).catch((thrown) => {
      setCancelling(false);
      setError(asError(thrown));
    });
  }

  return { job, busy, cancelling, error, follow, cancel };
}
