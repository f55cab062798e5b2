import { ReferencePut } from "../../../src/core/audit/referencePut";
import * as contour from "../../../src/core/contour/price";
import { withPillars } from "../../../src/core/market/pillars";
import { chooseMethod } from "../../../src/core/method";
import { caseNamed, underlyingFor } from "../cases";

const row = caseNamed("paper-M1");
const METHODS = [
  chooseMethod({}),
  chooseMethod({ rule: "chernoff" }),
  chooseMethod({ rule: "cumulant" }),
];
const findings = (option: ReferencePut) =>
  METHODS.map((method) => option.judge(option.rangeOf(method)));

afterEach(() => jest.restoreAllMocks());

test("where the reference contradicts a proved series, no range is blamed", () => {
  const verdicts = () =>
    findings(new ReferencePut(underlyingFor(row), row.K, row.T, 1e-7)).map(
      ({ verdict }) => verdict,
    );
  expect(verdicts()).toEqual(["ok", "ok", "misprices"]);
  jest.spyOn(contour, "contourPrice").mockReturnValue({ value: 0.02, error: 1e-14 });
  // The Markov range leaves out no mass, so its verdict needs no reference.
  expect(verdicts()).toEqual(["ok", "undecided", "undecided"]);
});

test("under curves and a cash dividend the findings are those of the same forward and discount", () => {
  const flat = underlyingFor({ ...row, r: 0.04 });
  const market = withPillars({ ...flat, spot: 100 + 3 * Math.exp(-0.02 * 0.05) }, [
    { quantity: "r", maturity: 0.05, value: 0.02 },
    { quantity: "r", maturity: 0.15, value: (2 * 0.004 - 0.001) / 0.15 },
    { quantity: "dividend", maturity: 0.05, value: 3 },
  ]);
  const [expected, found] = [flat, { ...flat, ...market }].map((underlying) =>
    findings(new ReferencePut(underlying, row.K, 0.1, 1e-7)),
  );
  expected.forEach(({ put, error, verdict }, at) => {
    expect(found[at].verdict).toBe(verdict);
    expect(found[at].put).toBeCloseTo(put, 10);
    expect(found[at].error).toBeCloseTo(error, 10);
  });
});

test("an error within a thousandth of eps is still decided", () => {
  const params = {
    v0: 0.0754079456,
    kappa: 0.4584934,
    theta: 0.0267988128,
    xi: 1.072124,
    rho: -0.4114098,
  };
  const option = new ReferencePut(
    underlyingFor({ model: "Heston", params }),
    94.76524,
    0.5,
    undefined,
  );
  const { error, verdict } = option.judge(option.rangeOf(METHODS[2]));
  expect(Math.abs(error) / option.tolerance).toBeCloseTo(1, 2);
  expect(verdict).toBe("misprices");
});
