// The download buttons, against a local server that stands in for Copernicus and IBGE.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inBrowser } from "./suite";

const { SFNPLAN_REFERENCE = "", SFNPLAN_SCREENSHOTS } = process.env;
const ring = [
  [-47.2, -22.8],
  [-47.1, -22.8],
  [-47.1, -22.7],
  [-47.2, -22.8],
];

/** A reference tile, cut as Copernicus cuts them. */
function tile(name: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "sfnplan-tile-"));
  try {
    const [from, to] = [join(SFNPLAN_REFERENCE, `terrain/campinas/${name}.hgt`), join(folder, "tile.tif")];
    execFileSync("gdal_translate", ["-q", "-ot", "Float32", "-srcwin", "0", "0", "1200", "1200", from, to]);
    return readFileSync(to);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const mirror = createServer(({ url = "" }, response) => {
  const corner = /COG_30_(S2[34])_00_(W04[78])_00_DEM\.tif$/.exec(url);
  const geometry = { type: "Polygon", coordinates: [ring] };
  if (corner) response.end(tile(`${corner[1]}${corner[2]}`));
  else if (url.endsWith("/localidades/municipios/3536505")) response.end('{"id": 3536505, "nome": "Paulínia"}');
  else if (url.includes("/malhas/municipios/3536505?"))
    response.end(
      JSON.stringify({
        type: "FeatureCollection",
        features: [{ type: "Feature", properties: { codarea: "3536505" }, geometry }],
      }),
    );
  else response.writeHead(404).end();
});

async function emptyLibraryAndMirror() {
  await new Promise<void>((ready) => mirror.listen(0, "127.0.0.1", ready));
  const url = `http://127.0.0.1:${(mirror.address() as AddressInfo).port}`;
  return { SFNPLAN_TERRAIN: "", SFNPLAN_COPERNICUS_URL: url, SFNPLAN_IBGE_URL: url };
}

inBrowser(
  "downloads in the browser",
  (session) => {
    afterAll(() => void mirror.close());
    const button = (name: string) => session.page.getByRole("button", { name, exact: true });

    async function screen(name: string) {
      if (!SFNPLAN_SCREENSHOTS) return;
      await session.page.locator(".map-pane[aria-busy=false]").waitFor();
      await session.page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `download-${name}.png`) });
    }

    test("a new project gets its area from IBGE, and then its terrain", async () => {
      const { page, url } = session;
      const { id } = await (await page.request.post(`${url}/api/projects`, { data: { name: "Paulínia" } })).json();
      await page.goto(`${url}/#project=${id}`);
      await page.getByLabel("IBGE code").fill("3536505");
      await button("Download from IBGE").click();
      await page.locator(".banner", { hasText: "Now download the terrain" }).waitFor();
      await page.getByRole("tabpanel").getByText("S23W048").waitFor();
      await screen("area");
      await button("Download terrain").click();
      await page.getByText("2 downloaded, 0 already there").waitFor();
      await page.locator(".banner", { hasText: "add a transmitter" }).waitFor();
      await screen("project");
    });

    test("one click replaces an example's stand-in terrain", async () => {
      const { page, url } = session;
      await page.goto(`${url}/#scenario=campinas`);
      await page.locator(".stand-in").waitFor();
      await screen("stand-in");
      await button("Download real terrain").click();
      await page.getByText("2 downloaded, 2 already there").waitFor();
      await page.locator(".credits", { hasText: "Copernicus WorldDEM-90" }).waitFor();
      expect(await page.locator(".stand-in").count()).toBe(0);
      await screen("real");
    });
  },
  emptyLibraryAndMirror,
);
