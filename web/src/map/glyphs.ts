import type { Map as MapLibre } from "maplibre-gl";

/** Shared by the map and its key. */
export const COLORS = {
  transmitter: "#14212e",
  interferer: "#b4309b",
  site: "#33465a",
  protectedPoint: "#22313f",
  failingPoint: "#e01b24",
};

const SIZE_PX = 30;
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

/** Gives the map every glyph that `stationFeatures` can name. */
export function addGlyphs(map: MapLibre): void {
  const side = SIZE_PX * PIXEL_RATIO;
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as Pen;
  pen.setTransform(PIXEL_RATIO, 0, 0, PIXEL_RATIO, side / 2, side / 2);

  function add(name: string, draw: () => void) {
    pen.clearRect(-side, -side, 2 * side, 2 * side);
    draw();
    map.addImage(name, pen.getImageData(0, 0, side, side), { pixelRatio: PIXEL_RATIO });
  }

  add("site", () => drawSite(pen));
  for (const kind of ["transmitter", "interferer"] as const) {
    for (const pattern of PATTERNS) add(`${kind}-${pattern}`, () => drawAntenna(pen, pattern, COLORS[kind]));
  }
}
