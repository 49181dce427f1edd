import { expect, test } from "vitest";
import { mergeRows } from "./places";

const scenario = {
  transmitters: [
    { name: "A", erp_kw: 1 },
    { name: "B", erp_kw: 2 },
  ],
};

test("a table that is sent again corrects its stations in place, and adds the new ones", () => {
  const rows = [
    { name: "C", erp_kw: 5 },
    { name: "A", power_w: 300 },
  ];
  expect(mergeRows(scenario, "/transmitters", rows).transmitters).toEqual([rows[1], { name: "B", erp_kw: 2 }, rows[0]]);
});

test("no row is lost where the table repeats a name", () => {
  const rows = [
    { name: "A", erp_kw: 5 },
    { name: "A", erp_kw: 6 },
  ];
  expect(mergeRows(scenario, "/transmitters", rows).transmitters).toEqual([rows[0], { name: "B", erp_kw: 2 }, rows[1]]);
});
