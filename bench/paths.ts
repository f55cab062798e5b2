import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { duration, inPage, type Params, printTable, requireAccurate, spaced } from "./support";

const BLACK = { S0: 100, r: 0.05, sigma: 0.25 };
const HESTON = { S0: 100, r: 0.05, v0: 0.04, kappa: 2, theta: 0.05, xi: 0.5, rho: -0.7 };
const NIG = { S0: 100, r: 0.05, q: 0.02, alpha: 15, beta: -5, delta: 0.5 };
/** The two sides take turns, and each keeps its best, so that a busy moment favours neither. */
const TURNS = 3;

interface Workload {
  readonly label: string;
  readonly call: [name: string, ...given: unknown[]];
  /** The price at K = 100 by another method, and how near we must come. */
  readonly exact: number;
  readonly eps: number;
  readonly rounds: number;
  readonly peer?: string;
}

/** A put for a year, with the middle strike at 100. */
function put(
  type: string,
  model: string,
  params: Params,
  strikes: number,
  ...rest: unknown[]
): unknown[] {
  const column = strikes === 1 ? [[100]] : spaced(strikes, 90, 110).map((strike) => [strike]);
  const cells = rest.map((value) => (value === null ? null : [[value]]));
  return [[[type]], [[model]], Object.entries(params), column, [[1]], ...cells];
}

const bermudan = (strikes: number): Omit<Workload, "label"> => ({
  call: ["BERMUDAN", ...put("put", "BS", BLACK, strikes, 12, null, null)],
  exact: 7.9249023935,
  eps: 1e-6,
  rounds: 400,
});
const hestonAmerican = (strikes: number): Omit<Workload, "label"> => ({
  call: ["AMERICAN", ...put("put", "Heston", HESTON, strikes, null, null)],
  exact: 6.28811,
  eps: 1e-3,
  rounds: 4,
});

const WORKLOADS: readonly Workload[] = [
  { label: "Bermudan, BS, 12 dates, at 1e-8 of K", ...bermudan(1), peer: "bermudan" },
  { label: "The same for 101 strikes", ...bermudan(101) },
  { label: "American, Heston, at 1e-5 of K", ...hestonAmerican(1), peer: "hestonAmerican" },
  { label: "The same for 101 strikes", ...hestonAmerican(101), rounds: 1 },
  {
    label: "American, BS, at 1e-5 of K",
    call: ["AMERICAN", ...put("put", "BS", BLACK, 1, null, null)],
    exact: 7.97448235,
    eps: 1e-3,
    rounds: 50,
    peer: "american",
  },
  {
    label: "Daily barrier, NIG, at 1e-6 of K",
    call: ["BARRIER", ...put("out put", "NIG", NIG, 1, 80, "", "daily", null, 1e-4, null)],
    exact: 1.88148753,
    eps: 1e-4,
    rounds: 3,
  },
];

/** Each workload's engine and microseconds. A system package installs for the system's Python. */
function timeQuantLib(): string[][] {
  const script = join(__dirname, "quantlib/paths.py");
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, [script], { encoding: "utf8" });
    if (status === 0) return stdout.split("\n").map((line) => line.split(" "));
  }
  return [];
}

/** The best of its rounds, from the call to its cells, through the worker. Nothing is cached. */
async function timeOurs(
  page: Page,
  { label, call, exact, eps, rounds }: Workload,
): Promise<number> {
  const [name, ...given] = call;
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const { milliseconds, cells } = await inPage<{ milliseconds: number; cells: number[][] }>(
      page,
      "once",
      name,
      given,
    );
    requireAccurate(label, Math.abs(cells[cells.length >> 1][0] - exact), eps);
    best = Math.min(best, 1000 * milliseconds);
  }
  return best;
}

export async function paths(page: Page): Promise<void> {
  const ours = WORKLOADS.map(() => Infinity);
  const peer: string[][] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    peer.push(...timeQuantLib());
    for (const [index, workload] of WORKLOADS.entries()) {
      ours[index] = Math.min(ours[index], await timeOurs(page, workload));
    }
  }
  const rows = WORKLOADS.map(({ label, peer: name }, index) => {
    const [theirs] = peer
      .filter(([workload]) => workload === name)
      .sort((first, second) => Number(first[2]) - Number(second[2]));
    if (!theirs) return [label, duration(ours[index]), name ? "not installed" : "", ""];
    const ratio = Number(theirs[2]) / ours[index];
    const verdict =
      ratio >= 1 ? `${ratio.toFixed(1)}x faster` : `${(1 / ratio).toFixed(0)}x slower`;
    return [label, duration(ours[index]), `${duration(Number(theirs[2]))} (${theirs[1]})`, verdict];
  });
  printTable("Early exercise and barriers", ["Workload", "cos-pricer", "QuantLib", "Ratio"], rows);
}
