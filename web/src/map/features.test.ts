import { expect, test } from "vitest";
import type { Transmitter } from "../api/types";
import { glyphName, stationFeatures } from "./features";

test("a sector with no attenuation is on, and a null one is off", () => {
  expect([glyphName([0, null, 6]), glyphName(null)]).toEqual(["101", "omni"]);
});

test("a built site shows as its transmitter alone, longitude first", () => {
  const sites = [
    { name: "A", lat: -22.9000004, lon: -47.1 },
    { name: "B", lat: -22.8, lon: -47.1 },
  ];
  const built = { name: "A", lat: -22.9, lon: -47.1, azimuth_deg: 20, sectors_db: [0, 3, null] } as Transmitter;
  const { features } = stationFeatures([built], [], sites);
  expect(features.map(({ geometry, properties }) => [geometry.coordinates, properties])).toEqual([
    [[-47.1, -22.8], { kind: "site", name: "B", glyph: "site", azimuth: 0 }],
    [[-47.1, -22.9], { kind: "transmitter", name: "A", glyph: "transmitter-110", azimuth: 20 }],
  ]);
});

test("a pattern's glyph holds its relative field, clockwise", () => {
  const pattern = { horizontal_db: [0, 0, 0, -6.02, 0, 0, -20, 0, 0] };
  const station = { name: "A", lat: -22.9, lon: -47.1, azimuth_deg: 90, sectors_db: null, pattern } as Transmitter;
  expect(stationFeatures([], [station], []).features[0]?.properties).toMatchObject({
    glyph: "interferer-lobes-100,50,10",
    azimuth: 90,
  });
});
