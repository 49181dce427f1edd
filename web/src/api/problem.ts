/** A request that failed. With no status, no answer came at all. */
export class Problem extends Error {
  readonly status: number | null;
  /** The message in Portuguese, where the server gave one. */
  readonly pt: string;

  constructor(status: number | null, detail: string, pt?: string | null) {
    super(detail);
    this.status = status;
    this.pt = pt ?? detail;
  }
}

/** Reads a problem+json body. A proxy in between may send anything, so the status is the fallback. */
export function parseProblem(status: number, body: string): Problem {
  try {
    const { detail, detail_pt, title } = JSON.parse(body);
    const text = [detail, title].find((value) => typeof value === "string" && value !== "");
    return new Problem(status, text ?? `HTTP ${status}`, typeof detail_pt === "string" ? detail_pt : null);
  } catch {
    return new Problem(status, `HTTP ${status}`);
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
