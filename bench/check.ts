import { execFileSync } from "node:child_process";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { finish } from "../src/core/job";
import { loadKernelNow } from "../src/core/kernel/kernel";
import { check } from "../src/sheet/formulas/check";
import { between, SEED } from "../test/core/arbitraries";
import { duration, inPage, printTable } from "./support";

/** Heston sets as a desk calibrates them. */
function sheet(rows: number): unknown[][] {
  const set = fc.tuple(
    between(0.0064, 0.2),
    between(0.3, 5),
    between(0.0144, 0.12),
    between(0.2, 1.2),
    between(-0.9, 0.15),
    between(80, 120),
    fc.constantFrom(7 / 365, 1 / 12, 0.25, 0.5, 1, 2, 5),
  );
  const sets = fc.sample(set, { numRuns: rows, seed: SEED, unbiased: true });
  const header = ["name", "S0", "v0", "kappa", "theta", "xi", "rho", "K", "T"];
  return [header, ...sets.map((values, index) => [`Set ${index + 1}`, 100, ...values])];
}

export async function audit(page: Page): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const count of [1_000, 10_000]) {
    const call = [[["Heston"]], sheet(count), null, null, null, null];
    const run = await inPage<{ milliseconds: number; stall: number; cells: string[][] }>(
      page,
      "once",
      "CHECK",
      call,
    );
    const decided = run.cells.filter(([, verdict]) => verdict === "ok" || verdict === "misprices");
    if (decided.length !== count)
      throw new Error(`CHECK decided ${decided.length} of ${count} sets.`);
    const memory = execFileSync(process.execPath, [...process.execArgv, __filename, String(count)]);
    const time = 1000 * run.milliseconds;
    rows.push([
      count,
      duration(time),
      duration(time / count),
      `${run.stall.toFixed(0)} ms`,
      `${memory} MB`,
    ]);
  }
  printTable(
    "CHECK on Heston sets",
    ["Rows", "Time", "Per row", "Longest hold on the thread", "Memory"],
    rows,
  );
}

// A page cannot see its worker's memory, so this runs the same code in a process of its own and
// prints how far that process's peak rose.
if (require.main === module) {
  const table = sheet(Number(process.argv[2]));
  loadKernelNow();
  const before = process.memoryUsage.rss();
  finish(check({}, [["Heston"]], table, null, null, null, null));
  process.stdout.write(((1024 * process.resourceUsage().maxRSS - before) / 1e6).toFixed(0));
}
