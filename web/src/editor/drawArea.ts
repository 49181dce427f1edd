import type { Polygon } from "geojson";
import type { Map as MapLibre } from "maplibre-gl";
import { TerraDraw, TerraDrawCircleMode, TerraDrawPolygonMode, ValidateNotSelfIntersecting } from "terra-draw";
import { TerraDrawMapLibreGLAdapter } from "terra-draw-maplibre-gl-adapter";

const STYLES = { fillColor: "#0b63b6", fillOpacity: 0.2, outlineColor: "#0b63b6", outlineWidth: 2 } as const;

/** Lets the user draw one shape. Returns the way to stop, which also wipes it. */
export function drawArea(
  map: MapLibre,
  shape: "polygon" | "circle",
  onDone: (outline: Polygon, radiusKm: number | null) => void,
): () => void {
  const draw = new TerraDraw({
    adapter: new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: 6 }),
    modes: [
      new TerraDrawPolygonMode({
        styles: STYLES,
        pointerDistance: 14,
        validation: (feature, { updateType }) =>
          updateType === "finish" ? ValidateNotSelfIntersecting(feature) : { valid: true },
      }),
      new TerraDrawCircleMode({ styles: STYLES, projection: "globe" }),
    ],
  });
  draw.on("finish", (id) => {
    const feature = draw.getSnapshotFeature(id);
    if (feature?.geometry.type !== "Polygon") return;
    onDone(feature.geometry, shape === "circle" ? Number(feature.properties.radiusKilometers) : null);
  });
  draw.start();
  draw.setMode(shape);
  return () => {
    // The map may be gone already, when the whole page is left.
    if (map.getStyle()) draw.stop();
  };
}
