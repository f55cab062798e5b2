import gamma from "@stdlib/math-base-special-gamma";
import { must, mustBePositive, mustNotBeNegative } from "../checks";
import { TEMPERED_POWER } from "../kernel/parts";
import type { Complex } from "../numerics/complex";
import { type Ceiling, finiteJumpCeiling, type Piece, sumOfCeilings } from "./ceiling";
import { brownianLaw, jumpLaw, type Jumps, type Law, sumOfLaws } from "./law";
import { type Model, volatility } from "./model";

/**
 * ((1 + x)^Y - 1) / (Y (Y - 1)), in forms that are regular at Y = 0 and at Y = 1. The second
 * drops a multiple of x, a drift that the martingale correction would remove anyway.
 */
function temperedPower(x: Complex, index: number): Complex {
  const power = index < 0.5 ? index : index - 1;
  const log = x.log1p();
  // ((1 + x)^power - 1) / power, which tends to the logarithm.
  const growth =
    Math.abs(power) < 1e-100
      ? log
      : log
          .scale(power)
          .expm1()
          .scale(1 / power);
  if (index < 0.5) return growth.scale(1 / (index - 1));
  return growth
    .times(x.scale(1, 1))
    .minus(x)
    .scale(1 / index);
}

/**
 * The ceiling of count ((1 - z / rate)^Y - 1) for Y < 0. The distance from `rate` is at least its
 * projection on the direction of the piece's nearest point, and a negative power of that is convex.
 */
function gammaJumpCeiling(count: number, rate: number, index: number, piece: Piece): Ceiling {
  const from = piece.from.scale(-1 / rate, 1);
  const to = piece.to.scale(-1 / rate, 1);
  const along = to.minus(from);
  const share = -from.dot(along) / along.dot(along);
  const nearest = from.plus(along.scale(share > 0 ? Math.min(share, 1) : 0));
  const logPower = (end: Complex): number => index * Math.log(end.dot(nearest) / nearest.abs());
  return finiteJumpCeiling(count, logPower(from), logPower(to));
}

/** Below Y = -1 the jump sizes have a gamma law with a hump, and abs(phi) can dip and rise again. */
function gammaJumpBounds(sides: readonly Side[], index: number): Jumps["bounds"] {
  const [down, up] = sides.map(({ weight, rate }) => ({
    count: weight / (index * (index - 1)),
    rate,
  }));
  const logEnvelope = ({ count, rate }: typeof up, frequency: number): number =>
    count * Math.expm1((index / 2) * Math.log1p((frequency / rate) ** 2));
  return {
    logEnvelope: (frequency) => logEnvelope(down, frequency) + logEnvelope(up, frequency),
    ceiling: (piece) =>
      sumOfCeilings(
        gammaJumpCeiling(down.count, down.rate, index, piece),
        gammaJumpCeiling(up.count, up.rate, index, piece),
      ),
  };
}

/** The jumps in one direction. `rate` is M, or -G, and `weight` is C T Gamma(2 - Y) abs(rate)^Y. */
interface Side {
  readonly weight: number;
  readonly rate: number;
}

/** Jumps with density C exp(-decay abs(x)) / abs(x)^(1 + Y), decay being G below 0 and M above. */
function temperedStableLaw([activity, down, up, index]: readonly number[], maturity: number): Law {
  const gammaFactor = gamma(2 - index);
  const sides = [-down, up].map((rate): Side => {
    // Far below Y = 0 the whole power could underflow, and C T Gamma(2 - Y) overflow.
    const half = Math.abs(rate) ** (index / 2);
    return { weight: activity * half * (gammaFactor * half) * maturity, rate };
  });
  const [downWeight, upWeight] = sides.map(({ weight }) => weight);
  return jumpLaw({
    exponent: (z) =>
      temperedPower(z.scale(-1 / up), index)
        .scale(upWeight)
        .plus(temperedPower(z.scale(1 / down), index).scale(downWeight)),
    cumulant(order) {
      if (order === 1) return index < 0.5 ? (downWeight / down - upWeight / up) / (index - 1) : 0;
      let rising = 1;
      for (let factor = 2; factor < order; factor++) rising *= factor - index;
      return rising * (upWeight / up ** order + downWeight / (-down) ** order);
    },
    strip: [-down, up],
    bounds: index < -1 ? gammaJumpBounds(sides, index) : undefined,
    parts: [
      [TEMPERED_POWER, upWeight, -1 / up, index],
      [TEMPERED_POWER, downWeight, 1 / down, index],
    ],
    // The weights are Y (Y - 1) times the jumps' count, which matters far below Y = 0.
    hiddenDrift: (2 * (downWeight / down + upWeight / up)) / Math.max(1, (1 - index) / 8),
  });
}

/** Carr, Geman, Madan and Yor (2002). */
export const cgmy: Model = {
  name: "CGMY",
  aliases: ["CGMYe", "KoBoL", "tempered stable"],
  description: "CGMY: tempered stable jumps, with an optional diffusion",
  parameters: [
    {
      name: "C",
      aliases: ["activity"],
      description: "Overall activity of the jumps",
      example: 1,
      search: { lower: 1e-6, upper: 1e4, scale: "log" },
    },
    {
      name: "G",
      aliases: [],
      description: "Decay rate of the lower tail",
      example: 5,
      search: { lower: 0.05, upper: 500, scale: "log" },
    },
    {
      name: "M",
      aliases: [],
      description: "Decay rate of the upper tail",
      example: 5,
      search: { lower: 1.01, upper: 500, scale: "log" },
    },
    {
      name: "Y",
      aliases: ["fine structure"],
      description: "Fine structure: the nearer 2, the more small jumps",
      example: 0.5,
      search: { lower: -3, upper: 1.99, scale: "linear" },
    },
    {
      ...volatility("Volatility of an added diffusion; optional", 0),
      search: { lower: 0, upper: 5, scale: "square" },
      omitted: 0,
    },
  ],
  violation: ([C, G, M, Y, sigma]) =>
    mustBePositive("C", C) ??
    mustBePositive("G", G) ??
    must(M > 1, "M", M, "above 1 for the forward to exist") ??
    must(Y < 2, "Y", Y, "below 2") ??
    mustNotBeNegative("sigma", sigma) ??
    must(Y >= 0 || sigma > 0, "sigma", sigma, "above 0 when Y is negative"),
  law(values, maturity) {
    const sigma = values[4];
    const jumps = temperedStableLaw(values, maturity);
    return sigma === 0 ? jumps : sumOfLaws(jumps, brownianLaw(sigma * sigma * maturity));
  },
  starts: (variance) =>
    [
      [5, 12, 1, 0.1],
      [8, 20, 0.5, 0.3],
      [2, 6, 1.5, 0.1],
    ].map(([G, M, Y, diffusive]) => {
      const varianceOfUnitC = gamma(2 - Y) * (G ** (Y - 2) + M ** (Y - 2));
      const C = (variance * (1 - diffusive)) / varianceOfUnitC;
      return [C, G, M, Y, Math.sqrt(variance * diffusive)];
    }),
};
