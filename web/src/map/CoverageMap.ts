import {
  AJAXError,
  type GeoJSONSource,
  Map as MapLibre,
  type RasterTileSource,
  ScaleControl,
  setWorkerUrl,
} from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import { asError, Problem, parseProblem } from "../api/problem";
import type { Bounds, Place } from "../api/types";
import { dotFeatures, type Points } from "./features";
import { addGlyphs, addLobeGlyphs } from "./glyphs";
import { BASE_MAP, baseStyle, type Canvas, FIRST_OVERLAY, rasterSource } from "./style";

setWorkerUrl(workerUrl);

export interface MapEvents {
  /** From here on the map may be given things to show. */
  onReady(): void;
  onBusy(busy: boolean): void;
  onError(error: Error): void;
  onInspect(place: Place): void;
}

const COVERAGE = "coverage";
const CLEARANCE_PX = 20;

// The right side leaves room for the legend.
const FIT = { padding: { top: 20, bottom: 36, left: 20, right: 240 }, animate: false };

/** The MapLibre map of one scenario, behind the few operations that the client needs. */
export class CoverageMap {
  /** For the editing tools, which add their own markers and layers. */
  readonly map: MapLibre;
  private readonly events: MapEvents;
  private bounds: Bounds;
  private movedByUser = false;

  constructor(container: HTMLElement, scenario: Canvas, events: MapEvents) {
    const { bounds } = scenario;
    const map = new MapLibre({
      container,
      style: baseStyle(scenario),
      bounds,
      fitBoundsOptions: FIT,
      minZoom: 3,
      maxZoom: 16,
      // MapLibre's own control would read the credits as HTML.
      attributionControl: false,
      // Fading would leave the last network's symbols on the next one's map.
      fadeDuration: 0,
      renderWorldCopies: false,
      // North stays up, as azimuths are read off the map.
      dragRotate: false,
      touchPitch: false,
    });
    this.map = map;
    this.events = events;
    this.bounds = bounds;
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.addControl(new ScaleControl(), "bottom-left");

    map.once("style.load", () => {
      addGlyphs(map);
      events.onReady();
    });
    map.on("dataloading", () => events.onBusy(true));
    map.on("idle", () => events.onBusy(false));
    map.on("error", async (event) => {
      // The base map is another server's, and reports its own failures.
      if (!("sourceId" in event && event.sourceId === BASE_MAP)) events.onError(await explain(event.error));
    });
    map.on("click", ({ lngLat }) => events.onInspect({ lat: lngLat.lat, lon: lngLat.lng }));
    map.getCanvas().addEventListener("keydown", ({ key }) => {
      if (key === "Enter") events.onInspect({ lat: map.getCenter().lat, lon: map.getCenter().lng });
    });
    // The chart takes room from the map: keep the whole area in view, unless the user chose another view.
    map.on("movestart", ({ originalEvent }) => {
      if (originalEvent) this.movedByUser = true;
    });
    map.on("resize", () => this.frame(this.bounds));
  }

  /** Keeps these bounds in view, until the user chooses another view. */
  frame(bounds: Bounds): void {
    this.bounds = bounds;
    if (!this.movedByUser) this.map.fitBounds(bounds, FIT);
  }

  /** Follows an edit of the study. */
  setBackdrop({ area, hillshade, protected_points }: Canvas): void {
    this.map.getSource<GeoJSONSource>("area")?.setData(area);
    this.map.getSource<GeoJSONSource>("protected")?.setData(dotFeatures(protected_points));
    const relief = this.map.getSource<RasterTileSource>("hillshade");
    const tiles = rasterSource(hillshade).tiles ?? [];
    if (relief && relief.serialize().tiles?.[0] !== tiles[0]) relief.setTiles(tiles);
  }

  /** Goes to these bounds even if the user has moved the map. */
  goTo(bounds: Bounds): void {
    this.movedByUser = false;
    this.frame(bounds);
  }

  /** Replaces the source as a whole: given new addresses, MapLibre would show the old tiles until the new came. */
  setCoverage(tiles: string | null): void {
    if (this.map.getLayer(COVERAGE)) this.map.removeLayer(COVERAGE).removeSource(COVERAGE);
    if (tiles === null) return;
    this.events.onBusy(true);
    this.map.addSource(COVERAGE, rasterSource(tiles));
    this.map.addLayer(
      {
        id: COVERAGE,
        type: "raster",
        source: COVERAGE,
        paint: { "raster-fade-duration": 0, "raster-opacity-transition": { duration: 0 } },
      },
      FIRST_OVERLAY,
    );
  }

  setOpacity(opacity: number): void {
    if (this.map.getLayer(COVERAGE)) this.map.setPaintProperty(COVERAGE, "raster-opacity", opacity);
  }

  setPoints(source: "stations" | "failing" | "probe", points: Points): void {
    if (source === "stations") addLobeGlyphs(this.map, points);
    this.map.getSource<GeoJSONSource>(source)?.setData(points);
  }

  setLabel(label: string): void {
    this.map.getCanvas().setAttribute("aria-label", label);
  }

  /** Pans right or down, whichever is shorter, when a card in the top left corner hides the place. */
  uncover({ lat, lon }: Place, card: HTMLElement): void {
    const { x, y } = this.map.project([lon, lat]);
    const right = card.offsetLeft + card.offsetWidth + CLEARANCE_PX - x;
    const down = card.offsetTop + card.offsetHeight + CLEARANCE_PX - y;
    if (right <= 0 || down <= 0) return;
    const fitsBelow = y + down < this.map.getContainer().clientHeight - 2 * CLEARANCE_PX;
    this.map.panBy(fitsBelow && down < right ? [0, -down] : [-right, 0]);
  }

  /** Close enough to tell places a few metres apart. */
  closeIn({ lat, lon }: Place): void {
    this.movedByUser = true;
    this.map.jumpTo({ center: [lon, lat], zoom: 15.5 });
  }

  /** Faint symbols let what is at the foot of a mast show. */
  setStationsFaint(faint: boolean): void {
    this.map.setPaintProperty("stations", "icon-opacity", faint ? 0.3 : 1);
  }

  /** Brings a place into sight, if it is not. */
  reveal({ lat, lon }: Place): void {
    if (this.map.getBounds().contains([lon, lat])) return;
    this.movedByUser = true;
    this.map.setCenter([lon, lat]);
  }

  reloadRelief(): void {
    this.map.refreshTiles("hillshade");
  }

  zoomBy(levels: number): void {
    this.movedByUser = true;
    this.map.zoomTo(this.map.getZoom() + levels);
  }

  remove(): void {
    this.map.remove();
  }
}

async function explain(error: unknown): Promise<Error> {
  if (!(error instanceof AJAXError)) return asError(error);
  return error.status === 0 ? new Problem(null, error.message) : parseProblem(error.status, await error.body.text());
}
