import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export interface Server {
  url: Promise<string>;
  stop(): Promise<void>;
}

const LAUNCHER = resolve(import.meta.dirname, "../../sfnplan");
const GRACE_MS = 10_000;

/** Starts the product in an empty workspace. It can be stopped whether or not it ever became ready. */
export function startServer(
  reference: string,
  scenarios: string[] = [],
  settings: Record<string, string> = {},
): Server {
  const home = mkdtempSync(join(tmpdir(), "sfnplan-e2e-"));
  const child = spawn(LAUNCHER, ["serve", "--port", "0", ...scenarios], {
    env: { ...process.env, SFNPLAN_HOME: home, SFNPLAN_TERRAIN: resolve(reference, "terrain/campinas"), ...settings },
    stdio: ["ignore", "pipe", "inherit"],
    // Its own process group, so that stopping it also stops a build that the launcher started.
    detached: true,
  });
  const closed = new Promise((done) => child.once("close", done));

  const url = new Promise<string>((ready, fail) => {
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
      // A chunk may end in the middle of the port.
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output);
      if (address) ready(address[0]);
    });
    child.once("error", fail);
    child.once("close", (code) => fail(new Error(`The server ended with ${code} before it was ready.\n${output}`)));
  });

  function signal(name: NodeJS.Signals) {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, name);
    } catch {
      // It has already ended.
    }
  }

  // Ctrl-C does not reach another process group, and skips the test's own clean-up.
  async function interrupted() {
    await stop();
    // Vitest replaces process.exit, and other handlers would swallow a gentler signal.
    process.kill(process.pid, "SIGKILL");
  }
  process.on("SIGINT", interrupted).on("SIGTERM", interrupted);

  async function stop() {
    signal("SIGTERM");
    const timer = setTimeout(() => signal("SIGKILL"), GRACE_MS);
    await closed;
    clearTimeout(timer);
    rmSync(home, { recursive: true, force: true });
    process.off("SIGINT", interrupted).off("SIGTERM", interrupted);
  }

  return { url, stop };
}
