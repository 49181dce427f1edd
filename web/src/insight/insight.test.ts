import fc from "fast-check";
import { expect, test } from "vitest";
import { createFormat } from "../i18n/format";
import type { Path } from "./api";
import { budgetLines } from "./budget";
import { mainFigures, type Side, signed, zoneFigures } from "./figures";
import { clipped, profileLines, span, ticks } from "./geometry";
import { seatFeatures } from "./places";
import seats from "./seats.csv?raw";

test("40 km of level ground bulge by 23.5 m, and the Fresnel zone is 70.7 m in radius at 600 MHz", () => {
  const { ground, fresnel, tx, rx } = profileLines({
    tx_height_m: 100,
    rx_height_m: 100,
    wavelength_m: 0.5,
    earth_radius_km: 8495,
    profile: [0, 20, 40].map((km) => [km, 500, 0]),
    edges: [],
  } as unknown as Path);
  expect([...tx, ...rx]).toEqual([0, 600, 40, 600]);
  expect(ground.map(([, m]) => m.toFixed(1))).toEqual(["500.0", "523.5", "500.0"]);
  expect(Math.max(...fresnel.map(([, m]) => m))).toBeCloseTo(670.7, 1);
  for (const [km, m] of fresnel) expect(Math.abs(m - 600)).toBeCloseTo(Math.sqrt((500 * km * (40 - km)) / 40), 4);
});

test("an axis has a few ticks, all on it, even for one value", () => {
  const values = fc.array(fc.integer({ min: -9000, max: 9000 }), { minLength: 1 });
  const property = fc.property(values, (some) => {
    const [low, high] = span(some, 0.1, 1);
    const marks = ticks([low, high], 6);
    return marks.length >= 2 && marks.length <= 7 && marks.every((mark) => mark > low - 1e-6 && mark < high + 1e-6);
  });
  fc.assert(property, { seed: 1 });
});

test("a line is cut where it leaves the plot", () => {
  expect(
    clipped(
      [
        [0, 0],
        [10, 1],
        [20, 1],
        [30, 0],
      ],
      [5, 40],
    ),
  ).toEqual([
    [5, 0.5],
    [10, 1],
    [20, 1],
    [30, 0],
  ]);
});

test("each total of the budget is the sum of the terms above it", () => {
  let sum = 0;
  const lines = budgetLines({
    erp_dbk: 10,
    antenna_db: -3,
    free_space_db: 100,
    excess_db: 20,
    diffraction_db: 6,
    conversion_db: 194,
    field_dbuvm: 75,
    discrimination_db: 16,
    noise_dbuvm: 30,
    cn_db: 29,
  });
  for (const { value, total } of lines) {
    if (total) expect(value).toBe(sum);
    else sum += value;
  }
  expect(sum).toBe(29);
});

const side = (zones: Record<string, number>, built = true) => {
  const list = Object.entries(zones).map(([name, percent]) => ({
    name,
    covered_area_percent: percent,
    covered_population: null,
  }));
  return {
    scenario: { zones: list, transmitters: built ? [{ erp_kw: 2 }] : [], system: { bit_rate_mbps: null } },
    summary: built ? { zones: list, covered_area_percent: 40, population: null, exposure: { worst_ratio: 0.5 } } : null,
  } as unknown as Side;
};

test("zones are matched by name, and a missing one is not taken for an uncovered one", () => {
  const rows = zoneFigures(side({ A: 10, B: 20 }), side({ B: 25, C: 30 }), "covered_area_percent");
  expect(rows.map(({ key, before, after }) => [key, before, after])).toEqual([
    ["B", 20, 25],
    ["C", null, 30],
    ["A", 10, null],
  ]);
  expect(zoneFigures(side({ A: 10 }, false), side({ A: 10 }), "covered_population")).toEqual([]);
});

test("a network with no transmitters covers nothing", () => {
  const rows = mainFigures(side({}, false), side({}));
  expect(rows[0]).toMatchObject({ key: "areaPercent", before: 0, after: 40 });
  expect(rows.map(({ key }) => key)).not.toContain("people");
});

test("a change has a sign only if it shows", () => {
  expect([1.26, -1.26, 0.04, -0.04].map((value) => signed(createFormat("pt-BR"), value, 1))).toEqual([
    "+1,3",
    "−1,3",
    "0,0",
    "0,0",
  ]);
});

test("the seats lie in Brazil, with Campinas where IBGE has it", () => {
  const places = seatFeatures(seats).features.map(({ properties, geometry }) => [
    properties.name,
    ...geometry.coordinates,
  ]);
  expect(places[0][0]).toBe("São Paulo");
  expect(places.filter(([, lon, lat]) => !(lon > -74 && lon < -32 && lat > -34 && lat < 6))).toEqual([]);
  expect(places.find(([name]) => name === "Campinas")).toEqual([
    "Campinas",
    expect.closeTo(-47.066, 1),
    expect.closeTo(-22.905, 1),
  ]);
});
