import gammaln from "@stdlib/math-base-special-gammaln";
import fc from "fast-check";
import { MODELS } from "../../src/core/models/registry";

export const SEED = 20220115;

// fc.double spreads over the representable doubles, nearly all of them tiny; this is uniform.
export const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);
export const logBetween = (low: number, high: number) =>
  between(Math.log(low), Math.log(high)).map(Math.exp);
const orEdges = (inside: fc.Arbitrary<number>, ...edges: number[]) =>
  fc.oneof({ weight: 4, arbitrary: inside }, { weight: 1, arbitrary: fc.constantFrom(...edges) });
const fromZero = (low: number, high: number) => orEdges(logBetween(low, high), 0, 1e-8);
const aboveOne = logBetween(1e-3, 200).map((gap) => 1 + gap);
const sigma = logBetween(1e-3, 3);

const heston = [
  fromZero(1e-4, 4),
  fromZero(1e-3, 100),
  fromZero(1e-4, 4),
  fromZero(1e-3, 20),
  orEdges(between(-1, 1), -1, 1, 0.999, -0.999),
];
const anyJumps = fc.tuple(
  fromZero(1e-6, 500),
  orEdges(between(-1, 0.5), 0, -7, 2),
  fromZero(1e-3, 2),
);
/** Many jumps of nearly one size, under which abs(phi) has a row of sharp peaks. */
const narrowJumps = fc
  .tuple(logBetween(5, 1000), logBetween(1e-3, 0.2), fc.constantFrom(-1, 1), fromZero(1e-3, 0.3))
  .map(([lambda, size, sign, width]) => [lambda, sign * size, width * size]);
const withJumps = (base: fc.Arbitrary<number[]>) =>
  fc.tuple(base, fc.oneof(anyJumps, narrowJumps)).map(([first, second]) => [...first, ...second]);

const smallJumpsCgmy = fc.tuple(
  logBetween(1e-4, 1e3),
  logBetween(0.05, 500),
  aboveOne,
  orEdges(between(-3, 1.999), -1, 0, 0.5, 1, 1e-9, 1 + 1e-9, 1.9999),
  fc.oneof(fc.constant(0), sigma),
);
/** Far below Y = 0, C only makes sense through the rate and the mean size of the jumps. */
const gammaJumpsCgmy = fc
  .tuple(
    logBetween(0.01, 500),
    logBetween(2e-3, 0.5),
    logBetween(0.1, 10),
    orEdges(logBetween(1, 120), 100),
    logBetween(1e-6, 1),
  )
  .map(([rate, size, ratio, shape, diffusion]) => {
    const [G, M] = [shape / size, (ratio * shape) / size];
    const C = rate * Math.exp(shape * Math.log(Math.min(G, M)) - gammaln(shape));
    return [C, G, M, -shape, diffusion];
  })
  .filter(([C]) => C < Infinity);

export const VALUES: Record<string, fc.Arbitrary<number[]>> = {
  BS: fc.tuple(sigma),
  Laplace: fc.tuple(sigma),
  Merton: withJumps(fc.tuple(sigma)),
  Kou: fc.tuple(
    sigma,
    fromZero(1e-5, 500),
    orEdges(between(0, 1), 0, 1),
    aboveOne,
    logBetween(0.05, 200),
  ),
  VG: fc.tuple(sigma, orEdges(between(-1, 1), 0, -10), logBetween(1e-5, 50)),
  NIG: fc
    .tuple(logBetween(0.51, 2000), between(1e-4, 1 - 1e-4), logBetween(1e-4, 500))
    .map(([alpha, share, delta]) => [alpha, (2 * alpha - 1) * share - alpha, delta]),
  CGMY: fc.oneof(smallJumpsCgmy, smallJumpsCgmy, gammaJumpsCgmy),
  Heston: fc.tuple(...heston),
  Bates: withJumps(fc.tuple(...heston)),
};

/** Any valid parameters of a model, an hour to 30 years from expiry, with a strike near or far. */
export function validOption(model: (typeof MODELS)[number]) {
  return fc
    .record({
      values: VALUES[model.name],
      maturity: logBetween(1e-4, 30),
      rate: between(-0.03, 0.1),
      dividendYield: between(0, 0.08),
      strike: fc.oneof(between(80, 125), logBetween(2, 3000)),
    })
    .filter(({ values, maturity }) => !model.violation(values, maturity))
    .map(({ maturity, strike, ...rest }) => ({
      underlying: { model, spot: 100, spotIsForward: false, ...rest },
      maturity,
      strike,
    }));
}

export const EACH_MODEL = MODELS.map((model) => [model.name, model] as const);
