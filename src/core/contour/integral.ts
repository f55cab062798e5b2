import type { Factors, ParameterFactor } from "../models/differences";
import type { Law } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import { rationalPart } from "../series/weight";
import { crossingOf, type Integrand } from "./path";
import { type Budget, type Quadrature, quadratures } from "./quadrature";

export type { Budget };

export interface Accuracy {
  /** What the step and the cut may cost. */
  readonly target: number;
  /** With rounding, an error above this plus `relative` times the value is of no use. */
  readonly limit: number;
  readonly relative?: number;
  /** Shared by the integrals of one result, so that its time is bounded. */
  readonly budget?: Budget;
}

/** What one integral may spend over all its paths. */
export const NODE_BUDGET = 40_000;

interface Sum extends Estimate {
  /** The error that the weight's `factor` brings, which is not in `error`. */
  readonly ofFactor: number;
}

function factorsAtNodes(
  law: Law,
  factor: ParameterFactor,
  { path, step, count }: Quadrature,
): Factors {
  const points = Array.from({ length: count + 1 }, (_, index) =>
    path.point(Math.exp(index * step)),
  );
  const write = (each: Law, into: Float64Array): void =>
    points.forEach((z, index) => {
      const { re, im } = each.exponent(z);
      into[index] = re;
      into[points.length + index] = im;
    });
  const own = new Float64Array(2 * points.length);
  write(law, own);
  const cancelled = Float64Array.from(
    points,
    (z, index) => Math.hypot(own[index], own[points.length + index]) + law.cancellation(z.abs()),
  );
  return factor.over(own, cancelled, write);
}

/** The rule's sum, with its bound and a first-order, worst-case model of rounding. */
function sumNodes(integrand: Integrand, quadrature: Quadrature): Sum {
  const { path, step, count, bound } = quadrature;
  const { law, logStrike, logStrikeError, weight } = integrand;
  const { radius: clearance, logUnit } = crossingOf(integrand);
  const factors = weight.factor && factorsAtNodes(law, weight.factor, quadrature);
  let sum = 0;
  let lost = 0;
  let noise = 0;
  let ofFactor = 0;
  for (let index = 0; index <= count; index++) {
    const growth = Math.exp(index * step);
    const z = path.point(growth);
    const k = law.exponent(z);
    const radius = z.abs();
    const cancelled = k.abs() + law.cancellation(radius);
    // Each node but the first stands for its mirror image too.
    const size = Math.exp(k.re - z.re * logStrike - logUnit) * (index === 0 ? 0.5 : 1);
    if (size === 0) continue;
    const scaled = rationalPart(weight, z).times(path.velocity(growth));
    const { re, im } = scaled;
    const factorRe = factors ? factors.re[index] : 1;
    const factorIm = factors ? factors.im[index] : 0;
    const weightRe = size * (re * factorRe - im * factorIm);
    const weightIm = size * (re * factorIm + im * factorRe);
    if (factors) ofFactor += size * scaled.abs() * factors.error[index];

    // Kahan's summation, so that the noise does not grow with the number of nodes.
    const phase = k.im - z.im * logStrike;
    const term = weightRe * Math.sin(phase) + weightIm * Math.cos(phase) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
    // z is rounded, which matters in proportion to how near it is to a pole.
    const nearness = radius / Math.max(clearance / 2, z.im);
    const units = 6 + nearness + 2 * (cancelled + radius * Math.abs(logStrike));
    noise +=
      Math.sqrt(weightRe * weightRe + weightIm * weightIm) *
      (Number.EPSILON * units + radius * logStrikeError);
  }
  const scale = step / Math.PI;
  return { value: scale * sum, error: bound + scale * noise, ofFactor: scale * ofFactor };
}

/**
 * The integral of exp(k(z) - zd) g(z) dz / (2 pi i), upward, with a bound on its error. Undefined
 * where no path gives one that is of use.
 */
export function integrate(integrand: Integrand, accuracy: Accuracy): Estimate | undefined {
  const { target, limit, relative = 0, budget = { nodes: NODE_BUDGET } } = accuracy;
  if (!(target > 0)) return undefined;
  for (const quadrature of quadratures(integrand, target, budget)) {
    if (!(quadrature.count <= budget.nodes)) continue;
    budget.nodes -= quadrature.count;
    const { value, error, ofFactor } = sumNodes(integrand, quadrature);
    if (Number.isFinite(value) && error <= limit + relative * Math.abs(value)) {
      return { value, error: error + ofFactor };
    }
  }
  return undefined;
}
