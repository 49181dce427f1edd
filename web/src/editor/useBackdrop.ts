import type { Polygon } from "geojson";
import { useMemo } from "preact/hooks";
import { request } from "../api/client";
import { projects } from "../api/projects";
import type { Bounds, LonLat } from "../api/types";
import { get, same } from "../forms/document";
import { including } from "../map/bounds";
import type { Backdrop } from "../map/style";
import { useResource } from "../state/useResource";
import { circleOutline, DRAWN_FILE, placeAt } from "./geometry";
import type { OpenProject } from "./useProject";

const BRAZIL: Bounds = [-74, -34, -34, 6];

const around = (points: LonLat[]): Bounds | null =>
  points[0] ? including([...points[0], ...points[0]], points) : null;

/** What the map shows under the network: the last view's while the area is the same, or else what the draft tells. */
export function useBackdrop({ editor: { id, scenario, terrain, files }, last, problems }: OpenProject): Backdrop {
  const { area } = scenario;
  // While an edit that is in order is computed, the old outline stays, so that the map does not jump twice.
  const view = last && (problems.length === 0 || same(last.scenario.area, area)) ? last.view : null;
  const drawnFile =
    !view && typeof area === "string" && DRAWN_FILE.test(area) && files.some(({ name }) => name === area) ? area : null;
  const drawn = useResource(drawnFile, (name, signal) =>
    request<Partial<Polygon>>(projects.fileUrl(id, name), { signal }),
  ).value;

  return useMemo(() => {
    const hillshade = projects.hillshadeUrl(id, terrain.version);
    if (view) return { ...view, hillshade };
    const center = placeAt(scenario, "/area");
    const radiusKm = get(area, "/radius_km");
    const drawnRing = drawn?.type === "Polygon" ? (drawn.coordinates?.[0] as LonLat[]) : [];
    const ring =
      center && typeof radiusKm === "number" && radiusKm > 0 && radiusKm < 1000
        ? circleOutline(center, radiusKm)
        : drawnRing;
    const corners = terrain.bounds.flatMap(([west, south, east, north]): LonLat[] => [
      [west, south],
      [east, north],
    ]);
    return {
      bounds: around(ring) ?? around(corners) ?? BRAZIL,
      area: { type: "MultiPolygon", coordinates: ring.length > 0 ? [[ring]] : [] },
      hillshade,
      terrain: { stand_in: terrain.stand_in, credit: "" },
      protected_points: [],
      interferers: [],
      sites: [],
    };
  }, [view, terrain.version, drawn, JSON.stringify(area)]);
}
