import { greeksOf } from "../../../src/core/european/greeks";
import { CHERNOFF } from "../../../src/core/method";
import { OPTION_TYPES, type OptionType } from "../../../src/core/option";
import { attempt, type Refusal } from "../../../src/core/refusal";
import { reference, underlyingFor } from "../cases";

const greeks = (type: OptionType, row: any, eps?: number) =>
  greeksOf(type, underlyingFor(row), row.K, row.T, eps, CHERNOFF);

function expectNear(value: number, exact: number, unit: number) {
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(
    Math.max(1e-6 * Math.abs(exact), 1e-8 * unit),
  );
}

test.each([...reference("greeks"), ...reference("edge-greeks")])(
  "$id has its reference Greeks, even at a loose eps",
  (row) => {
    const greek = greeks("put", row, 0.01);
    const size = Math.max(row.K, row.S0);
    expectNear(greek("delta"), row.delta, 1);
    expectNear(greek("gamma"), row.gamma, 1 / size);
    expectNear(greek("theta"), row.theta, size);
    expectNear(greek("rho"), row.rho, size);
    for (const [name, exact] of Object.entries<number>(row.dParams)) {
      expectNear(greek(`d/${name}`), exact, size);
    }
    const { v0, sigma } = row.dParams;
    if (v0 !== undefined) expectNear(greek("vega"), 2 * Math.sqrt(row.params.v0) * v0, size);
    if (sigma !== undefined) expectNear(greek("vega"), sigma, size);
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
