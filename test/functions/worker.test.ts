import type { Page } from "playwright-core";
import { expectWithin, referenceCase } from "../host/cases";
import { type Call, type Host, withHost } from "../host/host";

const { model, block, K, T, put } = referenceCase("paper-heston-T1");
const compare: Call = ["COMPARE", model, block, K, T, 1e-8];

const sequence = (length: number, from: number, step: number) =>
  Array.from({ length }, (_, index) => from + index * step);
/** Minutes of work: short-dated Variance Gamma needs the longest series. */
const slowSets = [
  ["S0", "sigma", "theta", "nu"],
  ...sequence(10_000, 0.1, 1e-5).map((sigma) => [100, sigma, -0.14, 0.2]),
];
const slowCheck: Call = ["CHECK", "VG", slowSets, 100, [sequence(20, 0.05, 0.001)], 1e-9];
const slowSurface: Call = ["PUT", "VG", slowSets, 100, [sequence(25, 0.05, 0.001)], 1e-9];

const BROKEN_WORKERS: [string, (page: Page) => Promise<unknown>][] = [
  ["is missing from the browser", (page) => page.addInitScript("delete window.Worker")],
  ["cannot be fetched", (page) => page.context().route("**/cell-worker*", (r) => r.abort())],
];

/** Starts `slow`, has `quick` answered while it runs, then cancels it. */
async function interrupt(host: Host, slow: Call, quick: Call) {
  const run = async (text: string) => {
    const [slow, quick] = JSON.parse(text);
    const excel = (window as any).__host;
    const [{ id, cells }] = excel.start([slow]);
    const meanwhile = await excel.call(...quick);
    const wasRunning = !excel.answered.includes(id);
    excel.cancel(id);
    return { meanwhile, wasRunning, canceled: await cells };
  };
  const outcome = await host.page.evaluate(run, JSON.stringify([slow, quick]));
  expect(outcome.wasRunning).toBe(true);
  expect(outcome.canceled).toEqual([[{ error: "#N/A", message: "The calculation was canceled." }]]);
  expectWithin(outcome.meanwhile[1][5], put, 1e-8);
  expect(host.errors).toEqual([]);
}

test("the worker starts with the first call that needs it, and serves the later ones", () =>
  withHost({}, async (host) => {
    await host.call("PUT", model, block, K, T);
    expect(host.page.workers()).toHaveLength(0);
    await host.callMany([compare, compare]);
    expect(host.page.workers()).toHaveLength(1);
    expect(host.requests.filter((url) => url.includes("cell-tasks"))).toEqual([]);
  }));

test.each([
  ["in the worker", slowCheck],
  ["on the runtime's thread", slowSurface],
])("a long call %s lets others through, and can be canceled", (_where, slow) =>
  withHost({}, (host) => interrupt(host, slow, compare)),
);

test.each(BROKEN_WORKERS)(
  "if the worker %s, its calls run in slices on the runtime's thread",
  (_fault, prepare) => withHost({ prepare }, (host) => interrupt(host, slowCheck, compare)),
);
