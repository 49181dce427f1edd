import { useLayoutEffect, useState } from "preact/hooks";
import type { Layer } from "../api/types";

/** State that outlives the components which use it. */
function shared<T>(value: T): () => [T, (next: T) => void] {
  const readers = new Set<(next: T) => void>();
  function set(next: T) {
    value = next;
    for (const reader of readers) reader(next);
  }
  return function useShared() {
    const [seen, setSeen] = useState(value);
    useLayoutEffect(() => {
      readers.add(setSeen);
      setSeen(value);
      return () => void readers.delete(setSeen);
    }, []);
    return [seen, set];
  };
}

/** What to compare with, which stays chosen while the user edits in other tabs. */
export const useBaseline = shared<{ choice: string; kept: { id: string; name: string } | null }>({
  choice: "",
  kept: null,
});

/** The layer of gains and losses, which the map shows for as long as it shows this view. */
export const useChangesLayer = shared<{ view: string; layer: Layer } | null>(null);

/** A project's view before its first adoption since the page was opened, so that the start is not lost. */
export const useBeforeAdopting = shared<{ project: string; id: string } | null>(null);
