import { request, scenarioPath } from "../api/client";
import type { Layer, Place, PointReport, Text } from "../api/types";

export interface Budget {
  erp_dbk: number | null;
  antenna_db: number | null;
  free_space_db: number;
  excess_db: number;
  diffraction_db: number;
  conversion_db: number;
  field_dbuvm: number | null;
  discrimination_db: number;
  noise_dbuvm: number;
  cn_db: number | null;
}

export interface Path {
  name: string;
  tx_height_m: number;
  rx_height_m: number;
  wavelength_m: number;
  earth_radius_km: number;
  profile: [km: number, groundM: number, clutterM: number][];
  edges: { distance_km: number; altitude_m: number; nu: number; loss_db: number }[];
  budget: Budget;
}

export interface ReceiverWindow {
  opens_us: number;
  closes_us: number;
  shares: [us: number, share: number][];
}

export interface Inspection {
  report: PointReport;
  exposure_ratio: number;
  /** Null where no signal arrives. */
  window: ReceiverWindow | null;
  /** Those of the transmitters, and then of the interferers. */
  paths: Path[];
}

export interface Comparison {
  changes: Record<"gained" | "lost" | "kept" | "never", { area_km2: number; population: number | null }> | null;
  layer: Layer | null;
  notices: Text[];
}

export const insight = {
  inspect: (id: string, { lat, lon }: Place, signal: AbortSignal) =>
    request<Inspection>(`${scenarioPath(id)}/inspection?lat=${lat.toFixed(6)}&lon=${lon.toFixed(6)}`, { signal }),

  compare: (id: string, baseline: string, signal: AbortSignal) =>
    request<Comparison>(`${scenarioPath(id)}/comparisons/${encodeURIComponent(baseline)}`, { signal }),

  baseMap: (signal: AbortSignal) => request<{ tiles: string; credit: string }>("/api/base-map", { signal }),

  projects: (signal: AbortSignal) => request<{ projects: { id: string; name: string }[] }>("/api/projects", { signal }),

  /** Null while the project has problems. */
  viewOf: async (project: string, signal: AbortSignal) =>
    (await request<{ view: string | null }>(`/api/projects/${encodeURIComponent(project)}`, { signal })).view,
};
