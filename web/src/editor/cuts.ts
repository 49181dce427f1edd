import type { Transmitter } from "../api/types";

/** The plots' floor, under the strongest direction. */
export const FLOOR_DB = 30;

/** The gain at each degree from true north, relative to the strongest. Null for an omnidirectional antenna. */
export function horizontalCut({
  pattern,
  sectors_db,
  azimuth_deg,
}: Transmitter): [bearingDeg: number, db: number][] | null {
  if (pattern) return pattern.horizontal_db.map((db, degree) => [azimuth_deg + degree, db]);
  if (!sectors_db) return null;
  return sectors_db.flatMap((attenuationDb, sector) =>
    Array.from({ length: 121 }, (_, i): [number, number] => [
      azimuth_deg + 120 * sector - 60 + i,
      -(attenuationDb ?? FLOOR_DB),
    ]),
  );
}

/** 1 at 0 dB, and 0 at the floor and under it. */
export const level = (db: number) => Math.max(0, 1 + db / FLOOR_DB);

/** In a plot of radius 1, with north up and y down. */
export function polar(bearingDeg: number, db: number): [x: number, y: number] {
  const angle = (bearingDeg * Math.PI) / 180;
  return [level(db) * Math.sin(angle), -level(db) * Math.cos(angle)];
}
