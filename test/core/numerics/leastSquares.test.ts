import { finish } from "../../../src/core/job";
import { leastSquares } from "../../../src/core/numerics/leastSquares";

/** Rosenbrock's valley, whose minimum is at (1, 1). */
function solve(upper: number, feasible = (_x: number) => true) {
  const problem = {
    lower: [-5, -5],
    upper: [upper, 5],
    longestStep: [1, 1],
    perfect: 1e-24,
    *evaluate([x, y]: readonly number[]) {
      yield 0;
      return feasible(x) ? { residuals: [10 * (y - x * x), 1 - x] } : undefined;
    },
    *jacobian([x]: readonly number[]) {
      yield 0;
      return [
        [-20 * x, -1],
        [10, 0],
      ];
    },
  };
  return finish(leastSquares(problem, [-1.2, 1]));
}

test("it follows a bent valley to the minimum", () => {
  const { point, converged } = solve(5)!;
  expect(converged).toBe(true);
  point.forEach((value) => expect(value).toBeCloseTo(1, 9));
});

test("it stops on a wall of the box, at the best point along it", () => {
  const { point, converged } = solve(0.5)!;
  expect([point[0], converged]).toEqual([0.5, true]);
  expect(point[1]).toBeCloseTo(0.25, 9);
});

test("it does not call an infeasible region's edge converged, and cannot start inside one", () => {
  expect(solve(5, (x) => x < 0.5)!.converged).toBe(false);
  expect(solve(5, (x) => x > 0)).toBeUndefined();
});

/** The residuals x - 1 and x - 3, whose minimum is at 2, with this for a Jacobian. */
function withJacobian(column: number[], limits = {}) {
  const problem = {
    lower: [-5],
    upper: [5],
    longestStep: [1],
    perfect: 1e-24,
    *evaluate([x]: readonly number[]) {
      yield 0;
      return { residuals: [x - 1, x - 3] };
    },
    *jacobian() {
      yield 0;
      return [column];
    },
  };
  return finish(leastSquares(problem, [-2], limits))!;
}

test("only a minimum is converged: not failed steps, a failed derivative or spent work", () => {
  expect(withJacobian([1, 1])).toMatchObject({ converged: true, point: [expect.closeTo(2, 7)] });
  expect(withJacobian([-1, -1])).toMatchObject({ converged: false, ending: "no step" });
  expect(withJacobian([1, NaN])).toMatchObject({ converged: false, ending: "no derivative" });
  expect(withJacobian([1, 1], { stops: () => true })).toMatchObject({
    converged: false,
    ending: "stopped",
  });
});
