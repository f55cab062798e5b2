// Junike and Pankrashkin (2022), Table 1 and section 4, through office.js.
import { expectWithin, referenceCase } from "../host/cases";
import { type Call, type Host, openHost } from "../host/host";
import table from "../reference/paper-table.json";

let host: Host;
beforeAll(async () => void (host = await openHost()));
afterAll(() => host?.close());

function call(name: string, id: string, eps: number, options: string): Call {
  const { model, block, K, T } = referenceCase(id);
  return [name, model, block, K, T, eps, options];
}

test("all 38 ranges of Table 1 are met to 1e-8 relative", async () => {
  const ranges = table.flatMap((row) => [
    { ...row, options: `rule=cumulant; order=${row.cumulantOrder}`, halfWidth: row.Lc },
    { ...row, options: `rule=markov; order=${row.markovOrder}`, halfWidth: row.LM },
  ]);
  const results = await host.callMany(ranges.map((r) => call("RANGE", r.case, r.eps, r.options)));
  expect(results).toHaveLength(38);
  ranges.forEach(({ halfWidth }, index) => {
    const [[lower, upper]] = results[index];
    expectWithin(lower, -halfWidth, 1e-8 * halfWidth);
    expectWithin(upper, halfWidth, 1e-8 * halfWidth);
  });
});

test.each([
  ["PUT", "put"],
  ["CALLPRICE", "call"],
])("%s is within eps on each row of Table 1", async (name, field) => {
  const results = await host.callMany(
    table.map((row) => call(name, row.case, row.eps, `order=${row.markovOrder}`)),
  );
  table.forEach((row, index) =>
    expectWithin(results[index][0][0], referenceCase(row.case)[field], row.eps),
  );
});

test("the cumulant range misprices M1 and M4 as the paper prints", async () => {
  const results = await host.callMany([
    call("CALLPRICE", "paper-M1", 1e-7, "rule=cumulant; order=4"),
    call("CALLPRICE", "paper-M1", 1e-7, "rule=markov"),
    call("CALLPRICE", "paper-M4", 1e-5, "rule=cumulant; order=2"),
    call("CALLPRICE", "paper-M4", 1e-5, "rule=markov"),
  ]);
  const [wrongM1, rightM1, wrongM4, rightM4] = results.map(([[price]]) => price);
  expect([wrongM1.toFixed(6), rightM1.toFixed(6)]).toEqual(["1.263666", "1.263921"]);
  // For M4 the paper cuts its figures short instead of rounding them.
  expect([wrongM4, rightM4].map(String)).toEqual([
    expect.stringMatching(/^1\.709/),
    expect.stringMatching(/^1\.7389/),
  ]);
});
