// Each function once through office.js, with every argument in use, so that none is lost or swapped.
import { blockOf, byLabel, expectWithin, referenceCase } from "../host/cases";
import { type Host, openHost } from "../host/host";
import greeks from "../reference/greeks.json";
import moments from "../reference/moments.json";
import prices from "../reference/prices.json";

let host: Host;
beforeAll(async () => void (host = await openHost()));
afterAll(() => host?.close());
afterEach(() => expect(host.errors).toEqual([]));

const heston = referenceCase("paper-heston-T1");
const merton = referenceCase("paper-M1");
const bs = referenceCase("paper-bs");
const desk: any = prices.find((c: any) => c.tag === "desk" && c.model === "heston" && c.r > 0);
const errorCell = (error: string, pattern: RegExp) => ({
  error,
  message: expect.stringMatching(pattern),
});

test("PUT and CALLPRICE are within eps", async () => {
  const inputs = [desk.model, blockOf(desk), desk.K, desk.T, 1e-8, "rule=chernoff"];
  const [[[put]], [[call]]] = await host.callMany([
    ["PUT", ...inputs],
    ["CALLPRICE", ...inputs],
  ]);
  expectWithin(put, desk.put, 1e-8);
  expectWithin(call, desk.call, 1e-8);
});

test("PRICE prices a column of types", async () => {
  const types = ["put", "call", "digitalPut", "digitalCall"];
  const column = types.map((type) => [type]);
  const cells = await host.call(
    "PRICE",
    column,
    desk.model,
    blockOf(desk),
    desk.K,
    desk.T,
    1e-8,
    6,
  );
  expect(cells).toHaveLength(4);
  types.forEach((type, row) => expectWithin(cells[row][0], desk[type], 1e-8));
});

