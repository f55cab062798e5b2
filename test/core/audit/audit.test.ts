import { auditSet } from "../../../src/core/audit/audit";
import { finish } from "../../../src/core/job";
import { caseNamed, underlyingFor } from "../cases";

function audit(id: string, eps: number, options = {}, contracts?: any[]) {
  const row = caseNamed(id);
  const asked = contracts ?? [{ strike: row.K, maturity: row.T }];
  return finish(
    auditSet(underlyingFor(row), asked, eps, { cumulantOrder: 4, markovOrder: 8, ...options }),
  );
}

test("M1's cumulant range misprices by the paper's amount, and Markov's does not", () => {
  const { verdict, cumulant, markov } = audit("paper-M1", 1e-7);
  expect(verdict).toBe("misprices");
  expect(cumulant.error).toBeCloseTo(1.263666 - 1.263921, 5);
  expect(markov.verdict).toBe("ok");
});

test("a recorded range that is too short misprices though the cumulant range is fine", () => {
  const result = audit("paper-bs", 1e-7, { ownRange: { lower: -0.5, upper: 0.5 } });
  expect([result.verdict, result.cumulant.verdict, result.own!.verdict]).toEqual([
    "misprices",
    "ok",
    "misprices",
  ]);
  expect(() => audit("paper-bs", 1e-7, { ownRange: { lower: 1, upper: -1 } })).toThrow("lower");
});

test("of several contracts the worst is reported, and no strike means the forward", () => {
  const contracts = [30, 0.1, 40].map((maturity) => ({ strike: undefined, maturity }));
  expect(audit("paper-M1", 1e-4, {}, contracts)).toMatchObject({
    verdict: "misprices",
    maturity: 0.1,
    strike: 100,
  });
});

test("a broken Feller condition is a warning only", () => {
  const { verdict, warnings } = audit("paper-heston-T1", 1e-4);
  expect(verdict).toBe("ok");
  expect(warnings.join()).toContain("Feller");
});
