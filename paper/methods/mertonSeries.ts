import { forwardPrice } from "../../src/core/market/market";
import { merton } from "../../src/core/models/merton";
import { checkUnderlying, type Underlying } from "../../src/core/models/underlying";
import { normalDensity, normalProbability } from "./normal";

// Merton (1976): given the number of jumps, log(S_T / F) is normal. No Fourier transform is used.

const PAPER_TERMS = 100;
const MOST_LEFT_OUT = 1e-12;

interface Component {
  readonly probability: number;
  readonly mean: number;
  readonly deviation: number;
  /** E[S_T / F] given this number of jumps. */
  readonly growth: number;
}

function mixture(underlying: Underlying, maturity: number, terms: number): Component[] {
  if (underlying.model !== merton) throw new RangeError("Merton's series needs Merton's model.");
  checkUnderlying(underlying, maturity);
  const [sigma, lambda, muJ, sigmaJ] = underlying.values;
  const count = lambda * maturity;
  const drift = -(sigma ** 2 * maturity) / 2 - count * Math.expm1(muJ + sigmaJ ** 2 / 2);
  const components: Component[] = [];
  let [probability, mass, forward] = [Math.exp(-count), 0, 0];
  for (let jumps = 0; jumps < terms && probability > 0; jumps++) {
    const mean = drift + jumps * muJ;
    const variance = sigma ** 2 * maturity + jumps * sigmaJ ** 2;
    const growth = Math.exp(mean + variance / 2);
    components.push({ probability, mean, deviation: Math.sqrt(variance), growth });
    mass += probability;
    forward += probability * growth;
    probability *= count / (jumps + 1);
  }
  if (!(Math.max(Math.abs(1 - mass), Math.abs(1 - forward)) <= MOST_LEFT_OUT)) {
    throw new RangeError(`${terms} terms do not cover the likely numbers of jumps.`);
  }
  return components;
}

/** The call as a Poisson mixture of Black-Scholes prices. */
export function mertonCall(
  underlying: Underlying,
  strike: number,
  maturity: number,
  terms = PAPER_TERMS,
): number {
  const forward = forwardPrice(underlying, maturity);
  const logStrike = Math.log(strike / forward);
  let sum = 0;
  for (const { probability, mean, deviation, growth } of mixture(underlying, maturity, terms)) {
    const distance = (mean - logStrike) / deviation;
    const stock = forward * growth * normalProbability(distance + deviation);
    sum += probability * (stock - strike * normalProbability(distance));
  }
  return Math.exp(-underlying.rate * maturity) * sum;
}

/** The density of the centred log return. */
export function mertonDensity(underlying: Underlying, maturity: number): (x: number) => number {
  const components = mixture(underlying, maturity, PAPER_TERMS);
  const centre = components.reduce((sum, { probability, mean }) => sum + probability * mean, 0);
  return (x) =>
    components.reduce(
      (sum, { probability, mean, deviation }) =>
        sum + (probability * normalDensity((x + centre - mean) / deviation)) / deviation,
      0,
    );
}
