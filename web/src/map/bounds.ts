import type { Bounds, LonLat } from "../api/types";

export function including(bounds: Bounds, points: LonLat[]): Bounds {
  return points.reduce<Bounds>(
    ([west, south, east, north], [lon, lat]) => [
      Math.min(west, lon),
      Math.min(south, lat),
      Math.max(east, lon),
      Math.max(north, lat),
    ],
    bounds,
  );
}
