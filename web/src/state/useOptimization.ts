import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../api/client";
import { followJob } from "../api/followJob";
import { asError } from "../api/problem";
import type { Job } from "../api/types";

export interface Optimization {
  job: Job | null;
  busy: boolean;
  cancelling: boolean;
  error: Error | null;
  start(seed: number): void;
  cancel(): void;
}

/** The latest optimization of a scenario. Leaving the scenario cancels it. */
export function useOptimization(scenarioId: string): Optimization {
  const [job, setJob] = useState<Job | null>(null);
  const [busy, setBusy] = useState(false);
  const [cancelling, setCancelling] = useState(false);
  const [error, setError] = useState<Error | null>(null);
  const run = useRef<AbortController | null>(null);

  useEffect(() => () => run.current?.abort(), []);

  async function start(seed: number) {
    run.current?.abort();
    run.current = new AbortController();
    const { signal } = run.current;
    setJob(null);
    setError(null);
    setCancelling(false);
    setBusy(true);
    try {
      await followJob(await api.optimize(scenarioId, seed), signal, setJob);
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
    // The next poll reports the outcome: with one source of states, none arrives out of order.
    api.cancelJob(job.id).catch((thrown) => {
      setCancelling(false);
      setError(asError(thrown));
    });
  }

  return { job, busy, cancelling, error, start, cancel };
}
