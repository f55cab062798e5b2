// What the soak and its short run in CI check. Each check throws what it finds.
import assert from "node:assert";
import fc from "fast-check";
import { auditSet } from "../../src/core/audit/audit";
import { blackAt } from "../../src/core/black/black";
import { integrate } from "../../src/core/contour/integral";
import { contourPrice } from "../../src/core/contour/price";
import { timeValueByContour } from "../../src/core/contour/timeValue";
import { FURTHER_GREEKS, greekNames, Greeks } from "../../src/core/european/greeks";
import { Pricer } from "../../src/core/european/pricer";
import { modelVolatility } from "../../src/core/european/smile";
import { finish } from "../../src/core/job";
import { CHERNOFF, chooseMethod } from "../../src/core/method";
import { onMaturity, onParameter, ParameterFactor } from "../../src/core/models/differences";
import { isCertain } from "../../src/core/models/law";
import type { Model } from "../../src/core/models/model";
import { Complex } from "../../src/core/numerics/complex";
import type { Estimate } from "../../src/core/numerics/estimate";
import { attempt, Refusal } from "../../src/core/refusal";
import { SensitivitySeries } from "../../src/core/series/sensitivitySeries";
import { PAYOFF_WEIGHTS, withRoot } from "../../src/core/series/weight";
import { between, validOption } from "../core/arbitraries";
import { mertonPut } from "./merton";

/** An option, and numbers from 0 to 1 with which each check makes its further choices. */
export function soakCase(model: Model) {
  return fc.record({
    option: validOption(model),
    dice: fc.array(between(0, 0.999999), { minLength: 5, maxLength: 5 }),
  });
}

export type Case = ReturnType<typeof soakCase> extends fc.Arbitrary<infer Value> ? Value : never;
/** Whether there was anything to compare. */
type Check = (drawn: Case) => boolean;

const MARKOV = chooseMethod({});
const pick = <Item>(items: readonly Item[], die: number) => items[Math.floor(die * items.length)];
const hasMertonSeries = ({ name }: Model) => name === "BS" || name === "Merton";

function agree(what: string, first: Estimate, second: Estimate) {
  const gap = Math.abs(first.value - second.value);
  if (gap <= first.error + second.error) return;
  assert.fail(
    `${what}: ${first.value} +- ${first.error} against ${second.value} +- ${second.error}`,
  );
}

function setUp({ option: { underlying, maturity, strike } }: Case, method = CHERNOFF) {
  const pricer = new Pricer(underlying, maturity, method);
  const { law, expiry } = pricer;
  return { ...underlying, maturity, strike, pricer, law, expiry, locus: expiry.locate(strike) };
}

/** Every put has a price down to 1e-12 of max(K, S0), and every route agrees with it. */
const price: Check = (drawn) => {
  const [rule, digits, kind] = drawn.dice;
  const { model, values, maturity, strike, pricer, law, expiry, locus } = setUp(
    drawn,
    rule < 0.2 ? MARKOV : CHERNOFF,
  );
  const payoff = kind < 0.75 ? "put" : "digital";
  const eps =
    payoff === "put"
      ? pick([1e-4, 1e-8, 1e-10, 1e-12, 1e-12], digits) * Math.max(strike, 100)
      : pick([1e-4, 1e-7, 1e-10], digits);
  const solved = attempt(() => pricer.solve(payoff, strike, eps));
  if (solved instanceof Refusal) {
    // A digital may sit on an atom, or on a peak that d's own rounding moves.
    if (payoff === "digital") return false;
    throw solved;
  }
  assert(solved.error * expiry.unit(payoff, strike) <= eps, "the bound exceeds eps");
  if (hasMertonSeries(model)) {
    const exact = mertonPut(values, maturity, locus.logStrike);
    const slope = payoff === "put" ? -exact.x : exact.density;
    const error = 4e-15 + 4e-16 * slope * (exact.drift + Math.abs(locus.logStrike));
    agree("Merton's series", solved, { value: exact[payoff], error });
  }
  if (isCertain(law)) return true;
  // Where the price is itself an integral, another tolerance gives other nodes.
  const tolerance = solved.expansion ? 1e-12 : 1e-7;
  const integral = contourPrice(law, payoff, locus, tolerance, { nodes: 3000 });
  if (integral) agree("the integral", solved, integral);
  return integral !== undefined;
};

