import { must, mustBePositive } from "../checks";
import { type Model, volatility } from "./model";
import { gammaDifferenceLaw } from "./varianceGamma";

/** Madan (2016): log S_T is Laplace distributed with variance sigma^2 T. */
export const laplace: Model = {
  name: "Laplace",
  aliases: [],
  description: "Laplace: log returns with exponential tails",
  parameters: [volatility("Volatility, per year", 0.2)],
  violation([sigma], maturity = 0) {
    const variance = sigma * sigma * maturity;
    return (
      mustBePositive("sigma", sigma) ??
      must(variance < 2, "sigma^2 T", variance, "below 2 for the Laplace forward to exist")
    );
  },
  law: ([sigma], maturity) => gammaDifferenceLaw(1, 0, (sigma * sigma * maturity) / 2),
  starts: (variance) => [[Math.sqrt(variance)], [0.1]],
};
