import { FURTHER_GREEKS, greekNames, Greeks, greeksOf } from "../../../src/core/european/greeks";
import { Pricer } from "../../../src/core/european/pricer";
import { type NamedPillar, withPillars } from "../../../src/core/market/pillars";
import { CHERNOFF } from "../../../src/core/method";
import { OPTION_TYPES, type OptionType } from "../../../src/core/option";
import { attempt, type Refusal } from "../../../src/core/refusal";
import { onPath, PATHS, reference, underlyingFor } from "../cases";

const greeks = (type: OptionType, row: any, eps?: number) =>
  greeksOf(type, underlyingFor(row), row.K, row.T, eps, CHERNOFF);

function expectNear(value: number, exact: number, unit: number) {
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(2e-7 * Math.abs(exact) + 2e-9 * unit);
}

const CASES = [...reference("greeks"), ...reference("edge-greeks")];

test.each(CASES)("$id has its reference Greeks, even at a loose eps", (row) => {
  const greek = greeks("put", row, 0.01);
  const size = Math.max(row.K, row.S0);
  expectNear(greek("delta"), row.delta, 1);
  expectNear(greek("gamma"), row.gamma, 1 / size);
  expectNear(greek("theta"), row.theta, size);
  expectNear(greek("rho"), row.rho, size);
  for (const [name, exact] of Object.entries<number>(row.dParams)) {
    expectNear(greek(`d/${name}`), exact, size / Math.max(1, Math.abs(row.params[name])));
  }
  const { v0, sigma } = row.dParams;
  if (v0 !== undefined) expectNear(greek("vega"), 2 * Math.sqrt(row.params.v0) * v0, size);
  if (sigma !== undefined) expectNear(greek("vega"), sigma, size);
});

describe.each(PATHS)("on the %s path", (path) => {
  test.each(reference("further-greeks"))(
    "$id has its reference vanna, volga and charm",
    (exact) => {
      const row = CASES.find(({ id }) => id === exact.id);
      for (const name of FURTHER_GREEKS.filter((each) => each in exact)) {
        const value = onPath(path, () => greeks("put", row)(name));
        expectNear(value, exact[name], name === "volga" ? Math.max(row.K, row.S0) : 1);
      }
    },
  );
});

test("a Greek has the same bits alone as among other strikes and types", () => {
  const row = CASES.find(({ model }) => model === "bates");
  const underlying = underlyingFor(row);
  const shared = new Greeks(new Pricer(underlying, row.T, CHERNOFF));
  for (const share of [3, 1, 0.2, 1.1]) {
    for (const type of ["call", "digitalput"] as const) {
      const names = [...greekNames(underlying.model), ...FURTHER_GREEKS];
      const alone = names.map((name) => greeks(type, { ...row, K: share * row.K })(name));
      expect(names.map(shared.of(type, share * row.K))).toEqual(alone);
    }
  }
});

test.each(OPTION_TYPES)(
  "under curves and cash dividends a %s's Greeks are its price's slopes",
  (type) => {
    const params = { v0: 0.04, kappa: 1.5, theta: 0.06, xi: 0.7, rho: -0.65 };
    const price = ({ spot = 0, rate = 0, time = 0, vol = 0 }, greek?: string) => {
      const v0 = (0.2 + vol) ** 2;
      const flat = underlyingFor({ model: "Heston", params: { ...params, v0 }, S0: 100 + spot });
      const pillars: NamedPillar[] = [
        { quantity: "r", maturity: 0.25, value: 0.02 + rate },
        { quantity: "r", maturity: 2, value: 0.06 + rate },
        { quantity: "q", maturity: 0.5, value: 0.03 },
        { quantity: "q", maturity: 3, value: 0.01 },
        ...[0.3, 0.8, 1.3].map((maturity) => ({
          quantity: "dividend" as const,
          maturity,
          value: 4,
        })),
      ];
      const pricer = new Pricer({ ...flat, ...withPillars(flat, pillars) }, 1 + time, CHERNOFF);
      return greek ? new Greeks(pricer).of(type, 95)(greek) : pricer.price(type, 95, 1e-10);
    };
    const slope = (input: string, step: number, greek?: string) => {
      const at = (steps: number) => price({ [input]: steps * step }, greek);
      return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * step);
    };
    const expected = {
      delta: slope("spot", 0.1),
      gamma: slope("spot", 0.1, "delta"),
      vega: slope("vol", 1e-3),
      theta: -slope("time", 2e-3),
      rho: slope("rate", 1e-3),
      vanna: slope("vol", 1e-3, "delta"),
      volga: slope("vol", 1e-3, "vega"),
      charm: -slope("time", 2e-3, "delta"),
    };
    for (const [name, value] of Object.entries(expected)) expectNear(price({}, name), value, 0.1);
  },
);