/** A law's ceiling holds on a piece of any path, and above it. */
const ceiling: Check = (drawn) => {
  const { law } = setUp(drawn);
  const [size, side, turn, stretch, place] = drawn.dice;
  const far = (place - 0.5) * 40;
  const origin = law.realExponent(1.1 * far) < 1e3 ? far : place;
  const at = (radius: number, lean: number) =>
    new Complex(origin + radius * Math.sin(lean), radius * Math.cos(lean));
  const radius = 10 ** (8 * size - 2);
  const from = at(radius, 1.6 * side - 0.8);
  const to = at(radius * (1 + 2 * stretch), turn < 0.5 ? 1.6 * side - 0.8 : 3.2 * turn - 2.4);
  for (const andAbove of [false, true]) {
    const { start, end, bulge, growth } = law.ceiling({ from, to, origin, andAbove });
    if (!(start + end + bulge < 1e200)) return false;
    for (let index = 0; index <= 96; index++) {
      const t = andAbove ? (index % 4) / 3 : index / 96;
      const on = from.plus(to.minus(from).scale(t));
      const z = andAbove ? new Complex(on.re, on.im * (1 + (index / 30) ** 4)) : on;
      const k = law.exponent(z);
      const bound = (1 - t) * start + t * end + t * (1 - t) * bulge;
      const rounding =
        1e-12 * (1 + k.abs() + law.cancellation(z.abs()) + Math.abs(start) + Math.abs(end));
      if (!(k.re <= bound + rounding)) assert.fail(`Re k is ${k.re}, above its ceiling ${bound}`);
      assert(k.abs() <= growth * (1 + z.abs()) ** 2 + rounding, "abs(k) is above its bound");
    }
  }
  return true;
};

/** A Greek's series and its integral agree within their bounds. */
const greekRoutes: Check = (drawn) => {
  const { model, values, maturity, law, locus } = setUp(drawn);
  const [kind, inSpot, which, second] = drawn.dice;
  const index = Math.floor(which * (values.length + 2));
  const dependence =
    index < values.length
      ? onParameter(model, values, maturity, index)
      : onMaturity(model, values, maturity);
  const factor =
    index > values.length
      ? undefined
      : ParameterFactor.of(dependence, second < 0.2 ? 2 : 1, 2 ** -8);
  const roots = factor ? pick([[], [0]], inSpot) : pick([[0], [0, 1]], inSpot);
  const weight = {
    ...roots.reduce(withRoot, PAYOFF_WEIGHTS[kind < 0.7 ? "put" : "digital"]),
    factor,
  };
  // A loose tolerance tests the bounds, which a tight one would hide under rounding.
  const [loose, tight] = second < 0.6 ? [1e-4, 1e-12] : [1e-12, 1e-4];
  const series = SensitivitySeries.of(law, weight, Math.abs(locus.logStrike), loose, 2000)?.at(
    locus,
  );
  const accuracy = { target: tight, limit: Infinity, budget: { nodes: 1500 } };
  const integral =
    series && series.error < Infinity && integrate({ law, ...locus, weight }, accuracy);
  if (integral) agree("a Greek's integral", series, integral);
  return !!integral;
};

