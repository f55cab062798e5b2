import { mustBePositive } from "../checks";
import { brownianLaw } from "./law";
import { type Model, volatility } from "./model";

/** Black and Scholes (1973). */
export const blackScholes: Model = {
  name: "BS",
  aliases: ["Black-Scholes", "Black-Scholes-Merton", "BSM", "Black", "GBM", "lognormal"],
  description: "Black-Scholes: normal log returns",
  parameters: [
    volatility("Volatility, per year", 0.2, ["implied vol", "implied volatility", "IV"]),
  ],
  violation: ([sigma]) => mustBePositive("sigma", sigma),
  law: ([sigma], maturity) => brownianLaw(sigma * sigma * maturity),
  starts: (variance) => [[Math.sqrt(variance)]],
};
