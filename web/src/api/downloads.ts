import { followErrand } from "./errands";
import type { Transfer } from "./projects";
import type { Text } from "./types";

const QUEUE = "/api/downloads";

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

export const downloads = {
  /** `study` is the id of a project or of a scenario. */
  terrain: (study: string, resolutionM: number, how: Transfer) =>
    followErrand<Tiles>("/api/terrain/downloads", QUEUE, { for: study, resolution_m: resolutionM }, how),

  area: (code: string, how: Transfer) => followErrand<Outline>("/api/areas/downloads", QUEUE, { code }, how),
};
