import { expect, test } from "vitest";
import type { Transmitter } from "../api/types";
import { horizontalCut, polar } from "./cuts";
import { rename } from "./places";

test("sectors follow each other clockwise from the azimuth", () => {
  const cut = new Map(horizontalCut({ pattern: null, sectors_db: [1, 3, null], azimuth_deg: 20 } as Transmitter));
  expect([20, 79, 81, 140, 260].map((bearing) => cut.get(bearing))).toEqual([-1, -1, -3, -3, -30]);
});

test("east is to the right, and 15 dB down is halfway to the center", () => {
  expect(polar(90, -15)).toEqual([0.5, expect.closeTo(0)]);
  expect(polar(0, 0)).toEqual([0, -1]);
});

test("a gap-filler follows its donor's change of name", () => {
  const scenario = { transmitters: [{ name: "A" }, { name: "B", donor: "A" }] };
  expect(rename(scenario, "/transmitters/0", "C").transmitters).toEqual([{ name: "C" }, { name: "B", donor: "C" }]);
});
