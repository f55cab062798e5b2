import { must, mustNotBeNegative } from "../checks";
import { show } from "../refusal";
import { hestonLaw } from "./hestonLaw";
import type { Model } from "./model";

/** Heston (1993). The paper writes eta for theta, and theta for xi. */
export const heston: Model = {
  name: "Heston",
  aliases: ["Heston93"],
  description: "Heston: mean-reverting stochastic variance",
  parameters: [
    {
      name: "v0",
      aliases: ["initial variance", "spot variance", "current variance", "var0", "nu0", "u0"],
      description: "Initial variance",
      example: 0.0175,
      search: { lower: 1e-6, upper: 25, scale: "log" },
    },
    {
      name: "kappa",
      aliases: [
        "mean reversion",
        "mean reversion speed",
        "mean reversion rate",
        "speed of mean reversion",
        "reversion speed",
      ],
      description: "Speed of mean reversion",
      example: 1.5768,
      search: { lower: 1e-3, upper: 100, scale: "log" },
    },
    {
      name: "theta",
      aliases: [
        "long-run variance",
        "long-term variance",
        "long-run var",
        "long-term var",
        "mean variance",
        "mean reversion level",
        "vbar",
      ],
      description: "Long-run variance",
      example: 0.0398,
      search: { lower: 1e-6, upper: 25, scale: "log" },
    },
    {
      name: "xi",
      aliases: [
        "vol of vol",
        "volatility of volatility",
        "vol of variance",
        "volatility of variance",
        "volvol",
        "vov",
        "sigma",
        "sigmaV",
      ],
      description: "Volatility of the variance (vol of vol)",
      example: 0.5751,
      search: { lower: 1e-4, upper: 20, scale: "log" },
    },
    {
      name: "rho",
      aliases: ["correlation", "corr", "spot-vol correlation"],
      description: "Correlation of the spot and its variance",
      example: -0.5711,
      search: { lower: -1, upper: 1, scale: "linear" },
    },
  ],
  violation: ([v0, kappa, theta, xi, rho]) =>
    mustNotBeNegative("v0", v0) ??
    mustNotBeNegative("kappa", kappa) ??
    mustNotBeNegative("theta", theta) ??
    mustNotBeNegative("xi", xi) ??
    must(Math.abs(rho) <= 1, "rho", rho, "from -1 to 1"),
  warnings([, kappa, theta, xi]) {
    const ratio = (2 * kappa * theta) / (xi * xi);
    if (!(ratio < 1 - 1e-12)) return [];
    return [`Feller condition broken: 2 kappa theta / xi^2 is ${show(ratio, 3)}`];
  },
  law: hestonLaw,
  starts: (variance) => [
    [variance, 2, variance, 0.6, -0.5],
    [variance, 8, variance, 2, -0.3],
    [variance, 0.5, variance, 0.3, 0.1],
  ],
};
