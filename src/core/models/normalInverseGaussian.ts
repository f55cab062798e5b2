import { must, mustBePositive } from "../checks";
import { INVERSE_GAUSSIAN } from "../kernel/parts";
import { factorial, squareRoot, zeros } from "../numerics/powerSeries";
import { jumpLaw } from "./law";
import type { Model } from "./model";

/** Barndorff-Nielsen (1997): J(z) = delta T (sqrt(alpha^2 - beta^2) - sqrt(alpha^2 - (beta + z)^2)). */
export const normalInverseGaussian: Model = {
  name: "NIG",
  aliases: ["Normal Inverse Gaussian"],
  description: "Normal Inverse Gaussian: Brownian motion on an inverse Gaussian clock",
  parameters: [
    {
      name: "alpha",
      aliases: ["steepness", "tail heaviness"],
      description: "Steepness of the tails",
      example: 15,
      search: { lower: 0.5, upper: 2000, scale: "log" },
    },
    {
      name: "beta",
      aliases: ["asymmetry", "skew"],
      description: "Asymmetry; negative skews to the downside",
      example: -5,
      search: { lower: -2000, upper: 2000, scale: "linear" },
    },
    {
      name: "delta",
      aliases: ["scale"],
      description: "Scale, per year",
      example: 0.5,
      search: { lower: 1e-4, upper: 500, scale: "log" },
    },
  ],
  violation: ([alpha, beta, delta]) =>
    must(alpha > 0.5, "alpha", alpha, "above both abs(beta) and abs(beta + 1)") ??
    must(
      Math.abs(beta) < alpha && Math.abs(beta + 1) < alpha,
      "beta",
      beta,
      "between -alpha and alpha - 1",
    ) ??
    mustBePositive("delta", delta),
  law([alpha, beta, delta], maturity) {
    const [left, right] = [alpha + beta, alpha - beta];
    const scale = delta * maturity;
    const origin = Math.sqrt(left * right);
    return jumpLaw({
      exponent(z) {
        // The difference of roots, rationalised so that nothing cancels.
        const root = z.scale(-1, right).times(z.scale(1, left)).sqrt();
        return z.times(z.scale(scale, 2 * beta * scale)).over(root.scale(1, origin));
      },
      cumulant(order) {
        const radicand = [left * right, -2 * beta, -1, ...zeros(order - 2)];
        return -scale * factorial(order) * squareRoot(radicand)[order];
      },
      strip: [-left, right],
      parts: [[INVERSE_GAUSSIAN, scale, alpha, beta]],
    });
  },
  starts: (variance) => [
    [12, -4, 10 * variance],
    [4, -1.5, 3 * variance],
    [40, -10, 36 * variance],
  ],
};
