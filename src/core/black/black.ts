import erfcx from "@stdlib/math-base-special-erfcx";

// Black's formula for the out-of-the-money option, after Jaeckel, "Let's be rational" (2015).
// With s = sigma sqrt(T), h = -abs(d) / s, t = s / 2 and Y(x) = Phi(x) / phi(x), its undiscounted
// price over sqrt(FK) is vega (Y(h + t) - Y(h - t)), where vega = exp(-(h^2 + t^2) / 2) / sqrt(2 pi).

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
const MAX_ITERATIONS = 100;

function mills(x: number): number {
  return Math.sqrt(Math.PI / 2) * erfcx(-x / Math.SQRT2);
}

/** Y(h + t) - Y(h - t), by Taylor's series where the two would cancel. */
function priceOverVega(h: number, t: number): number {
  if (t > 0.1 || h * t < -0.5) return mills(h + t) - mills(h - t);
  // Y' = 1 + hY, and each later derivative is h times the last plus n times the one before.
  let previous = mills(h);
  let derivative = 1 + h * previous;
  let weight = 2 * t;
  let sum = weight * derivative;
  for (let order = 1; order < 15; order += 2) {
    previous = h * derivative + order * previous;
    derivative = h * previous + (order + 1) * derivative;
    weight *= (t * t) / ((order + 1) * (order + 2));
    sum += weight * derivative;
  }
  return sum;
}

function logVega(h: number, t: number): number {
  return -(h * h + t * t) / 2 - LOG_ROOT_TWO_PI;
}

/** The out-of-the-money option under Black's model, undiscounted and per unit of its strike. */
export interface BlackPoint {
  /** s = sigma sqrt(T) */
  readonly deviation: number;
  readonly logValue: number;
  /** ds / dlog(value), which turns a price's relative error into one of s. */
  readonly sensitivity: number;
}

/** How far the price is below its upper bound, over vega. */
function shortfallOverVega(h: number, t: number): number {
  return mills(-h - t) + mills(h - t);
}

export function blackAt(logStrike: number, deviation: number): BlackPoint {
  const [h, t] = [-Math.abs(logStrike) / deviation, deviation / 2];
  const log = logVega(h, t);
  const logPrice =
    h + t < 1
      ? log + Math.log(priceOverVega(h, t))
      : h * t + Math.log1p(-Math.exp(log - h * t) * shortfallOverVega(h, t));
  return { deviation, logValue: logPrice - logStrike / 2, sensitivity: Math.exp(logPrice - log) };
}

/**
 * Inverts `blackAt`, or gives undefined at and above the upper bound. The logarithm of the price,
 * and that of its shortfall, are concave in s, so Newton's method converges from any start.
 */
export function invertBlack(
  logStrike: number,
  logValue: number,
  guess = 0,
): BlackPoint | undefined {
  const distance = Math.abs(logStrike);
  const logPrice = logValue + logStrike / 2;
  const logShare = logValue + Math.max(logStrike, 0);
  if (!(logShare < 0 && logShare > -Infinity)) return undefined;
  const high = logShare > -Math.LN2;
  const target = high ? Math.log(-Math.expm1(logShare)) - distance / 2 : logPrice;
  const least = Math.max(distance / Math.sqrt(-2 * logPrice), Math.exp(logPrice + LOG_ROOT_TWO_PI));

  let deviation = high ? Math.sqrt(2 * distance) + 1 : Math.max(least, guess);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const [h, t] = [-distance / deviation, deviation / 2];
    const ratio = high ? shortfallOverVega(h, t) : priceOverVega(h, t);
    const log = logVega(h, t);
    const step = (target - log - Math.log(ratio)) * (high ? -ratio : ratio);
    // A guess far too high overflows, or overshoots the bound below.
    deviation = deviation + step > least ? deviation + step : least;
    if (Math.abs(step) <= 1e-9 * deviation) {
      return { deviation, logValue, sensitivity: Math.exp(logPrice - log) };
    }
  }
  return undefined;
}
