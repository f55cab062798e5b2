import { COARSE_STEP, type Integrand, type Node, Path } from "./path";

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

export interface Accuracy {
  /** Two successive steps have to agree this closely, or to rounding. */
  readonly target: number;
  /** A larger error is of no use to the caller. */
  readonly limit: number;
  /** Shared by the integrals of one result, so that its time is bounded. */
  readonly budget?: Budget;
}

/** The nodes that may still be evaluated. */
export interface Budget {
  nodes: number;
}

/** Leans to try, each to both sides. Above pi / 4 a Gaussian factor would grow. */
const LEANS = [0.4, 0.2, 0.08, 0.02, 0];
/** What one integral may spend over all its paths, and about what finding two of them costs. */
const NODE_BUDGET = 40_000;
const SURVEY_COST = 100;
/** The integrand falls at least like exp(-t / 20) where it is cut. */
const TAIL_LENGTH = 20;
const LEAST_HALVINGS = 2;

interface Candidate {
  readonly path: Path;
  readonly coarse: Node[];
  /** Radians per unit of t at the fastest point that matters: about the nodes it will need. */
  readonly cost: number;
}

function candidatesAt(integrand: Integrand, lean: number, accuracy: Accuracy): Candidate[] {
  const candidates: Candidate[] = [];
  for (const angle of lean === 0 ? [0] : [lean, -lean]) {
    const path = new Path(integrand, angle);
    const coarse = path.survey(accuracy.target / (4 * TAIL_LENGTH), accuracy.limit);
    if (!coarse) continue;
    let speed = 1;
    for (let index = 1; index < coarse.length; index++) {
      if (coarse[index].ceiling < accuracy.target) continue;
      speed = Math.max(speed, Math.abs(coarse[index].phase - coarse[index - 1].phase));
    }
    candidates.push({ path, coarse, cost: speed * coarse.length });
  }
  return candidates.sort((first, second) => first.cost - second.cost);
}

/** Halves the trapezoid rule's step until two results agree. */
function refine({ path, coarse }: Candidate, target: number, budget: Budget): Estimate | undefined {
  let sum = -coarse[0].value / 2;
  let lost = 0;
  let noise = 0;
  let ripple = 0;
  const include = (node: Node): void => {
    // Kahan's summation, so that the noise does not grow with the number of nodes.
    const term = node.value - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
    noise += node.noise;
    if (node.ceiling > target) ripple = Math.max(ripple, node.ripple);
  };
  coarse.forEach(include);
  const tail = TAIL_LENGTH * coarse[coarse.length - 1].ceiling;

  let step = COARSE_STEP;
  let value = sum * step;
  for (let count = coarse.length - 1, halvings = 1; count <= budget.nodes; count *= 2, halvings++) {
    for (let index = 0; index < count; index++) include(path.node((index + 0.5) * step));
    budget.nodes -= count;
    step /= 2;
    const change = Math.abs(sum * step - value);
    value = sum * step;
    if (!Number.isFinite(value + noise)) return undefined;
    // Two steps that both jump over a narrow peak would agree on the wrong value.
    const resolved = halvings >= LEAST_HALVINGS && ripple * step <= 1;
    if (resolved && change <= Math.max(target, (noise * step) / 2)) {
      return { value, error: change + noise * step + tail };
    }
  }
  return undefined;
}

/**
 * The integral of exp(k(z) - zd) g(z) dz / (2 pi i), upward along a path bent towards
 * the side where the integrand decays. Undefined where no path gives an error within the limit.
 */
export function integrate(integrand: Integrand, accuracy: Accuracy): Estimate | undefined {
  const { budget = { nodes: NODE_BUDGET } } = accuracy;
  for (const lean of LEANS) {
    budget.nodes -= SURVEY_COST;
    if (budget.nodes <= 0) break;
    for (const candidate of candidatesAt(integrand, lean, accuracy)) {
      if (candidate.cost > budget.nodes) continue;
      // Half is kept back for the paths still to come.
      const share = { nodes: lean === 0 ? budget.nodes : budget.nodes / 2 };
      budget.nodes -= share.nodes;
      const estimate = refine(candidate, accuracy.target, share);
      budget.nodes += share.nodes;
      if (estimate && estimate.error <= accuracy.limit) return estimate;
    }
  }
  return undefined;
}