describe("under Black-Scholes", () => {
  const row = { model: "BS", params: { sigma: 0.25 }, S0: 100, r: 0.04, q: 0.01, K: 110, T: 0.75 };
  const deviation = 0.25 * Math.sqrt(row.T);
  const d2 = (Math.log(100 / 110) + 0.03 * row.T) / deviation - deviation / 2;
  const d1 = d2 + deviation;
  const density = (Math.exp(-0.04 * row.T) * Math.exp((-d2 * d2) / 2)) / Math.sqrt(2 * Math.PI);

  test("a digital's delta, gamma and vega have their closed forms", () => {
    const greek = greeks("digitalcall", row);
    expectNear(greek("delta"), density / (100 * deviation), 0);
    expectNear(greek("gamma"), (-density * d1) / (100 * deviation) ** 2, 0);
    expectNear(greek("vega"), (-density * d1) / 0.25, 0);
  });

  test("vanna, volga and charm have their closed forms", () => {
    const vega = 110 * density * Math.sqrt(row.T);
    const [put, call] = [greeks("put", row), greeks("call", row)];
    expectNear(call("vanna"), (-vega * d2) / (100 * deviation), 0);
    expectNear(call("volga"), (vega * d1 * d2) / 0.25, 0);
    const drift = (1.1 * density * (0.06 * row.T - d2 * deviation)) / (2 * row.T * deviation);
    for (const greek of [put, call]) expectNear(greek("charm"), 0.01 * greek("delta") - drift, 0);
  });

  test("calls and puts differ by the Greeks of a forward, and digitals add to a bond's", () => {
    const [put, call, below, above] = OPTION_TYPES.map((type) => greeks(type, row));
    const [bond, stock] = [Math.exp(-0.04 * row.T), Math.exp(-0.01 * row.T)];
    expectNear(call("delta") - put("delta"), stock, 0);
    expectNear(call("theta") - put("theta"), 0.01 * 100 * stock - 0.04 * 110 * bond, 0);
    expectNear(call("rho") - put("rho"), 110 * row.T * bond, 0);
    expectNear(below("theta") + above("theta"), 0.04 * bond, 0);
    expectNear(below("rho") + above("rho"), -row.T * bond, 0);
  });

  test("given a forward, rho only discounts", () => {
    const underlying = { ...underlyingFor(row), spotIsForward: true };
    const greek = greeksOf("call", underlying, 110, row.T, undefined, CHERNOFF);
    expectNear(greek("rho"), -row.T * greek("price"), 0);
  });

  test("at expiry delta is a step, which has no value at the strike", () => {
    expectNear(greeks("put", { ...row, T: 0 })("delta"), -1, 1);
    expectNear(greeks("put", { ...row, T: 0 })("gamma"), 0, 0.01);
    expect(() => greeks("put", { ...row, T: 0, K: 100 })("delta")).toThrow("delta");
  });
});

test("short-dated VG has no gamma where its density is unbounded, but has a price", () => {
  const [sigma, theta, nu, T] = [0.12, -0.14, 0.2, 0.02];
  const K = 100 * (1 - theta * nu - (sigma * sigma * nu) / 2) ** (T / nu);
  const greek = greeks("put", { model: "VG", params: { sigma, theta, nu }, K, T });
  const refusal = attempt(() => greek("gamma")) as Refusal;
  expect(refusal.kind).toBe("unavailable");
  expect(refusal.message).toContain("unbounded");
  expect(greek("price")).toBeGreaterThan(0);
});

test("NIG has no vega, and says what it has", () => {
  const row = { model: "NIG", params: { alpha: 15, beta: -5, delta: 0.5 }, K: 100, T: 1 };
  expect(() => greeks("put", row)("vega")).toThrow("d/delta");
});

test("at xi = 0, the edge of Heston's domain, the Greeks are the limit of those inside", () => {
  const row = reference("edge-greeks").find(({ id }) => id === "heston-xi-tiny");
  const greek = greeks("put", { ...row, params: { ...row.params, xi: 0 } });
  for (const [name, exact] of Object.entries<number>(row.dParams)) {
    expectNear(greek(`d/${name}`), exact, row.S0);
  }
});

test("a Greek in a rate of decay near 1 allows for the slow upper tail", () => {
  const params = { sigma: 0.022, lambda: 7e-4, p: 0.85, eta1: 1.0077, eta2: 18 };
  const price = (lambda: number) =>
    new Pricer(underlyingFor({ model: "Kou", params: { ...params, lambda } }), 14, CHERNOFF).price(
      "put",
      36,
      1e-10,
    );
  const slope = (8 * (price(7.01e-4) - price(6.99e-4)) - (price(7.02e-4) - price(6.98e-4))) / 12e-6;
  expectNear(greeks("put", { model: "Kou", params, K: 36, T: 14 })("d/lambda"), slope, 100);
});
