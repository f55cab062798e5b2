import { heston } from "./heston";
import type { Model } from "./model";
import { normalJumpParameters, normalJumpViolation, withNormalJumps } from "./normalJumps";

/** Bates (1996). */
export const bates: Model = {
  name: "Bates",
  aliases: ["SVJ", "Heston with jumps"],
  description: "Bates: Heston with normal log jumps",
  parameters: [...heston.parameters, ...normalJumpParameters()],
  violation: (values) => heston.violation(values) ?? normalJumpViolation(values[5], values[7]),
  warnings: heston.warnings,
  law(values, maturity) {
    const [lambda, muJ, sigmaJ] = values.slice(heston.parameters.length);
    return withNormalJumps(heston.law(values, maturity), lambda * maturity, muJ, sigmaJ);
  },
  starts(variance) {
    const [diffusive, sigma] = [0.7 * variance, Math.sqrt(variance)];
    return [
      [diffusive, 2, diffusive, 0.6, -0.5, 0.4, -0.6 * sigma, 0.6 * sigma],
      // A rare crash, and a swarm of tiny jumps: each has a minimum of its own.
      [diffusive, 2, diffusive, 0.6, -0.6, 0.02, -5 * sigma, 3 * sigma],
      [diffusive, 3, diffusive, 0.6, -0.3, 100, 0, 0.06 * sigma],
      [diffusive, 6, diffusive, 1.2, -0.6, 0.1, -1.5 * sigma, sigma],
      [diffusive, 0.8, diffusive, 0.4, -0.3, 1.5, -0.2 * sigma, 0.4 * sigma],
      [diffusive, 2, diffusive, 0.6, -0.7, 0.4, 0.3 * sigma, 0.5 * sigma],
      [diffusive, 3, diffusive, 0.8, 0, 0.8, -0.7 * sigma, 0.3 * sigma],
    ];
  },
};
