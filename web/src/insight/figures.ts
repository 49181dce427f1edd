import type { Counts, Scenario, Summary } from "../api/types";
import type { Format } from "../i18n/format";

/** One side of a comparison. With no transmitters there is no summary, and nothing is covered. */
export interface Side {
  scenario: Scenario;
  summary: Summary | null;
}

export interface Figure<Key = string> {
  key: Key;
  before: number | null;
  after: number | null;
  decimals: number;
  percent: boolean;
}

/** With a plus where it is above nothing, as far as its decimals tell. */
export function signed(format: Format, value: number, decimals: number): string {
  return (Number(value.toFixed(decimals)) > 0 ? "+" : "") + format.fixed(value, decimals);
}

/** The figures that either side has. */
export function mainFigures(before: Side, after: Side) {
  const figure = <Key extends string>(
    key: Key,
    decimals: number,
    percent: boolean,
    read: (side: Side) => number | null | undefined,
  ) => ({ key, decimals, percent, before: read(before) ?? null, after: read(after) ?? null });
  const hasPeople = [before, after].some(({ summary }) => typeof summary?.population === "number");
  const nobody = hasPeople ? 0 : null;
  return [
    figure("areaPercent", 1, true, ({ summary }) => summary?.covered_area_percent ?? 0),
    figure("areaKm2", 1, false, ({ summary }) => summary?.covered_area_km2 ?? 0),
    figure("peoplePercent", 1, true, ({ summary }) => (summary ? summary.covered_population_percent : nobody)),
    figure("people", 0, false, ({ summary }) => (summary ? summary.covered_population : nobody)),
    figure("echoes", 1, true, ({ summary }) => summary?.self_interference_area_percent),
    figure("protection", 1, true, ({ summary }) => summary?.protection?.protected_percent),
    figure("exposure", 2, false, ({ summary }) => summary && 100 * summary.exposure.worst_ratio),
    figure("transmitters", 0, false, ({ scenario }) => scenario.transmitters.length),
    figure("erp", 2, false, ({ scenario }) => scenario.transmitters.reduce((sum, { erp_kw }) => sum + erp_kw, 0)),
    figure("bitRate", 2, false, ({ scenario }) => scenario.system.bit_rate_mbps),
  ].filter((row) => row.before !== null || row.after !== null);
}

/** Zones are matched by name; one that a side lacks has no figure there. */
export function zoneFigures(before: Side, after: Side, count: keyof Counts): Figure[] {
  const read = ({ scenario, summary }: Side, name: string) => {
    if (!summary) return scenario.zones.some((zone) => zone.name === name) ? 0 : null;
    return summary.zones.find((zone) => zone.name === name)?.[count] ?? null;
  };
  const percent = count.endsWith("_percent");
  const names = new Set(
    [after, before]
      .flatMap(({ summary }) => summary?.zones ?? [])
      .filter((zone) => zone[count] !== null)
      .map(({ name }) => name),
  );
  return [...names].map((key) => ({
    key,
    before: read(before, key),
    after: read(after, key),
    decimals: percent ? 1 : 0,
    percent,
  }));
}
