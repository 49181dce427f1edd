import type { Path } from "./api";

export type XY = [x: number, y: number];

const FRESNEL_STEPS = 48;

/** A path's lines in km and m, over an Earth that bulges so that rays are straight. */
export function profileLines(path: Path) {
  const [lengthKm = 0, rxGroundM = 0] = path.profile.at(-1) ?? [];
  const bulgeM = (km: number) => (500 * km * (lengthKm - km)) / path.earth_radius_km;
  const tx: XY = [0, (path.profile[0]?.[1] ?? 0) + path.tx_height_m];
  const rx: XY = [lengthKm, rxGroundM + path.rx_height_m];
  // Once round the ellipse, in steps that are finer at its ends.
  const fresnel = Array.from({ length: 2 * FRESNEL_STEPS }, (_, step): XY => {
    const angle = (Math.PI * step) / FRESNEL_STEPS;
    const share = (1 - Math.cos(angle)) / 2;
    const radiusM = (Math.sqrt(path.wavelength_m * 1000 * lengthKm) / 2) * Math.sin(angle);
    return [share * lengthKm, tx[1] + share * (rx[1] - tx[1]) + radiusM];
  });
  return {
    tx,
    rx,
    fresnel,
    bulge: path.profile.map(([km]): XY => [km, bulgeM(km)]),
    ground: path.profile.map(([km, groundM]): XY => [km, groundM + bulgeM(km)]),
    clutter: path.profile.map(([km, groundM, clutterM]): XY => [km, groundM + clutterM + bulgeM(km)]),
    edges: path.edges.map((edge): XY => [edge.distance_km, edge.altitude_m + bulgeM(edge.distance_km)]),
  };
}

/** From the least value to the greatest, widened by a share at each end, and never of no length. */
export function span(values: number[], margin: number, least: number): XY {
  const low = Math.min(...values);
  const length = Math.max(Math.max(...values) - low, least);
  return [low - margin * length, low + (1 + margin) * length];
}

/** Round values, at most `count` steps of them. */
export function ticks([low, high]: XY, count: number): number[] {
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The part of a line, whose x rises, between two values of x. */
export function clipped(line: XY[], [low, high]: XY): XY[] {
  return line.flatMap(([x, y], index): XY[] => {
    const [x0, y0] = line[index - 1] ?? [x, y];
    const cuts = [low, high]
      .filter((end) => x0 < end && end < x)
      .map((end): XY => [end, y0 + ((y - y0) * (end - x0)) / (x - x0)]);
    return x >= low && x <= high ? [...cuts, [x, y]] : cuts;
  });
}
