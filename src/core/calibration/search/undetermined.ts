import { inverse, Matrix } from "ml-matrix";
import type { Job } from "../../job";
import { dot } from "../../numerics/localModel";
import type { Coordinates } from "./coordinates";
import type { Found } from "./search";

/** A root mean square change of one basis point in vol is below any market's precision. */
const IMPERCEPTIBLE = 1e-4;
/** A misfit is mostly the model's and not noise, so only this share of it hides a change. */
const NOISE_SHARE = 1 / 3;
/** Keeps each parameter within ten moves, as the linear model holds no further. */
const RIDGE = 0.01;
/** These three set how the variance changes with time, which one expiry does not show. */
const TERM_STRUCTURE = ["v0", "kappa", "theta"];

/**
 * The parameters that can move far, the others making up for it, while the fitted values change
 * imperceptibly or by less than their standard error.
 */
export function* undetermined({ fit, surface }: Found, coordinates: Coordinates): Job<string[]> {
  const moves = coordinates.farMoves(fit.point);
  if (moves.length === 0) return [];
  let { normal } = fit;
  if (!normal) {
    const columns = yield* surface.jacobian(fit.point, fit.state);
    normal = columns.map((first) => columns.map((second) => dot(first, second) || 0));
  }
  const { targets, vega } = surface;
  const standardError = Math.sqrt(fit.sumOfSquares / Math.max(targets.length - moves.length, 1));
  const noise = Math.max(IMPERCEPTIBLE * vega, NOISE_SHARE * standardError);
  const information = normal.map((row, at) =>
    row.map((entry, other) => (entry * moves[at] * moves[other]) / noise ** 2),
  );
  const variances = inverse(Matrix.eye(moves.length).mul(RIDGE).add(information)).diag();

  const present = coordinates.present(fit.point);
  const ofTime = present.filter(({ name }) => TERM_STRUCTURE.includes(name));
  const isOneExpiry = targets.every(
    ({ maturity }) => Math.abs(maturity / targets[0].maturity - 1) < 0.01,
  );
  const isHidden = (name: string): boolean =>
    isOneExpiry && ofTime.length > 1 && (name === "kappa" || name === "theta");
  return present
    .filter(({ at, name }) => variances[at] > 1 || isHidden(name))
    .map(({ name }) => name);
}
