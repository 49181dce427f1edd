/** A request that failed. With no status, no answer came at all. */
export class Problem extends Error {
  readonly status: number | null;

  constructor(status: number | null, detail: string) {
    super(detail);
    this.status = status;
  }
}

/** Reads a problem+json body. A proxy in between may send anything, so the status is the fallback. */
export function parseProblem(status: number, body: string): Problem {
  try {
    const { detail, title } = JSON.parse(body);
    const text = [detail, title].find((value) => typeof value === "string" && value !== "");
    return new Problem(status, text ?? `HTTP ${status}`);
  } catch {
    return new Problem(status, `HTTP ${status}`);
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
