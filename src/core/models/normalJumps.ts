import { mustNotBeNegative } from "../checks";
import { NORMAL_JUMPS } from "../kernel/parts";
import { finiteJumpCeiling, polynomialCeiling } from "./ceiling";
import { jumpLaw, type Law, sumOfLaws } from "./law";
import type { Parameter } from "./model";

export const JUMP_INTENSITY: Parameter = {
  name: "lambda",
  aliases: ["intensity", "jump intensity", "jump rate", "jump frequency", "lambdaJ", "lam"],
  description: "Expected number of jumps per year",
  example: 0.4,
  search: { lower: 1e-6, upper: 500, scale: "log" },
};

/** lambda, muJ and sigmaJ. They come last in the models that have them. */
export function normalJumpParameters(
  aliases: Partial<Record<"lambda" | "meanJump" | "sigmaJ", string[]>> = {},
): Parameter[] {
  return [
    { ...JUMP_INTENSITY, aliases: [...JUMP_INTENSITY.aliases, ...(aliases.lambda ?? [])] },
    {
      name: "muJ",
      aliases: ["mu", "mean log jump", "log jump mean", "jump mean"],
      description: "Mean of the log jump",
      example: -0.15,
      search: { lower: -10, upper: 3, scale: "linear" },
      substitute: {
        name: "meanJump",
        aliases: ["mean relative jump", ...(aliases.meanJump ?? [])],
        convert: (meanJump, values) => Math.log1p(meanJump) - values[values.length - 1] ** 2 / 2,
      },
    },
    {
      name: "sigmaJ",
      aliases: ["jump vol", "jump volatility", "jump std", "jump sd", ...(aliases.sigmaJ ?? [])],
      description: "Standard deviation of the log jump",
      example: 0.2,
      search: { lower: 0, upper: 3, scale: "square" },
    },
  ];
}

export function normalJumpViolation(intensity: number, deviation: number): string | undefined {
  return mustNotBeNegative("lambda", intensity) ?? mustNotBeNegative("sigmaJ", deviation);
}

/** Adds `count` = lambda T expected jumps: J(z) = count (exp(mean z + deviation^2 z^2 / 2) - 1). */
export function withNormalJumps(base: Law, count: number, mean: number, deviation: number): Law {
  if (count === 0) return base;
  const variance = deviation * deviation;
  const jumps = jumpLaw({
    exponent: (z) =>
      z
        .times(z.scale(variance / 2, mean))
        .expm1()
        .scale(count),
    cumulant(order) {
      let [previous, moment] = [1, mean];
      for (let power = 2; power <= order; power++) {
        [previous, moment] = [moment, mean * moment + (power - 1) * variance * previous];
      }
      return count * moment;
    },
    parts: [[NORMAL_JUMPS, count, mean, deviation]],
    strip: [-Infinity, Infinity],
    bounds: {
      logEnvelope: (frequency) => count * Math.expm1((-variance * frequency * frequency) / 2),
      ceiling(piece) {
        const { start, end, bulge } = polynomialCeiling(mean, variance / 2, piece);
        return finiteJumpCeiling(count, start + bulge / 4, end + bulge / 4);
      },
    },
  });
  return Object.assign(sumOfLaws(base, jumps), {
    normalJumps: { base, count, mean, deviation },
  });
}
