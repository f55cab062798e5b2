import wrong from "../../reference/wrong.json";
import { expectNear, records, run } from "../support";

// Laws whose abs(phi) dips and rises again, where two trapezoid sums can agree on a wrong value.
test.each(wrong.filter(({ call }) => call[0] !== "CALIBRATE"))("$id", (row: any) => {
  const [name, ...args] = row.call;
  const cells = run(name, ...args);
  const column = /column (\S+)/.exec(row.id)?.[1];
  const found = records(cells).find(
    ({ rule, order }) => !rule || (rule === "markov" && order === 8),
  );
  const value = column ? found![column] : cells[0][0];
  if (typeof row.right === "string") expect(value).toBe(row.right);
  else expectNear(value, row.right, row.tolerance);
});
