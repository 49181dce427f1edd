import { request, sending } from "./client";
import { Problem } from "./problem";
import type { Transfer } from "./projects";

const POLL_MS = 300;

interface Text {
  en: string;
  pt: string;
}

interface Download<Result> {
  id: string;
  state: "queued" | "running" | "done" | "failed" | "cancelled";
  progress: { done: number; total: number };
  error: Text | null;
  result: Result | null;
}

export interface Tiles {
  downloaded: string[];
  present: string[];
  sea: string[];
  notices: Text[];
}

interface Outline {
  file: string;
  geojson: string;
}

/** Null if it was cancelled. Even then it returns only when the server has stopped, and holds what it will keep. */
async function follow<Result>(path: string, body: object, { signal, onProgress }: Transfer): Promise<Result | null> {
  let download = await request<Download<Result>>(path, sending("POST", body));
  function report() {
    const { done, total } = download.progress;
    if (done > 0) onProgress(done / total);
  }
  report();
  while (download.state === "queued" || download.state === "running") {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    download = await request(`/api/downloads/${download.id}`, { method: signal.aborted ? "DELETE" : "GET" });
    report();
  }
  if (download.error) throw new Problem(200, download.error.en, download.error.pt);
  return signal.aborted ? null : download.result;
}

export const downloads = {
  /** `study` is the id of a project or of a scenario. */
  terrain: (study: string, resolutionM: number, how: Transfer) =>
    follow<Tiles>("/api/terrain/downloads", { for: study, resolution_m: resolutionM }, how),

  area: (code: string, how: Transfer) => follow<Outline>("/api/areas/downloads", { code }, how),
};
