import { must, mustBePositive, mustNotBeNegative } from "../checks";
import { EXPONENTIAL_JUMPS } from "../kernel/parts";
import { factorial } from "../numerics/powerSeries";
import { brownianLaw, jumpLaw, type Law, sumOfLaws } from "./law";
import { type Model, volatility } from "./model";
import { JUMP_INTENSITY } from "./normalJumps";

/** Adds `count` exponential jumps, downward if rate < 0: J(z) = count z / (rate - z). */
function withExponentialJumps(base: Law, count: number, rate: number): Law {
  if (count === 0) return base;
  const jumps = jumpLaw({
    exponent: (z) => z.scale(count).over(z.scale(-1, rate)),
    cumulant: (order) => (count * factorial(order)) / rate ** order,
    strip: rate > 0 ? [-Infinity, rate] : [rate, Infinity],
    parts: [[EXPONENTIAL_JUMPS, count, rate]],
  });
  return sumOfLaws(base, jumps);
}

/** Kou (2002). */
export const kou: Model = {
  name: "Kou",
  aliases: ["double exponential", "DEJD", "Kou jump diffusion"],
  description: "Kou: diffusion with double exponential log jumps",
  parameters: [
    volatility("Volatility of the diffusion", 0.16),
    { ...JUMP_INTENSITY, example: 1 },
    {
      name: "p",
      aliases: ["p up", "up probability", "probability up", "probability"],
      description: "Chance that a jump is upward",
      example: 0.4,
      search: { lower: 0, upper: 1, scale: "linear" },
    },
    {
      name: "eta1",
      aliases: ["eta up", "eta plus"],
      description: "1 over the mean size of an upward log jump",
      example: 10,
      search: { lower: 1.01, upper: 500, scale: "log" },
    },
    {
      name: "eta2",
      aliases: ["eta down", "eta minus"],
      description: "1 over the mean size of a downward log jump",
      example: 5,
      search: { lower: 0.1, upper: 500, scale: "log" },
    },
  ],
  violation: ([sigma, lambda, p, eta1, eta2]) =>
    mustBePositive("sigma", sigma) ??
    mustNotBeNegative("lambda", lambda) ??
    must(p >= 0 && p <= 1, "p", p, "from 0 to 1") ??
    must(eta1 > 1, "eta1", eta1, "above 1 for the forward to exist") ??
    mustBePositive("eta2", eta2),
  law([sigma, lambda, p, eta1, eta2], maturity) {
    const count = lambda * maturity;
    const upward = withExponentialJumps(brownianLaw(sigma * sigma * maturity), count * p, eta1);
    return withExponentialJumps(upward, count * (1 - p), -eta2);
  },
  starts(variance) {
    const sigma = Math.sqrt(variance);
    return [
      [0.8 * sigma, 1, 0.3, 15, 8],
      [0.7 * sigma, 5, 0.4, 30, 20],
      [0.9 * sigma, 0.3, 0.5, 6, 3],
    ];
  },
};
