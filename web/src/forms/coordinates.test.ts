import { expect, test } from "vitest";
import { parseCoordinate } from "./coordinates";

test.each([
  ["-22,9053", "lat", -22.9053],
  [`22°54'18"S`, "lat", -22.905],
  ["S 22 54 18,0", "lat", -22.905],
  ["47º 03,6' O", "lon", -47.06],
  ["-0°30'", "lat", -0.5],
  ["47.06w", "lon", -47.06],
] as const)("%s is read", (text, axis, degrees) => {
  expect(parseCoordinate(text, axis)).toBe(degrees);
});

test.each(["", "S", "-22°54' S", "22°60' S", "47°03' W", "22,5° 30'", "-22.9, -47.06"])("%j is no latitude", (text) => {
  expect(parseCoordinate(text, "lat")).toBeNull();
});