/** A Greek is as accurate as promised against Merton's series, or lies between two proved slopes. */
const greek: Check = (drawn) => {
  const { model, values, maturity, strike, rate, dividendYield, pricer, expiry, locus } =
    setUp(drawn);
  const greekOf = new Greeks(pricer).of("put", strike);
  const size = Math.max(strike, 100);
  const amount = expiry.unit("put", strike);
  if (!hasMertonSeries(model)) {
    // The put is convex in the spot, so its delta lies between the slopes to either side.
    const delta = attempt(() => greekOf("delta"));
    if (delta instanceof Refusal) return false;
    const [step, eps] = [1e-3, 1e-11 * size];
    const [low, middle, high] = [-step, 0, step].map((by) =>
      new Pricer({ ...pricer.underlying, spot: 100 + by }, maturity, CHERNOFF).price(
        "put",
        strike,
        eps,
      ),
    );
    const slack = (2 * eps) / step + 2e-7 * Math.abs(delta) + 2e-9;
    assert(
      (middle - low) / step - slack <= delta && delta <= (high - middle) / step + slack,
      `delta is ${delta}`,
    );
    return true;
  }
  const exact = mertonPut(values, maturity, locus.logStrike);
  const expected: Record<string, [number, number]> = {
    delta: [(amount * exact.x) / 100, 1],
    gamma: [(amount * exact.density) / 1e4, 1 / size],
    vanna: [(amount * exact.xSigma) / 100, 1],
    volga: [amount * exact.sigmaSigma, size / Math.min(1, values[0])],
    theta: [amount * (rate * exact.put - (rate - dividendYield) * exact.x - exact.maturity), size],
  };
  model.parameters.forEach(({ name }, at) => {
    expected[`d/${name}`] = [
      amount * exact.parameters[at],
      size / Math.max(1, Math.abs(values[at])),
    ];
  });
  const name = pick(
    [...greekNames(model), ...FURTHER_GREEKS].filter((each) => each in expected),
    drawn.dice[0],
  );
  const value = attempt(() => greekOf(name));
  if (value instanceof Refusal) return false;
  const [right, unit] = expected[name];
  agree(name, { value, error: 2e-7 * Math.abs(right) + 2e-9 * unit }, { value: right, error: 0 });
  return true;
};

/** The path through the saddle, and the vol, agree with the price. */
const wing: Check = (drawn) => {
  const { model, values, maturity, strike, pricer, law, locus } = setUp(drawn);
  if (isCertain(law)) return false;
  const { logStrike } = locus;
  const put = pricer.solve("put", strike, 1e-12 * Math.max(strike, 100));
  const timeValue = {
    value: put.value + Math.min(0, Math.expm1(-logStrike)),
    error: put.error + 4e-16,
  };
  const found = timeValueByContour(law, locus, { nodes: 3000 });
  if (!found || !(found.relativeError < 1)) return false;
  const value = Math.exp(found.logValue);
  agree("the wing", timeValue, {
    value,
    error: value * (found.relativeError + 1e-15 * (1 - found.logValue)),
  });
  const volatility = attempt(() => modelVolatility(pricer, strike));
  if (volatility instanceof Refusal) return true;
  const [low, high] = [Math.max(volatility - 1e-6, 1e-12), volatility + 1e-6].map((each) =>
    Math.exp(blackAt(logStrike, each * Math.sqrt(maturity)).logValue),
  );
  agree("the vol", timeValue, { value: (low + high) / 2, error: (high - low) / 2 });
  if (model.name === "BS")
    agree("sigma", { value: volatility, error: 1e-6 }, { value: values[0], error: 0 });
  return true;
};

/** CHECK's reference is the price, and it never finds that a Markov range misprices. */
const audit: Check = (drawn) => {
  const { maturity, strike, pricer } = setUp(drawn);
  const eps = 1e-6 * Math.max(strike, 100);
  const orders = { cumulantOrder: 4, markovOrder: 16 };
  const found = attempt(() =>
    finish(auditSet(pricer.underlying, [{ strike, maturity }], eps, orders)),
  );
  if (found instanceof Refusal) return false;
  agree(
    "the reference",
    { value: found.reference, error: eps / 100 },
    { value: pricer.price("put", strike, eps / 100), error: eps / 100 },
  );
  assert.notEqual(found.markov.verdict, "misprices");
  return true;
};

/** Each check, and the share of cases that get it. */
export const CHECKS: readonly [name: string, check: Check, every: number][] = [
  ["price", price, 1],
  ["ceiling", ceiling, 2],
  ["greekRoutes", greekRoutes, 4],
  ["greek", greek, 5],
  ["wing", wing, 7],
  ["audit", audit, 97],
];
