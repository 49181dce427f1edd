import { useEffect, useMemo, useState } from "preact/hooks";
import { asError } from "../api/problem";

/** An answer from the server. While it is awaited there is neither a value nor an error. */
export interface Resource<T> {
  value: T | null;
  error: Error | null;
  retry(): void;
}

/**
 * Loads what `key` names, or nothing for a null key. An answer is handed out only for the request
 * that asked for it, so not even one frame shows an old value under a new key.
 */
export function useResource<T>(
  key: string | null,
  load: (key: string, signal: AbortSignal) => Promise<T>,
): Resource<T> {
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => ({ key, attempt }), [key, attempt]);
  const [answer, setAnswer] = useState<{ request: object; value?: T; error?: Error } | null>(null);

  useEffect(() => {
    if (request.key === null) return;
    const controller = new AbortController();
    const { signal } = controller;
    load(request.key, signal).then(
      (value) => signal.aborted || setAnswer({ request, value }),
      (thrown) => signal.aborted || setAnswer({ request, error: asError(thrown) }),
    );
    return () => controller.abort();
  }, [request]);

  const current = answer?.request === request ? answer : null;
  return { value: current?.value ?? null, error: current?.error ?? null, retry: () => setAttempt(attempt + 1) };
}
