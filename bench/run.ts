// Times the production build in Chromium. Name sections to run only those; "ours" is the
// comparison without QuantLib's side.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { withHost } from "../test/host/host";
import { books } from "./book";
import { calibration } from "./calibration";
import { eachModel, filledDownCells, growth, slowestPrice } from "./cells";
import { audit } from "./check";
import { holds } from "./holds";
import { paths } from "./paths";
import { againstQuantLib } from "./peer";
import { duration, printTable, requireAccurate } from "./support";

/** From the start of navigation until office.js hands Excel the first result. */
async function firstPrice(): Promise<void> {
  const script = `window.__first = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve))
    .then(async () => { while (!__host.isReady) await new Promise((resolve) => setTimeout(resolve)); })
    .then(() => __host.callMany([["PUT", "BS", "S0=100; sigma=0.2", 100, 1, 1e-9]]))
    .then(([[[put]]]) => ({ put, milliseconds: performance.now() }))`;
  const times: number[] = [];
  for (let round = 0; round < 5; round++) {
    const { put, milliseconds } = await withHost(
      { prepare: (page) => page.addInitScript(script) },
      ({ page }) => page.evaluate<{ put: number; milliseconds: number }>("__first"),
    );
    requireAccurate("The first price", Math.abs(put - 7.965567455405797), 1e-9);
    times.push(1000 * milliseconds);
  }
  const median = times.sort((a, b) => a - b)[2];
  printTable("Page load to first price", ["Median of 5 cold starts"], [[duration(median)]]);
}

const SECTIONS: Record<string, (page: Page) => Promise<void>> = {
  quantlib: (page) => againstQuantLib(page, true),
  ours: (page) => againstQuantLib(page, false),
  cells: filledDownCells,
  growth,
  models: eachModel,
  slowest: slowestPrice,
  check: audit,
  calibration,
  paths,
  book: books,
  holds,
  load: firstPrice,
};

async function main(asked: string[]): Promise<void> {
  const known = Object.keys(SECTIONS);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is no section. Use any of: ${known.join(", ")}.`);
  await withHost({}, async ({ page }) => {
    const browser = page.context().browser()?.version();
    console.log(
      `${cpus().length} x ${cpus()[0].model}, Chromium ${browser}, Node ${process.version}`,
    );
    await page.evaluate(readFileSync(join(__dirname, "page.js"), "utf8"));
    for (const name of asked.length > 0 ? asked : known.filter((name) => name !== "ours")) {
      await SECTIONS[name](page);
    }
  });
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
