import { calibrate } from "../../../../src/core";
import { reference } from "../../cases";

const { params, strikes, markets } = reference("american-quotes") as any;
const { S0, ...truth } = params;

/** The largest relative error in each parameter. */
const ALLOWED = { v0: 0.02, kappa: 0.17, theta: 0.03, xi: 0.04, rho: 0.01 };

describe.each<any>(markets)("American Heston prices at r = $r and q = $q", ({ r, q, rows }) => {
  const quotes = rows.flatMap(({ T, type, prices }: any) =>
    prices.map((price: number, at: number) => ({ K: strikes[at], T, type, price })),
  );

  test.each([{ r, q }, { r }, {}])("give nearly the true parameters from %j", (market) => {
    const fit = calibrate("Heston", quotes, { S0, ...market }, { exercise: "american" });
    for (const [name, allowed] of Object.entries(ALLOWED)) {
      expect(Math.abs(fit.params[name]! / truth[name] - 1)).toBeLessThan(allowed);
    }
    expect(Math.abs(fit.params.r! - r)).toBeLessThan(0.006);
    expect(fit.notes?.join() ?? "").not.toContain("contradicts");
  });

  test("contradict parity if they are taken as European", () => {
    expect(calibrate("Heston", quotes, { S0, r, q }).notes?.[0]).toContain("exercise=american");
  });
});
