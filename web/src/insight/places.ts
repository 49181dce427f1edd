import type { FeatureCollection } from "geojson";
import type { Zone } from "../api/types";

/** Each zone's outline, and a point for its name. */
export function zoneFeatures(zones: Zone[]): FeatureCollection {
  return {
    type: "FeatureCollection",
    features: zones.flatMap(({ name, label, outline }) => [
      { type: "Feature", geometry: outline, properties: {} },
      { type: "Feature", geometry: { type: "Point", coordinates: label }, properties: { name } },
    ]),
  };
}

/** From lines of name, latitude and longitude under a heading. Where names collide, the earlier line wins. */
export function seatFeatures(csv: string): FeatureCollection {
  return {
    type: "FeatureCollection",
    features: csv
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line, rank) => {
        const [name, lat, lon] = line.split(",");
        return {
          type: "Feature",
          geometry: { type: "Point", coordinates: [Number(lon), Number(lat)] },
          properties: { name, rank },
        };
      }),
  };
}
