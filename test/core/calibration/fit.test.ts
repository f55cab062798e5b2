import { mertonCall } from "../../../paper/methods/mertonSeries";
import { calibrate, call, put } from "../../../src/core";
import { underlyingOf } from "../../../src/core/library/inputs";
import { reference } from "../cases";
import { black, chain, quoted, seeded, smile } from "./support";

const surface = (maturities: number[], strikes = [80, 90, 100, 110, 120]) =>
  maturities.flatMap((T) => strikes.map((K) => ({ K, T, vol: smile(Math.log(K / 100), T) })));
const inLibrary = (quotes: ReturnType<typeof quoted>) =>
  quotes.map(({ strike, maturity, type, bid, ask }) => ({
    K: strike,
    T: maturity,
    type,
    bid,
    ask,
  }));

const WRONG = reference("wrong").filter(({ call, right }) => call[0] === "CALIBRATE" && right >= 0);
test.each(WRONG)(
  "$id reaches its better minimum",
  ({ call: [, model, table], right, tolerance }) => {
    const quotes = table.slice(1).map(([K, T, vol]: number[]) => ({ K, T, vol }));
    const fit = calibrate(model, quotes, { S0: 100 });
    expect(Math.abs(fit.rmse - right)).toBeLessThanOrEqual(tolerance);
    expect(fit.status).not.toBe("not converged");
  },
);

test("prices from Merton's own series, in cents, give back his parameters", () => {
  const params = { S0: 100, r: 0.03, q: 0.01, sigma: 0.15, lambda: 0.8, muJ: -0.15, sigmaJ: 0.2 };
  const quotes = surface([0.25, 0.5, 1, 2]).map(({ K, T }) => {
    const price = Math.round(100 * mertonCall(underlyingOf("Merton", params), K, T)) / 100;
    return { K, T, type: "call" as const, price };
  });
  const fit = calibrate("Merton", quotes, { S0: 100, r: 0.03, q: 0.01 });
  for (const [name, value] of Object.entries(params)) {
    expect(Math.abs(fit.params[name]! / value - 1)).toBeLessThan(0.02);
  }
  expect(fit.notes).toBeUndefined();
});

test.each(["Heston", "Kou", "NIG"])(
  "%s converges where no nearby parameters do better",
  (model) => {
    const quotes = surface([0.1, 0.5, 2]);
    const fit = calibrate(model, quotes, { S0: 100 }, { objective: "price" });
    const rmse = (params: typeof fit.params) =>
      Math.hypot(
        ...quotes.map(
          ({ K, T, vol }) => put(model, params, K, T, 1e-10) - black("put", 100, 0, K, T, vol),
        ),
      ) / Math.sqrt(quotes.length);
    expect(fit.status).not.toBe("not converged");
    expect(rmse(fit.params)).toBeCloseTo(fit.rmse, 8);
    for (const name of Object.keys(fit.params).filter(
      (name) => !["S0", ...fit.atBound].includes(name),
    )) {
      for (const factor of [0.999, 1.001]) {
        expect(rmse({ ...fit.params, [name]: fit.params[name]! * factor })).toBeGreaterThan(
          fit.rmse - 1e-8,
        );
      }
    }
  },
);

test("a chain with nothing but a spot is fitted, and the result reprices it", () => {
  const exact = chain(
    [0.5],
    (T) => 100 * Math.exp(0.02 * T),
    () => 0.05,
    9,
  );
  const fit = calibrate("Bates", inLibrary(quoted(exact, 3)), { S0: 100 });
  for (const { type, strike, maturity, price } of exact) {
    const ours = (type === "put" ? put : call)("Bates", fit.params, strike, maturity);
    expect(Math.abs(ours - price)).toBeLessThan(0.02 + 0.004 * price);
  }
});

test("quotes on a curve and cash dividends are fitted on them, and the result keeps them", () => {
  const market = { S0: 100, "r@0.5": 0.02, "r@1": 0.04, "dividend@0.5": 3 };
  const forward = (100 - 3 * Math.exp(-0.01)) * Math.exp(0.04);
  const quote = {
    K: 100,
    T: 1,
    type: "put" as const,
    price: black("put", forward, 0.04, 100, 1, 0.3),
  };
  const { params } = calibrate("BS", [quote], market);
  expect(params).toMatchObject({ ...market, sigma: expect.closeTo(0.3, 7) });
  expect(put("BS", params, 100, 1)).toBeCloseTo(quote.price, 6);
});

test("one expiry leaves kappa and theta open, and three do not", () => {
  const strikes = [75, 80, 85, 90, 95, 100, 105, 110, 115];
  expect(calibrate("Heston", surface([0.25], strikes), { S0: 100 }).notes?.[0]).toMatch(
    /do not determine.*kappa, theta/,
  );
  expect(calibrate("Heston", surface([0.1, 0.5, 2], strikes), { S0: 100 }).notes).toBeUndefined();
});

test("a flat surface leaves the jumps open", () => {
  const quotes = surface([0.25, 1]).map((quote) => ({ ...quote, vol: 0.2 }));
  expect(calibrate("Merton", quotes, { S0: 100 }).notes?.join()).toMatch(/do not determine.*muJ/);
});

test("a full start keeps the fit at its own minimum, and says that no other was tried", () => {
  const [, , table] = WRONG.find(({ call }) => call[1] === "Bates").call;
  const quotes = table.slice(1).map(([K, T, vol]: number[]) => ({ K, T, vol }));
  const start = {
    v0: 0.003,
    kappa: 3,
    theta: 0.003,
    xi: 0.1,
    rho: 0.2,
    lambda: 0.1,
    muJ: 0.01,
    sigmaJ: 0.02,
  };
  const fit = calibrate("Bates", quotes, { S0: 100, ...start });
  expect(fit.params.lambda).toBeLessThan(1);
  expect(fit.notes?.join()).toContain("no other start was tried");
});

test("50,000 quotes are all fitted, though the search samples them, and one more is refused", () => {
  const random = seeded(1);
  const quotes = Array.from({ length: 50_000 }, (_, at) => ({
    K: 80 + 40 * random(),
    T: (1 + (at % 25)) / 10,
    vol: 0.19 + 0.02 * random(),
  }));
  const fit = calibrate("BS", quotes, { S0: 100 });
  expect(fit).toMatchObject({ status: "converged", quotes: 50_000 });
  expect(fit.params.sigma).toBeCloseTo(quotes.reduce((sum, { vol }) => sum + vol, 0) / 50_000, 7);
  expect(() => calibrate("BS", [...quotes, quotes[0]], { S0: 100 })).toThrow("50,000");
});

test("the library refuses an option's unknown choice", () => {
  expect(() => calibrate("BS", surface([1]), { S0: 100 }, { select: "itm" as any })).toThrow(
    "auto or otm or all",
  );
});

test("quotes that share a forward of their own leave S0 in the result, which reprices them", () => {
  const quotes = [0.5, 1].map((T) => ({ K: 100, T, vol: 0.2, F: 103 }));
  const { params } = calibrate("BS", quotes, { S0: 100, r: 0.03 });
  expect(params).toMatchObject({ S0: 100, r: 0.03, "F@0.5": 103, "F@1": 103 });
  expect(put("BS", params, 100, 1)).toBeCloseTo(black("put", 103, 0.03, 100, 1, 0.2), 6);
});
