import "../cases";
import fc from "fast-check";
import { contourPrice } from "../../../src/core/contour/price";
import { densityOf } from "../../../src/core/european/density";
import { explain } from "../../../src/core/european/explanation";
import { greeksOf } from "../../../src/core/european/greeks";
import { Pricer } from "../../../src/core/european/pricer";
import { modelVolatility } from "../../../src/core/european/smile";
import { CHERNOFF, chooseMethod } from "../../../src/core/method";
import { centralMoment } from "../../../src/core/models/moments";
import { OPTION_TYPES } from "../../../src/core/option";
import { attempt, Refusal } from "../../../src/core/refusal";
import { between, EACH_MODEL, logBetween, SEED, validOption, VALUES } from "../arbitraries";

const MARKOV = chooseMethod({});
const method = fc.constantFrom(MARKOV, CHERNOFF);
const runs = (numRuns: number) => ({ seed: SEED, numRuns });

describe.each(EACH_MODEL)("over the whole domain of %s", (name, model) => {
  test("the series and the contour integral agree within their bounds", () => {
    const payoff = fc.constantFrom("put" as const, "digital" as const);
    fc.assert(
      fc.property(
        validOption(model),
        method,
        payoff,
        logBetween(1e-9, 1e-4),
        (option, rule, kind, eps) => {
          const pricer = new Pricer(option.underlying, option.maturity, rule);
          const tolerance = kind === "put" ? eps * option.strike : eps;
          const solved = pricer.solve(kind, option.strike, tolerance);
          fc.pre(solved.expansion !== undefined);
          const integral = contourPrice(
            pricer.law,
            kind,
            pricer.expiry.locate(option.strike),
            1e-9,
          )!;
          expect(Math.abs(solved.value - integral.value)).toBeLessThanOrEqual(
            solved.error + integral.error,
          );
        },
      ),
      runs(100),
    );
  });

  test("puts rise and are convex in K within eps, and stay inside the no-arbitrage bounds", () => {
    fc.assert(
      fc.property(validOption(model), method, logBetween(1e-4, 0.5), (option, rule, gap) => {
        const { underlying, maturity, strike } = option;
        const eps = 1e-8 * Math.max(strike, 100);
        const pricer = new Pricer(underlying, maturity, rule);
        const [low, middle, high] = [-gap, 0, gap].map((by) =>
          pricer.price("put", strike * (1 + by), eps),
        );
        expect(middle - low).toBeGreaterThanOrEqual(-2 * eps);
        expect(high - middle).toBeGreaterThanOrEqual(-2 * eps);
        expect(low - 2 * middle + high).toBeGreaterThanOrEqual(-4 * eps);

        const cash = strike * Math.exp(-underlying.rate * maturity);
        const stock = 100 * Math.exp(-underlying.dividendYield * maturity);
        const ulps = 1e-14 * (cash + stock);
        const call = pricer.price("call", strike, eps);
        expect(middle).toBeGreaterThanOrEqual(Math.max(0, cash - stock - ulps));
        expect(middle).toBeLessThanOrEqual(cash + ulps);
        expect(call).toBeGreaterThanOrEqual(Math.max(0, stock - cash - ulps));
        expect(call).toBeLessThanOrEqual(stock + ulps);
      }),
      runs(60),
    );
  });

  test("scaling S0, K and eps together scales the price", () => {
    fc.assert(
      fc.property(validOption(model), method, logBetween(1e-8, 1e8), (option, rule, factor) => {
        const { underlying, maturity, strike } = option;
        const eps = 1e-8 * Math.max(strike, 100);
        const plain = new Pricer(underlying, maturity, rule).price("put", strike, eps);
        const scaled = new Pricer({ ...underlying, spot: 100 * factor }, maturity, rule);
        const price = scaled.price("put", strike * factor, eps * factor);
        expect(Math.abs(price / factor - plain)).toBeLessThanOrEqual(2 * eps);
      }),
      runs(40),
    );
  });

  test("whatever numbers arrive, the result is a finite number or a short refusal", () => {
    const wild = fc.oneof(fc.double(), logBetween(1e-300, 1e300), logBetween(1e-20, 1e20));
    const mostly = (tame: fc.Arbitrary<number>) =>
      fc.oneof({ weight: 6, arbitrary: tame }, { weight: 1, arbitrary: wild });
    const values = VALUES[name].chain((tame) =>
      fc.tuple(...tame.map((value) => mostly(fc.constant(value)))),
    );
    const input = fc.record({
      values,
      spot: mostly(fc.constant(100)),
      rate: mostly(between(-0.1, 0.1)),
      dividendYield: mostly(fc.constant(0)),
      strike: mostly(between(50, 200)),
      maturity: mostly(between(0, 5)),
      eps: mostly(fc.constant(1e-6)),
      type: fc.constantFrom(...OPTION_TYPES),
      rule: fc.constantFrom(MARKOV, CHERNOFF, chooseMethod({ rule: "cumulant" }), {
        ...MARKOV,
        terms: 50,
      }),
    });
    fc.assert(
      fc.property(input, ({ strike, maturity, eps, type, rule, ...rest }) => {
        const underlying = { model, spotIsForward: false, ...rest };
        const pricer = () => new Pricer(underlying, maturity, rule);
        for (const compute of [
          () => pricer().price(type, strike, eps),
          () => explain(pricer(), strike, eps).errorBound,
          () => pricer().range(strike, eps).upper,
          () => modelVolatility(pricer(), strike, eps),
          () => greeksOf(type, underlying, strike, maturity, eps, rule)("theta"),
          () => densityOf(underlying, maturity, rule, eps)(0.01),
          () => centralMoment(underlying, maturity, 16),
        ]) {
          const result = attempt(compute);
          if (result instanceof Refusal) expect(result.message.length).toBeLessThan(255);
          else expect(Number.isFinite(result)).toBe(true);
        }
      }),
      runs(100),
    );
  });
});
