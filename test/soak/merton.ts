import erfcx from "@stdlib/math-base-special-erfcx";

function normalCdf(x: number): number {
  const tail = (erfcx(Math.abs(x) / Math.SQRT2) * Math.exp((-x * x) / 2)) / 2;
  return x < 0 ? tail : 1 - tail;
}

/** Poisson probabilities from `first` jumps on, by their ratios from the mode. */
function poisson(count: number) {
  const mode = Math.floor(count);
  const above = [1];
  const below: number[] = [];
  for (let n = mode + 1, weight = count / n; weight > 1e-40; weight *= count / ++n)
    above.push(weight);
  for (let n = mode, weight = n / count; n > 0 && weight > 1e-40; weight *= --n / count)
    below.push(weight);
  const weights = [...below.reverse(), ...above, 0];
  const total = weights.reduce((sum, weight) => sum + weight);
  return { first: mode - below.length, weights: weights.map((weight) => weight / total) };
}

/**
 * Merton's (1976) Poisson sum of Black prices, which uses no characteristic function: the put per
 * unit of its strike, undiscounted, and its derivatives. x is log F.
 */
export function mertonPut(values: readonly number[], maturity: number, logStrike: number) {
  const [sigma, lambda = 0, muJ = 0, sigmaJ = 0] = values;
  const count = lambda * maturity;
  const growth = muJ + (sigmaJ * sigmaJ) / 2;
  const meanJump = Math.expm1(growth);
  const { first, weights } = poisson(count);
  const sums = {
    put: 0,
    digital: 0,
    x: 0,
    density: 0,
    xVariance: 0,
    variance2: 0,
    count: 0,
    muJ: 0,
    jumpVariance: 0,
  };
  weights.forEach((weight, index) => {
    const jumps = first + index;
    const variance = sigma * sigma * maturity + jumps * sigmaJ * sigmaJ;
    const deviation = Math.sqrt(variance);
    const d = logStrike - jumps * growth + count * meanJump;
    const z = d / deviation + deviation / 2;
    const normal = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
    const stock =
      z < deviation
        ? normal * Math.sqrt(Math.PI / 2) * erfcx((deviation - z) / Math.SQRT2)
        : Math.exp(-d) * normalCdf(z - deviation);
    const put = normalCdf(z) - stock;
    const density = normal / deviation;
    sums.put += weight * put;
    sums.digital += weight * normalCdf(z);
    sums.x -= weight * stock;
    sums.density += weight * density;
    sums.xVariance += (weight * density * z) / deviation / 2;
    sums.variance2 += (weight * density * (z * (z - deviation) - 1)) / variance / 4;
    sums.count += ((weights[index - 1] ?? 0) - weight) * put + weight * meanJump * stock;
    const ofGrowth = -weight * stock * (jumps - count * (1 + meanJump));
    sums.muJ += ofGrowth;
    sums.jumpVariance += ofGrowth / 2 + (weight * jumps * density) / 2;
  });
  const bySigma = 2 * sigma * maturity;
  return {
    put: sums.put,
    digital: sums.digital,
    x: sums.x,
    density: sums.density,
    maturity: (sigma * sigma * sums.density) / 2 + lambda * sums.count,
    xSigma: bySigma * sums.xVariance,
    sigmaSigma: maturity * sums.density + bySigma * bySigma * sums.variance2,
    parameters: [
      (bySigma * sums.density) / 2,
      maturity * sums.count,
      sums.muJ,
      2 * sigmaJ * sums.jumpVariance,
    ],
    /** The size of the drift that cancels in each term, which scales this sum's own rounding. */
    drift: count * (Math.abs(growth) + Math.abs(meanJump)),
  };
}