test("strikes against maturities spill a surface, in which a bad cell spoils only itself", async () => {
  const strikes = [[100], [null], ["abc"], [{ error: "#N/A" }]];
  const cells = await host.call("PUT", "Heston", heston.block, strikes, [[1, "10Y"]], 1e-8);
  expectWithin(cells[0][0], heston.put, 1e-8);
  expectWithin(cells[0][1], referenceCase("paper-heston-T10").put, 1e-8);
  const [text, error] = [errorCell("#VALUE!", /K.*abc/), errorCell("#VALUE!", /K.*#N\/A/)];
  expect(cells.slice(1)).toEqual([
    ["", ""],
    [text, text],
    [error, error],
  ]);
});

test("a header above several parameter sets gives a column of prices", async () => {
  const table = [
    ["S0", "sigma"],
    [100, 0.2],
    [200, 0.2],
  ];
  const [[first], [second]] = await host.call("PUT", "BS", table, [[100], [200]], 1, 1e-9);
  expectWithin(first, bs.put, 1e-9);
  expectWithin(second, 2 * bs.put, 1e-9);
});

test("EXPLAIN reports the method that was asked for, and spills a refusal as text", async () => {
  const [rows, refusal] = await host.callMany([
    ["EXPLAIN", "Heston", heston.block, 100, 1, 1e-7, "order=6"],
    ["EXPLAIN", "Hestn", heston.block, 100, 1],
  ]);
  const explanation = byLabel(rows);
  expect(explanation).toMatchObject({ status: "proved", rule: "markov", order: 6 });
  expectWithin(explanation.put, heston.put, explanation.errorBound);
  expect(explanation.errorBound).toBeLessThanOrEqual(1e-7);
  expect(refusal.flat()).toContainEqual(expect.stringContaining("Heston"));
});

test("the terms option sums exactly that many, and promises nothing", async () => {
  const rows = await host.call("EXPLAIN", "Heston", heston.block, 100, 1, 1e-7, "terms=20");
  expect(byLabel(rows)).toMatchObject({ status: "unchecked", terms: 20 });
});

test("PARAMS lists the models, and each block that it gives can be priced", async () => {
  const models = ["BS", "Laplace", "Merton", "Kou", "VG", "NIG", "CGMY", "Heston", "Bates"];
  const [list, ...blocks] = await host.callMany([
    ["PARAMS"],
    ...models.map((model): [string, string] => ["PARAMS", model]),
  ]);
  expect(list.map(([name]) => name)).toEqual(expect.arrayContaining(models));
  const puts = await host.callMany(models.map((model, i) => ["PUT", model, blocks[i], 100, 1]));
  for (const [[put]] of puts) expect(put).toBeGreaterThan(0);
});

test("MOMENT and CUMULANT take a range of orders", async () => {
  const reference: any = moments.find(({ id }) => id === "paper-heston-T10");
  const inputs = ["Heston", blockOf(reference), reference.T, [[4, 16]]];
  const [[central], [cumulants]] = await host.callMany([
    ["MOMENT", ...inputs],
    ["CUMULANT", ...inputs],
  ]);
  [4, 16].forEach((order, index) => {
    expectWithin(central[index] / reference.centralMoments[order], 1, 1e-10);
    expectWithin(cumulants[index] / reference.cumulants[order], 1, 1e-10);
  });
});

test("DENSITY is the normal density under Black-Scholes", async () => {
  const [[density]] = await host.call("DENSITY", "BS", bs.block, 0.1, 4, 1e-9, "rule=chernoff");
  const variance = 0.2 ** 2 * 4;
  const normal = Math.exp(-(0.1 ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  expectWithin(density, normal, 1e-8);
});

test("GREEKS spills a header and the derivatives", async () => {
  const reference: any = greeks.find(({ model, tag }) => model === "heston" && tag === "desk");
  const { K, T } = reference;
  const [header, row] = await host.call(
    "GREEKS",
    "put",
    "Heston",
    blockOf(reference),
    K,
    T,
    1e-9,
    8,
  );
  const expected = { ...reference, price: reference.put, "d/xi": reference.dParams.xi };
  for (const name of ["price", "delta", "gamma", "theta", "rho", "d/xi"]) {
    expectWithin(row[header.indexOf(name)] / expected[name], 1, 1e-6);
  }
});

test("SMILE and IMPLIEDVOL give back the Black-Scholes volatility", async () => {
  const [[smile], [[implied]]] = await host.callMany([
    ["SMILE", "BS", bs.block, [[80, 125]], 2, 1e-10, "rule=chernoff"],
    ["IMPLIEDVOL", "put", bs.put, "S0=100", 100, 1],
  ]);
  for (const volatility of smile) expectWithin(volatility, 0.2, 1e-9);
  expectWithin(implied, 0.2, 1e-14);
});

test("a quantity that cannot be had is #N/A with its reason", async () => {
  const [[near, far]] = await host.call("SMILE", "BS", bs.block, [[100, 1e30]], "1D");
  expectWithin(near, 0.2, 1e-7);
  expect(far).toEqual(errorCell("#N/A", /\w+ \w+/));
});

test("WHATIF varies one input down and another across", async () => {
  // At the money and without rates, the put depends on sigma^2 T alone.
  const axes = ["sigma", [[0.2], [0.1]], "T", [[1, 4, 9]]];
  const grid = await host.call("WHATIF", "put", "BS", bs.block, 100, 3, ...axes, 1e-9, "order=6");
  expect(grid.map((row) => row.length)).toEqual([3, 3]);
  expectWithin(grid[0][0], bs.put, 1e-9);
  expectWithin(grid[1][1], bs.put, 1e-9);
});

test("COMPARE shows that the fourth-order cumulant range misprices M1", async () => {
  const rows = await host.call("COMPARE", "Merton", merton.block, 100, 0.1, 1e-7, "order=12");
  const row = (rule: string, order: number) => rows.find((r) => r[0] === rule && r[1] === order)!;
  expect([row("cumulant", 4)[7], row("markov", 12)[7]]).toEqual(["misprices", "ok"]);
  expectWithin(row("cumulant", 4)[5], 1.263666, 5e-7);
});

test("CHECK judges each row alone, even beside an error value", async () => {
  const [labels, values] = [0, 1].map((part) => merton.block.map((pair: any) => pair[part]));
  const table = [
    ["name", ...labels],
    ["M1", ...values],
    ["broken", { error: "#REF!" }, ...values.slice(1)],
  ];
  const [fourth, sixth] = await host.callMany([
    ["CHECK", "Merton", table, 100, 0.1, 1e-7],
    ["CHECK", "Merton", table, 100, 0.1, 1e-7, "rule=cumulant; order=6"],
  ]);
  expect(fourth.slice(1).map((row) => row.slice(0, 3))).toEqual([
    ["M1", "misprices", expect.any(String)],
    ["broken", "invalid", expect.stringContaining("#REF!")],
  ]);
  expect(sixth[1][1]).toBe("ok");
});

test("CALIBRATE recovers a flat volatility, and its result is valid params", async () => {
  const quotes = [["K", "T", "vol"], ...[90, 100, 110].map((strike) => [strike, 1, 0.2])];
  const fit = await host.call("CALIBRATE", "BS", quotes, "S0=100", "objective=price");
  expect(byLabel(fit)).toMatchObject({ quotes: 3, status: "converged" });
  expectWithin(byLabel(fit).sigma, 0.2, 1e-7);
  expectWithin((await host.call("PUT", "BS", fit, 100, 1))[0][0], bs.put, 1e-5);
});

test("every function refuses nonsense with a message that Excel can show", async () => {
  const { functions } = await host.page.evaluate(async () =>
    (await fetch("functions.json")).json(),
  );
  const refusing = functions.filter(({ name }: any) => name !== "EXPLAIN");
  const results = await host.callMany(
    refusing.map(({ name, parameters }: any) => [name, ...parameters.map(() => "x".repeat(999))]),
  );
  const refusal = [[errorCell("#VALUE!", /^(?!The add-in failed).{10,254}$/)]];
  expect(results).toEqual(refusing.map(() => refusal));
});

test("10,000 cells in one batch each get their own price", async () => {
  const scales = Array.from({ length: 10_000 }, (_, index) => 1 + index / 1000);
  const results = await host.callMany(
    scales.map((scale) => ["PUT", "BS", [[100 * scale, 0, 0, 0.2]], 100 * scale, 1, 1e-8]),
  );
  const errors = scales.map((scale, index) => Math.abs(results[index][0][0] - scale * bs.put));
  expect(Math.max(...errors)).toBeLessThanOrEqual(1e-8);
});
