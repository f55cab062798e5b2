import readings from "../../reference/readings.json";
import { expectNear, filled, run } from "../support";

const CASES = (readings as any[]).filter(({ call }) => call[0] === "CALIBRATE");

/** The quotes that a call would fit, in order. The same quotes give the same fit. */
function usedBy([, , ...given]: any[]): number[][] {
  const [, ...rows] = run("QUOTES", null, ...given);
  return rows
    .filter((row) => row[7] === 1)
    .map(([K, T, , , vol, F, r]) => [T, K, vol, F, r])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
}

test.each(CASES)("$id gives one of its outcomes", ({ call, same, fit, rmse, refusal }) => {
  const [[{ message }]] = run("QUOTES", null, ...call.slice(2));
  if (message !== undefined || !(same ?? fit ?? rmse)) {
    expect(message).toContain(refusal ?? "a fit");
  } else if (same) {
    const near = (row: number[]) => row.map((value) => expect.closeTo(value, 10));
    expect(usedBy(call)).toEqual(usedBy(same).map(near));
  } else {
    const found = Object.fromEntries(run(call[0], ...call.slice(1)));
    for (const [name, value] of Object.entries<number>(fit ?? {}))
      expectNear(found[name] / value, 1, 0.1);
    if (rmse) expect([found.rmse <= rmse, found.leftOut]).toEqual([true, 0]);
  }
});

test.each(CASES)(
  "$id is read alike however its empty cells arrive",
  ({ call: [name, model, quotes, ...rest] }) => {
    const cells = quotes.map((row: unknown[]) => row.map((cell) => (cell === "" ? null : cell)));
    const [expected, ...others] = ["", null, 0].map((blank) =>
      usedBy([name, model, filled(cells, blank), ...rest]),
    );
    expect(others).toEqual([expected, expected]);
  },
);
