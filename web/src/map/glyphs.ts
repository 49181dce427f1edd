import type { Map as MapLibre } from "maplibre-gl";
import type { Points } from "./features";

/** Shared by the map and its key. */
export const COLORS = {
  transmitter: "#14212e",
  interferer: "#b4309b",
  site: "#33465a",
  protectedPoint: "#22313f",
  failingPoint: "#e01b24",
};

const SIZE_PX = 30;
const LOBES_SIZE_PX = 52;
const PIXEL_RATIO = 2;
const PATTERNS = ["omni", "000", "001", "010", "011", "100", "101", "110", "111"];
const SECTOR = (2 * Math.PI) / 3;

type Pen = CanvasRenderingContext2D;

function ring(pen: Pen, radius: number, width: number, color: string): void {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
  pen.lineWidth = width;
  pen.strokeStyle = color;
  pen.stroke();
}

function disc(pen: Pen, radius: number, color: string): void {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
  pen.fillStyle = color;
  pen.fill();
}

/** The first sector points up, and the map turns the glyph to its azimuth. */
function drawAntenna(pen: Pen, pattern: string, color: string): void {
  if (pattern === "omni") {
    disc(pen, 9.5, "#fff");
    disc(pen, 8, color);
    disc(pen, 2.5, "#fff");
    return;
  }
  disc(pen, 12, "#fff");
  for (const [index, state] of [...pattern].entries()) {
    const center = index * SECTOR - Math.PI / 2;
    pen.beginPath();
    pen.moveTo(0, 0);
    pen.arc(0, 0, 11, center - SECTOR / 2, center + SECTOR / 2);
    pen.closePath();
    pen.fillStyle = state === "1" ? color : "#fff";
    pen.fill();
    pen.lineWidth = 1.5;
    pen.strokeStyle = "#fff";
    pen.stroke();
  }
  ring(pen, 10.5, 1, color);
  // A pointer at the azimuth, which the wedges alone give only to within 120°.
  pen.beginPath();
  pen.moveTo(-3.5, -10);
  pen.lineTo(0, -15);
  pen.lineTo(3.5, -10);
  pen.fillStyle = color;
  pen.fill();
}

function drawSite(pen: Pen): void {
  ring(pen, 5.5, 4, "#fff");
  ring(pen, 5.5, 2, COLORS.site);
}

/** A polar plot of the relative field, with the pattern's 0° up. */
function drawLobes(pen: Pen, percents: number[], color: string): void {
  pen.beginPath();
  for (const [index, percent] of percents.entries()) {
    const angle = (2 * Math.PI * index) / percents.length;
    const radius = ((LOBES_SIZE_PX / 2 - 3) * percent) / 100;
    pen.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
  }
  pen.closePath();
  pen.fillStyle = `${color}99`;
  pen.fill();
  pen.lineJoin = "round";
  pen.lineWidth = 1.5;
  pen.strokeStyle = "#fff";
  pen.stroke();
  disc(pen, 4.5, color);
  disc(pen, 2, "#fff");
}

function addGlyph(map: MapLibre, name: string, sizePx: number, draw: (pen: Pen) => void): void {
  const side = sizePx * PIXEL_RATIO;
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as Pen;
  pen.setTransform(PIXEL_RATIO, 0, 0, PIXEL_RATIO, side / 2, side / 2);
  draw(pen);
  map.addImage(name, pen.getImageData(0, 0, side, side), { pixelRatio: PIXEL_RATIO });
}

/** Gives the map every glyph that `stationFeatures` can name, but for those of pattern files. */
export function addGlyphs(map: MapLibre): void {
  addGlyph(map, "site", SIZE_PX, drawSite);
  for (const kind of ["transmitter", "interferer"] as const) {
    for (const pattern of PATTERNS) {
      addGlyph(map, `${kind}-${pattern}`, SIZE_PX, (pen) => drawAntenna(pen, pattern, COLORS[kind]));
    }
  }
}

/** Gives the map the glyphs of these stations' pattern files. */
export function addLobeGlyphs(map: MapLibre, stations: Points): void {
  for (const { properties } of stations.features) {
    const name = String(properties?.glyph);
    const [kind, percents] = name.split("-lobes-");
    if (percents === undefined || map.hasImage(name)) continue;
    const color = kind === "interferer" ? COLORS.interferer : COLORS.transmitter;
    addGlyph(map, name, LOBES_SIZE_PX, (pen) => drawLobes(pen, percents.split(",").map(Number), color));
  }
}
