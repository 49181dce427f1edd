import type { ExpressionSpecification, LayerSpecification } from "maplibre-gl";
import type { Bounds, LonLat } from "../api/types";
import { including } from "../map/bounds";
import type { Drawing, Kind, Row } from "./types";

export const SOURCE = "channels";
export const STATION_LAYER = "channel-stations";

export const KIND_COLORS: Record<Kind, string> = {
  studied: "#0b63b6",
  station: "#55636f",
  protected: "#0b63b6",
  neighbor: "#55636f",
  interfering: "#d98200",
  sfn: "#1b8a4b",
  conflict: "#c62828",
  tolerated: "#d98200",
};

export const LINE_KINDS: Kind[] = ["protected", "neighbor", "interfering", "sfn"];

/** More protected contours than this are drawn pale, or they would hide the rest. */
const FEW_RINGS = 8;
const isRing = (kind: Kind) => kind === "protected" || kind === "neighbor";

const MARGIN_DEG = 0.03;
const BRAZIL: Bounds = [-74, -34, -34, 6];

export function boundsOf(points: LonLat[]): Bounds {
  const [first] = points;
  if (!first) return BRAZIL;
  const [west, south, east, north] = including([...first, ...first], points);
  return [west - MARGIN_DEG, south - MARGIN_DEG, east + MARGIN_DEG, north + MARGIN_DEG];
}

/** Interfering contours are wide, so many of them are left to run off the map. */
export function extent({ features }: Drawing): Bounds {
  const isOneStation = features.filter(({ properties }) => properties.kind === "interfering").length === 1;
  const hasRings = features.some(({ properties }) => properties.kind === "protected");
  return boundsOf(
    features
      .filter(({ properties: { kind } }) => (kind === "interfering" ? isOneStation : kind !== "station" || !hasRings))
      .flatMap(({ geometry }) =>
        geometry.type === "Point" ? [geometry.coordinates] : geometry.coordinates,
      ) as LonLat[],
  );
}

/** The study's features, over every other station of the plan. `pointed` names the stations to pick out. */
export function scene(
  drawing: Drawing | null,
  rows: Row[],
  selected: Row | undefined,
  pointed: string[],
  margin: (db: number) => string,
) {
  const own = drawing?.features ?? [];
  const drawn = new Set(
    own.filter(({ properties }) => properties.channel !== undefined).flatMap(({ properties }) => properties.names),
  );
  const others: Drawing["features"] = rows
    .filter(({ name }) => !drawn.has(name))
    .map((row) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: [row.lon, row.lat] },
      properties: { kind: row === selected ? "studied" : "station", names: [row.name] },
    }));
  const rings = own.filter(({ properties }) => isRing(properties.kind)).length;
  const crowded = own.filter(({ properties }) => properties.kind === "interfering").length > 1;
  const features = [...others, ...own].flatMap((feature) => {
    const { kind, names, margin_db } = feature.properties;
    const isPointed = names.every((name) => pointed.includes(name));
    if (kind === "interfering" && crowded && !isPointed) return [];
    const properties = {
      kind,
      name: names[0],
      color: KIND_COLORS[kind],
      opacity: isPointed ? 1 : pointed.length > 0 ? 0.15 : isRing(kind) && rings > FEW_RINGS ? 0.35 : 1,
      pointed: isPointed,
      label: typeof margin_db === "number" ? margin(margin_db) : "",
    };
    return [{ ...feature, properties }];
  });
  return { type: "FeatureCollection" as const, features };
}

const isOf = (...kinds: Kind[]): ExpressionSpecification => ["in", ["get", "kind"], ["literal", kinds]];

const dots = (id: string, radius: number, ...kinds: Kind[]): LayerSpecification => ({
  id,
  type: "circle",
  source: SOURCE,
  filter: isOf(...kinds),
  layout: { "circle-sort-key": ["+", ["get", "opacity"], ["match", ["get", "kind"], "studied", 0.5, 0]] },
  paint: {
    "circle-radius": ["case", ["get", "pointed"], radius + 2, radius],
    "circle-color": ["get", "color"],
    "circle-opacity": ["get", "opacity"],
    "circle-stroke-color": "#fff",
    "circle-stroke-width": 1.5,
    "circle-stroke-opacity": ["get", "opacity"],
  },
});

export const LAYERS: LayerSpecification[] = [
  {
    id: "channel-lines",
    type: "line",
    source: SOURCE,
    filter: isOf(...LINE_KINDS),
    layout: { "line-join": "round" },
    paint: {
      "line-color": ["get", "color"],
      "line-opacity": ["get", "opacity"],
      "line-width": ["case", ["get", "pointed"], 3, isOf("neighbor"), 1, isOf("sfn"), 2.5, 1.6],
    },
  },
  dots(STATION_LAYER, 5, "station", "studied"),
  dots("channel-conflicts", 5, "conflict", "tolerated"),
  {
    id: "channel-margins",
    type: "symbol",
    source: SOURCE,
    filter: ["all", isOf("conflict", "tolerated"), ["==", ["get", "opacity"], 1]],
    layout: {
      "text-field": ["get", "label"],
      "text-font": ["sans-serif"],
      "text-size": 12,
      "text-variable-anchor": ["left", "right", "top", "bottom"],
      "text-radial-offset": 0.8,
    },
    paint: { "text-color": ["get", "color"], "text-halo-color": "#fff", "text-halo-width": 1.8 },
  },
];
