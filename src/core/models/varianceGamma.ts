import { must, mustBePositive } from "../checks";
import { GAMMA_DIFFERENCE } from "../kernel/parts";
import { factorial } from "../numerics/powerSeries";
import { jumpLaw, type Law } from "./law";
import { type Model, volatility } from "./model";

/** The difference of two gamma variables: J(z) = -shape log(1 - linear z - quadratic z^2). */
export function gammaDifferenceLaw(shape: number, linear: number, quadratic: number): Law {
  // The reciprocals of the quadratic's roots, the smaller in size from their product.
  const larger = (Math.abs(linear) + Math.sqrt(linear * linear + 4 * quadratic)) / 2;
  const smaller = quadratic === 0 ? 0 : quadratic / larger;
  return jumpLaw({
    exponent: (z) => z.times(z.scale(-quadratic, -linear)).log1p().scale(-shape),
    cumulant(order) {
      // Newton's identities give the power sums of those reciprocals without cancellation.
      let [previous, sum] = [2, linear];
      for (let power = 2; power <= order; power++) {
        [previous, sum] = [sum, linear * sum + quadratic * previous];
      }
      return shape * factorial(order - 1) * sum;
    },
    strip: linear < 0 ? [-1 / larger, 1 / smaller] : [-1 / smaller, 1 / larger],
    parts: [[GAMMA_DIFFERENCE, shape, linear, quadratic]],
    hiddenDrift: (shape * (Math.abs(linear) + quadratic)) / (1 - linear - quadratic),
  });
}

/** Madan, Carr and Chang (1998). */
export const varianceGamma: Model = {
  name: "VG",
  aliases: ["Variance Gamma"],
  description: "Variance Gamma: Brownian motion on a gamma clock",
  parameters: [
    volatility("Volatility of the Brownian motion", 0.12),
    {
      name: "theta",
      aliases: ["skew", "drift"],
      description: "Drift of the Brownian motion; negative skews to the downside",
      example: -0.14,
      search: { lower: -20, upper: 20, scale: "linear" },
    },
    {
      name: "nu",
      aliases: ["variance rate", "v"],
      description: "Variance rate of the gamma clock",
      example: 0.2,
      search: { lower: 1e-4, upper: 50, scale: "log" },
    },
  ],
  violation([sigma, theta, nu]) {
    const growth = theta * nu + (sigma * sigma * nu) / 2;
    return (
      mustBePositive("sigma", sigma) ??
      mustBePositive("nu", nu) ??
      must(growth < 1, "theta nu + sigma^2 nu / 2", growth, "below 1 for the forward to exist")
    );
  },
  law: ([sigma, theta, nu], maturity) =>
    gammaDifferenceLaw(maturity / nu, theta * nu, (sigma * sigma * nu) / 2),
  starts: (variance) => [
    [Math.sqrt(variance), -0.15, 0.2],
    [Math.sqrt(variance), -0.5, 0.03],
    [Math.sqrt(variance), 0.05, 1],
  ],
};
