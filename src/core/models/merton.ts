import { mustBePositive } from "../checks";
import { brownianLaw } from "./law";
import { type Model, volatility } from "./model";
import { normalJumpParameters, normalJumpViolation, withNormalJumps } from "./normalJumps";

/** Merton (1976). The paper writes eta, kappa and delta for lambda, meanJump and sigmaJ. */
export const merton: Model = {
  name: "Merton",
  aliases: ["MJD", "Merton jump diffusion"],
  description: "Merton: diffusion with normal log jumps",
  parameters: [
    volatility("Volatility of the diffusion", 0.18),
    ...normalJumpParameters({ lambda: ["eta"], meanJump: ["kappa"], sigmaJ: ["delta"] }),
  ],
  violation: ([sigma, lambda, , sigmaJ]) =>
    mustBePositive("sigma", sigma) ?? normalJumpViolation(lambda, sigmaJ),
  law: ([sigma, lambda, muJ, sigmaJ], maturity) =>
    withNormalJumps(brownianLaw(sigma * sigma * maturity), lambda * maturity, muJ, sigmaJ),
  starts(variance) {
    const sigma = Math.sqrt(variance);
    return [
      [0.8 * sigma, 0.5, -0.6 * sigma, 0.6 * sigma],
      [0.7 * sigma, 4, -0.2 * sigma, 0.3 * sigma],
      [0.9 * sigma, 0.1, -1.5 * sigma, sigma],
      [0.8 * sigma, 0.5, 0.4 * sigma, 0.6 * sigma],
    ];
  },
};
