import { existsSync } from "node:fs";
import type { Page } from "playwright-core";
import { DAX_FILE, daxQuotes, referenceFile } from "../test/core/thirdParty";
import { type PeerTime, withQuantLib } from "./quantlib";
import {
  bestTime,
  duration,
  exactGreeks,
  exactPuts,
  HESTON,
  inPage,
  printTable,
  putArguments,
  requireAccurate,
  spaced,
} from "./support";

const CHAIN = spaced(101, 70, 130);
const MATURITIES = [30, 60, 90, 180, 270, 360, 540, 720, 1080, 1800].map((days) => days / 360);
const DAX_START = { v0: 0.1, kappa: 1, theta: 0.1, xi: 0.5, rho: -0.5 };
/** The two sides take turns, and each keeps its best, so that a busy moment favours neither. */
const TURNS = 3;
/** That of the differences which check them. */
const GREEK_ACCURACY = 1e-5;
const DAX_MINIMUM = 177.233;

const WORKLOADS = [
  { label: "One put", peer: "single", strikes: [100], maturities: [1], rule: "chernoff" },
  {
    label: "One put",
    peer: "single",
    engine: "cos",
    strikes: [100],
    maturities: [1],
    rule: "markov",
  },
  { label: "101 strikes", peer: "chain", strikes: CHAIN, maturities: [1], rule: "chernoff" },
  { label: "101 strikes", peer: "chain", strikes: CHAIN, maturities: [1], rule: "markov" },
  {
    label: "10 maturities x 101 strikes",
    peer: "surface",
    strikes: CHAIN,
    maturities: MATURITIES,
    rule: "chernoff",
  },
];

/** The eleven columns that GREEKS gives for Heston. */
function timeGreeks(page: Page): Promise<number> {
  const calls = [[[["put"]], ...putArguments("Heston", HESTON, CHAIN, [1], "chernoff")]];
  const expected = exactGreeks(HESTON, CHAIN, 1);
  return bestTime(page, "A Greek", { name: "GREEKS", calls, expected }, GREEK_ACCURACY);
}

async function timeDaxFit(page: Page): Promise<number> {
  const { spot, quotes } = daxQuotes();
  const table = [["K", "T", "vol", "r"], ...quotes.map(({ K, T, vol, r }) => [K, T, vol, r])];
  const call = [[["Heston"]], table, Object.entries({ S0: spot, ...DAX_START }), null];
  let best = Infinity;
  for (let round = 0; round < 15; round++) {
    const fit = await inPage<{ milliseconds: number; cells: [string, number][] }>(
      page,
      "once",
      "CALIBRATE",
      call,
    );
    const sumOfSquares = quotes.length * (100 * Object.fromEntries(fit.cells).rmse) ** 2;
    requireAccurate("The DAX fit", Math.abs(sumOfSquares - DAX_MINIMUM), 1e-3);
    best = Math.min(best, 1000 * fit.milliseconds);
  }
  return best;
}

function row(label: string, ours: number, theirs: PeerTime[]): string[] {
  const [fastest] = [...theirs].sort((first, second) => first.microseconds - second.microseconds);
  if (!fastest) return [label, duration(ours), "not installed", ""];
  const ratio = fastest.microseconds / ours;
  const verdict = ratio >= 1 ? `${ratio.toFixed(1)}x faster` : `${(1 / ratio).toFixed(1)}x slower`;
  return [label, duration(ours), `${duration(fastest.microseconds)} (${fastest.engine})`, verdict];
}

async function compare(page: Page, hasDax: boolean, timePeer: () => PeerTime[]): Promise<void> {
  const peer: PeerTime[] = [];
  const ours = WORKLOADS.map(() => Infinity);
  let ourGreeks = Infinity;
  let ourFit = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    peer.push(...timePeer());
    for (const [index, { label, strikes, maturities, rule }] of WORKLOADS.entries()) {
      const calls = [putArguments("Heston", HESTON, strikes, maturities, rule)];
      const expected = exactPuts("Heston", HESTON, strikes, maturities);
      ours[index] = Math.min(ours[index], await bestTime(page, label, { calls, expected }));
    }
    ourGreeks = Math.min(ourGreeks, await timeGreeks(page));
    if (hasDax) ourFit = Math.min(ourFit, await timeDaxFit(page));
  }

  const theirs = (name: string, only?: string): PeerTime[] =>
    peer.filter(({ workload, engine }) => workload === name && engine === (only ?? engine));
  const rows = WORKLOADS.map(({ label, rule, peer: name, engine }, index) =>
    row(`${label}, ${rule}`, ours[index], theirs(name, engine)),
  );
  rows.push(row("All Greeks of 101 strikes, against prices alone", ourGreeks, theirs("chain")));
  const label = "Heston fit to the DAX surface";
  rows.push(
    hasDax ? row(label, ourFit, theirs("dax")) : [label, "needs COS_REFERENCE_DIR", "", ""],
  );
  printTable("Heston at 1e-8", ["Workload", "cos-pricer", "QuantLib", "Ratio"], rows);
}

export function againstQuantLib(page: Page, withPeer: boolean): Promise<void> {
  const hasDax = !!process.env.COS_REFERENCE_DIR && existsSync(referenceFile(DAX_FILE));
  if (!withPeer) return compare(page, hasDax, () => []);
  const daxFile = hasDax ? referenceFile(DAX_FILE) : undefined;
  return withQuantLib(daxFile, (timePeer) => compare(page, hasDax, timePeer));
}
