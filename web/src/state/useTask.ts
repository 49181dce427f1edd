import { useEffect, useRef, useState } from "preact/hooks";
import { asError } from "../api/problem";
import type { Transfer } from "../api/projects";

export interface Task {
  /** `share` is null while it is not known. */
  running: { label: string; share: number | null; cancel(): void } | null;
  error: Error | null;
  run(label: string, work: (transfer: Transfer) => Promise<unknown>): void;
  /** For work too short to show: only its failure is told. */
  quietly(work: () => Promise<unknown>): void;
  dismiss(): void;
}

/** Requests that the user waits for, such as uploads. The oldest is shown, and leaving cancels them. */
export function useTask(): Task {
  const [running, setRunning] = useState<{ label: string; share: number | null; controller: AbortController }[]>([]);
  const [error, setError] = useState<Error | null>(null);
  const latest = useRef(running);
  latest.current = running;

  useEffect(
    () => () => {
      for (const { controller } of latest.current) controller.abort();
    },
    [],
  );

  async function run(label: string, work: (transfer: Transfer) => Promise<unknown>) {
    const controller = new AbortController();
    const onProgress = (share: number) =>
      setRunning((all) => all.map((one) => (one.controller === controller ? { ...one, share } : one)));
    setError(null);
    setRunning((all) => [...all, { label, share: null, controller }]);
    try {
      await work({ signal: controller.signal, onProgress });
    } catch (thrown) {
      if (!controller.signal.aborted) setError(asError(thrown));
    }
    setRunning((all) => all.filter((one) => one.controller !== controller));
  }

  const [first] = running;
  return {
    running: first ? { ...first, cancel: () => first.controller.abort() } : null,
    error,
    run,
    quietly: (work) => work().catch((thrown) => setError(asError(thrown))),
    dismiss: () => setError(null),
  };
}
