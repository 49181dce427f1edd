import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = [process.env.CHROMIUM || ["chromium", "chromium-browser", "google-chrome"]].flat();
  return candidates.flatMap((name) => [name, ...folders.map((folder) => join(folder, name))]).find(existsSync);
}

export function launch(executablePath: string): Promise<Browser> {
  // WebGL in software, as test machines have no GPU.
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}

export interface Traffic {
  /** Console errors, exceptions, and failed or foreign requests. */
  faults: string[];
  /** The paths that were answered with success. */
  loaded: string[];
}

export function watch(page: Page, origin: string): Traffic {
  const faults: string[] = [];
  const loaded: string[] = [];
  page.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`exception: ${error.message}`));

  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.type()} ${dialog.message()}`);
    dialog.dismiss();
  });

  const context = page.context();
  context.on("request", (request) => {
    const url = new URL(request.url());
    if (url.protocol !== "data:" && url.origin !== origin) faults.push(`foreign request: ${url}`);
  });
  context.on("requestfailed", (request) => {
    const reason = request.failure()?.errorText;
    // The client itself aborts the requests that it no longer needs.
    if (reason !== "net::ERR_ABORTED") faults.push(`${reason}: ${request.url()}`);
  });
  context.on("response", (response) => {
    if (response.status() >= 400) faults.push(`HTTP ${response.status()}: ${response.url()}`);
    else loaded.push(new URL(response.url()).pathname);
  });
  return { faults, loaded };
}
