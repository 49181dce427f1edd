import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { findChromium, launch, type Traffic, watch } from "./browser";
import { type Server, startServer } from "./server";

const { CI, SFNPLAN_REFERENCE, SFNPLAN_URL } = process.env;

export interface Session {
  page: Page;
  traffic: Traffic;
  url: string;
  /** For the steps' own files, and removed after them. */
  folder: string;
  /** Addresses outside the server that the page may ask for, by how they begin. */
  allowed: string[];
}

function missingPrerequisite(): string | null {
  if (!findChromium()) return "no Chromium was found: put it on PATH, or set CHROMIUM";
  if (SFNPLAN_REFERENCE && existsSync(join(SFNPLAN_REFERENCE, "terrain/campinas"))) return null;
  return "SFNPLAN_REFERENCE does not name a folder that holds terrain/campinas";
}

/**
 * Steps on one page of a real browser, each of which fails on any console error or alert. `session` is filled before
 * the first. SFNPLAN_URL points them at a running server. `scenarios` writes files for a new one to serve.
 */
export function inBrowser(
  name: string,
  steps: (session: Session) => void,
  settings?: () => Promise<Record<string, string>>,
  scenarios?: (folder: string) => string[],
): void {
  if (SFNPLAN_URL && (settings || scenarios)) {
    test(name, ({ skip }) => skip("it needs a server started with its own settings"));
    return;
  }
  const missing = missingPrerequisite();
  if (missing !== null) {
    test(name, ({ skip }) => {
      if (CI !== undefined) throw new Error(`The browser test must run in CI, but ${missing}.`);
      skip(missing);
    });
    return;
  }

  describe(name, () => {
    const session = {} as Session;
    let server: Server | undefined;
    let browser: Browser | undefined;

    beforeAll(async () => {
      session.folder = mkdtempSync(join(tmpdir(), "sfnplan-steps-"));
      session.allowed = [];
      const environment = await settings?.();
      if (!SFNPLAN_URL) server = startServer(SFNPLAN_REFERENCE as string, scenarios?.(session.folder), environment);
      session.url = new URL(SFNPLAN_URL || (await (server as Server).url)).origin;
      browser = await launch(findChromium() as string);
      session.page = await browser.newPage({ locale: "en-US", viewport: { width: 1366, height: 768 } });
      session.page.setDefaultTimeout(120_000);
      session.traffic = watch(session.page, session.url);
    });

    afterAll(async () => {
      await Promise.all([browser?.close(), server?.stop()]);
      rmSync(session.folder, { recursive: true, force: true });
    });

    afterEach(async () => {
      const isAllowed = (fault: string) => session.allowed.some((url) => fault.startsWith(`foreign request: ${url}`));
      expect(session.traffic.faults.filter((fault) => !isAllowed(fault))).toEqual([]);
      expect(await session.page.getByRole("alert").allInnerTexts()).toEqual([]);
    });

    steps(session);
  });
}
