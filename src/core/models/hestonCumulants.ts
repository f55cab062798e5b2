import { divide, factorial, multiply } from "../numerics/powerSeries";

/** Taylor terms in the step, beyond those needed to reach the highest power of z. */
const EXTRA_TERMS = 14;

/** Power series to the highest order, 16. They are reused, as an audit asks for many. */
const [solution, integral, evenTerm, oddTerm, level] = Array.from(
  { length: 5 },
  () => new Float64Array(17),
);

/** Sets `level` to y = 1 - c P. */
function setLevel(quarter: number, order: number): void {
  level[0] = 1;
  level[1] = quarter * integral[0];
  for (let power = 2; power <= order; power++) {
    level[power] = quarter * integral[power - 1] - quarter * integral[power - 2];
  }
}

/**
 * Heston's cumulants from the power series of k(z), which keeps its digits as kappa or xi vanish.
 *
 * With beta = kappa - rho xi z, w = z^2 - z and c = xi^2 w / 4, let Q'' + beta Q' + c Q = 0 with
 * Q(0) = 0 and Q'(0) = 1, let P be its integral and y = 1 - c P. Then
 * k = kappa theta A + v0 w Q / (2y), where A(0) = 0 and dA/dz = (d(w P / 2)/dz) / y.
 */
export function hestonCumulants(
  values: readonly number[],
  maturity: number,
  order: number,
): number[] {
  const [v0, kappa, theta, xi, rho] = values;
  const quarter = (xi * xi) / 4;
  const leverage = -rho * xi;
  const doublings = Math.min(Math.max(0, Math.ceil(Math.log2(2 * (kappa + xi) * maturity))), 1100);
  const step = maturity / 2 ** doublings;

  // Q and P at the short step, summing Taylor terms that follow from the differential equation.
  for (let power = 0; power <= order; power++) {
    solution[power] = integral[power] = evenTerm[power] = oddTerm[power] = 0;
  }
  oddTerm[0] = step;
  for (let degree = 1; degree <= order + EXTRA_TERMS; degree++) {
    const term = degree % 2 === 1 ? oddTerm : evenTerm;
    const previous = degree % 2 === 1 ? evenTerm : oddTerm;
    const first = step / (degree + 1);
    const second = step / degree;
    // Downward, so that the next term can overwrite the previous one.
    for (let power = Math.min(order, degree + 1); power >= 0; power--) {
      solution[power] += term[power];
      integral[power] += first * term[power];
      let sum = kappa * term[power];
      if (power > 0) sum += leverage * term[power - 1] - second * quarter * previous[power - 1];
      if (power > 1) sum += second * quarter * previous[power - 2];
      previous[power] = -first * sum;
    }
  }

  // Doubling the step: P <- P (1 + y) + Q^2 and Q <- Q (2y - beta Q), downward for the same reason.
  const factor = evenTerm;
  for (let doubling = 0; doubling < doublings; doubling++) {
    setLevel(quarter, order);
    for (let power = 0; power <= order; power++) {
      const drift = kappa * solution[power] + (power > 0 ? leverage * solution[power - 1] : 0);
      factor[power] = 2 * level[power] - drift;
    }
    for (let power = order; power >= 0; power--) {
      let timesLevel = 0;
      let square = 0;
      let doubled = 0;
      for (let index = 0; index <= power; index++) {
        timesLevel += level[index] * integral[power - index];
        square += solution[index] * solution[power - index];
        doubled += factor[index] * solution[power - index];
      }
      integral[power] = integral[power] + timesLevel + square;
      solution[power] = doubled;
    }
  }

  setLevel(quarter, order);
  const [Q, P, y]: number[][] = [[], [], []];
  for (let power = 0; power <= order; power++) {
    Q.push(solution[power]);
    P.push(integral[power]);
    y.push(level[power]);
  }
  const halfW = [0, -0.5, 0.5];
  const initial = divide(multiply(Q, halfW), y);
  // z dA/dz, whose coefficient of z^n is n times A's.
  const scaledSlope = divide(
    multiply(P, halfW).map((coefficient, power) => power * coefficient),
    y,
  );
  return initial.map((coefficient, power) =>
    power === 0
      ? 0
      : factorial(power) * (v0 * coefficient + (kappa * theta * scaledSlope[power]) / power),
  );
}
