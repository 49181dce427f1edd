import { createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import { downloads, type Tiles } from "../api/downloads";
import { type Task, useTask } from "../state/useTask";

/** Downloads into the server's terrain library, which go on while the user looks at something else. */
export interface Library {
  /** Rises when the library may have changed. All that is shown of a study is then loaded afresh. */
  changes: number;
  task: Task;
  result: Tiles | null;
  download(label: string, study: string, resolutionM: number): void;
  dismiss(): void;
}

export function useLibraryState(): Library {
  const task = useTask();
  const [changes, setChanges] = useState(0);
  const [result, setResult] = useState<Tiles | null>(null);

  function download(label: string, study: string, resolutionM: number) {
    setResult(null);
    task.run(label, async (transfer) => {
      let begun = false;
      function onProgress(share: number) {
        begun = true;
        transfer.onProgress(share);
      }
      try {
        setResult(await downloads.terrain(study, resolutionM, { signal: transfer.signal, onProgress }));
      } finally {
        // One that breaks off keeps the tiles that it finished.
        if (begun) setChanges((count) => count + 1);
      }
    });
  }

  return { changes, task, result, download, dismiss: () => setResult(null) };
}

export const LibraryContext = createContext<Library | null>(null);

export function useLibrary(): Library {
  const library = useContext(LibraryContext);
  if (!library) throw new Error("The terrain library is not provided.");
  return library;
}
