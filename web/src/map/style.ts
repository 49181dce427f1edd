import type { RasterSourceSpecification, StyleSpecification } from "maplibre-gl";
import type { Scenario } from "../api/types";
import { dotFeatures } from "./features";
import { COLORS } from "./glyphs";

/** What all of a study's networks share. A draft that cannot be computed yet has one too. */
export type Backdrop = Pick<
  Scenario,
  "bounds" | "area" | "hillshade" | "terrain" | "protected_points" | "interferers" | "sites"
>;

/** What any map starts from. */
export type Canvas = Pick<Backdrop, "bounds" | "area" | "hillshade" | "protected_points">;

/** The coverage raster goes below this layer. */
export const FIRST_OVERLAY = "area-casing";

/** The id of the online base map's source and layer. */
export const BASE_MAP = "base-map";

const PLACE_NAME = { "text-color": "#3d4852", "text-halo-color": "#ffffffcc", "text-halo-width": 1.3 };

export function rasterSource(template: string): RasterSourceSpecification {
  // Joined as text, since URL would escape the braces.
  return { type: "raster", tiles: [location.origin + template], tileSize: 256, maxzoom: 16 };
}

/** What stays the same for all of a scenario's networks. With no `glyphs` address, labels use the system's fonts. */
export function baseStyle(scenario: Canvas): StyleSpecification {
  const empty = () => ({ type: "geojson", data: dotFeatures([]) }) as const;
  return {
    version: 8,
    sources: {
      hillshade: rasterSource(scenario.hillshade),
      area: { type: "geojson", data: scenario.area },
      protected: { type: "geojson", data: dotFeatures(scenario.protected_points) },
      zones: empty(),
      seats: empty(),
      failing: empty(),
      stations: empty(),
      probe: empty(),
    },
    layers: [
      { id: "background", type: "background", paint: { "background-color": "#e4e7ea" } },
      { id: "hillshade", type: "raster", source: "hillshade", paint: { "raster-fade-duration": 0 } },
      { id: FIRST_OVERLAY, type: "line", source: "area", paint: { "line-color": "#fff", "line-width": 3.5 } },
      {
        id: "zones",
        type: "line",
        source: "zones",
        paint: { "line-color": "#22313f", "line-width": 0.8, "line-opacity": 0.7 },
      },
      { id: "area", type: "line", source: "area", paint: { "line-color": "#22313f", "line-width": 1.5 } },
      {
        id: "seats",
        type: "symbol",
        source: "seats",
        layout: {
          "text-field": ["get", "name"],
          "text-font": ["sans-serif"],
          "text-size": 11,
          "text-padding": 14,
          "symbol-sort-key": ["get", "rank"],
        },
        paint: PLACE_NAME,
      },
      {
        id: "zone-names",
        type: "symbol",
        source: "zones",
        filter: ["has", "name"],
        layout: {
          "text-field": ["get", "name"],
          "text-font": ["sans-serif"],
          "text-size": 10,
          "text-transform": "uppercase",
          "text-letter-spacing": 0.08,
        },
        paint: PLACE_NAME,
      },
      {
        id: "protected",
        type: "circle",
        source: "protected",
        paint: {
          "circle-radius": 1.6,
          "circle-color": COLORS.protectedPoint,
          "circle-stroke-color": "#fff",
          "circle-stroke-width": 0.7,
        },
      },
      {
        id: "failing",
        type: "circle",
        source: "failing",
        paint: {
          "circle-radius": 3.5,
          "circle-color": COLORS.failingPoint,
          "circle-stroke-color": "#fff",
          "circle-stroke-width": 1,
        },
      },
      {
        id: "names",
        type: "symbol",
        source: "stations",
        layout: {
          "text-field": ["get", "name"],
          "text-font": ["sans-serif"],
          "text-size": ["match", ["get", "kind"], "transmitter", 13, 11],
          "text-variable-anchor": ["top", "bottom", "left", "right"],
          "text-radial-offset": 1.3,
          // Where names collide, those of the transmitters win.
          "symbol-sort-key": ["match", ["get", "kind"], "transmitter", 0, 1],
        },
        paint: {
          "text-color": ["match", ["get", "kind"], "interferer", COLORS.interferer, COLORS.transmitter],
          "text-halo-color": "#fff",
          "text-halo-width": 1.6,
        },
      },
      {
        id: "stations",
        type: "symbol",
        source: "stations",
        layout: {
          "icon-image": ["get", "glyph"],
          "icon-rotate": ["get", "azimuth"],
          "icon-allow-overlap": true,
          "icon-ignore-placement": true,
        },
      },
      {
        id: "probe",
        type: "circle",
        source: "probe",
        paint: {
          "circle-radius": 5,
          "circle-color": "#ff7a00",
          "circle-stroke-color": "#fff",
          "circle-stroke-width": 2,
        },
      },
    ],
  };
}
