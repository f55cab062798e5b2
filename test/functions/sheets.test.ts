import { expectWithin } from "../host/cases";
import { type Call, type Cells, withHost } from "../host/host";
import sheets from "../reference/sheets.json";

const cases = (sheets as any[]).map((sheet, index) => ({ ...sheet, index }));
let results: Cells[];
beforeAll(async () => {
  const calls = cases.map(({ args }): Call => ["PUT", ...args]);
  results = await withHost({}, (host) => host.callMany(calls));
});

test.each(cases.filter((sheet) => "put" in sheet))(
  "a sheet with $id gives its price",
  ({ index, put, args }) => {
    expect(results[index]).toEqual([[expect.any(Number)]]);
    expectWithin(results[index][0][0], put, args[4]);
  },
);

test.each(cases.filter((sheet) => "refusalNames" in sheet))(
  "a sheet with $id is refused, naming $refusalNames",
  ({ index, refusalNames }) => {
    const message = expect.stringContaining(refusalNames);
    expect(results[index]).toEqual([[{ error: "#VALUE!", message }]]);
    expect(results[index][0][0].message.length).toBeLessThan(255);
  },
);
