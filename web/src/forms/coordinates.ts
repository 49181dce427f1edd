import { parseNumber } from "../i18n/numbers";

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^${PART}\s*[°º]?(?:(?<=[\s°º])\s*${PART}\s*['′’]?(?:(?<=[\s'′’])\s*${PART}\s*(?:["″”]|'')?)?)?$`,
);

/** With the Portuguese letters for east (L) and west (O). */
const SIGNS: Record<"lat" | "lon", Record<string, number>> = {
  lat: { N: 1, S: -1 },
  lon: { E: 1, L: 1, W: -1, O: -1 },
};

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere; null if the text is neither. */
export function parseCoordinate(text: string, axis: "lat" | "lon"): number | null {
  const decimal = parseNumber(text);
  if (decimal !== null) return decimal;
  const [, before = "", body = "", after = ""] = /^([-−A-Z]?)(.*?)([A-Z]?)$/.exec(text.trim().toUpperCase()) ?? [];
  const mark = before + after;
  const sign = mark === "" ? 1 : mark === "-" || mark === "−" ? -1 : SIGNS[axis][mark];
  const parts = SEXAGESIMAL.exec(body.trim())
    ?.slice(1)
    .flatMap((part) => parseNumber(part ?? "") ?? []);
  if (sign === undefined || !parts || !parts.slice(0, -1).every(Number.isInteger)) return null;
  const [degrees = 0, minutes = 0, seconds = 0] = parts;
  return minutes < 60 && seconds < 60 ? sign * roundDegrees(degrees + minutes / 60 + seconds / 3600) : null;
}

/** To about a tenth of a meter. */
export const roundDegrees = (degrees: number) => Number(degrees.toFixed(6));
