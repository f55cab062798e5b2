import readings from "../reference/readings.json";
import { run } from "./support";

/** The names of sets are no part of what is compared. */
function expectSame([name, ...given]: any[], [sameName, ...same]: any[]) {
  const cut = (result: any[][]) => (name === "CHECK" ? result.map((row) => row.slice(1)) : result);
  const near = (cell: unknown) => (typeof cell === "number" ? expect.closeTo(cell, 9) : cell);
  const expected = run(sameName, ...same);
  expect(expected.flat().filter((cell) => cell.error)).toEqual([]);
  expect(cut(run(name, ...given))).toEqual(cut(expected).map((row) => row.map(near)));
}

function refusalOf([name, ...given]: any[]): string | undefined {
  const result = run(name, ...given);
  const invalid = result.find((row) => row[1] === "invalid")?.[2];
  return invalid ?? result.flat().find((cell) => cell.error)?.message;
}

test.each(readings.filter(({ call }) => call[0] !== "CALIBRATE"))(
  "$id gives one of its outcomes",
  ({ call, same, refusal }) => {
    const message = refusalOf(call);
    if (same !== undefined && (message === undefined || refusal === undefined)) {
      expectSame(call, same);
    } else {
      expect(message).toContain(refusal);
      expect(message).toMatch(/ the option [^=]+=[^.]+$/);
    }
  },
);
