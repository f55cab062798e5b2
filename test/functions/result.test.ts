// The host drops a request of over 5 MB, as Excel on the web does, so a call here would never end.
import { type Call, type Host, openHost } from "../host/host";

let host: Host;
beforeAll(async () => void (host = await openHost()));
afterAll(() => host?.close());
beforeEach(() => host.page.evaluate("__host.requestSizes.length = 0"));

const BS = ["BS", "S0=100; sigma=0.2"];
const column = (length: number, cell: (index: number) => unknown) =>
  Array.from({ length }, (_, index) => [cell(index)]);
const row = (length: number, cell: (index: number) => unknown) => [column(length, cell).flat()];
const largestRequest = () => host.page.evaluate<number>("Math.max(...__host.requestSizes)");

/** The size that a refusal says would fit. */
function advice(result: any[][]) {
  expect(result).toEqual([[{ error: "#VALUE!", message: expect.stringMatching(/^.{9,254}$/) }]]);
  const [, ...size] = /5 MB\. Up to ([\d,]+) x ([\d,]+) cells fit/.exec(result[0][0].message)!;
  return size.map((count) => Number(count.replaceAll(",", "")));
}

test("25,000 errors arrive, the first 300 with their message", async () => {
  const strikes = column(25_001, (index) => (index < 25_000 ? `strike number ${index}` : 100));
  const cells = (await host.call("PUT", ...BS, strikes, 1)).flat();
  expect(cells.pop()).toBeCloseTo(7.965567455, 7);
  expect(cells.filter(({ error }) => error === "#VALUE!")).toHaveLength(25_000);
  expect(cells.findLastIndex(({ message }) => message)).toBe(299);
  expect(cells[299].message).toContain("299");
});

test.each<[string, (rows: number, columns: number) => Call]>([
  ["errors", (rows, columns) => ["PUT", ...BS, column(rows, () => "none"), row(columns, () => 1)]],
  [
    "long numbers",
    (rows, columns) => [
      "DENSITY",
      ...BS,
      column(rows, (index) => 0.8 + index / 5000),
      row(columns, (index) => 1 + index / 5000),
    ],
  ],
])("500 x 500 %s are refused, naming a size that arrives", async (_kind, call) => {
  const [rows, columns] = advice(await host.call(...call(500, 500)));
  const cells = await host.call(...call(rows, columns));
  expect([cells.length, cells[0].length]).toEqual([rows, 500]);
  expect(await largestRequest()).toBeGreaterThan(4e6);
});

test("a single row that is too long is refused by its width", async () => {
  const call = (columns: number): Call => ["PUT", ...BS, row(columns, () => "none"), 1];
  const [rows, columns] = advice(await host.call(...call(50_000)));
  expect(rows).toBe(1);
  expect((await host.call(...call(columns)))[0]).toHaveLength(columns);
});

test("with errors=text the limit holds too, and the refusal is text", async () => {
  const strikes = (rows: number) => column(rows, () => '"行使価格"');
  const call = (rows: number): Call => [
    "PUT",
    ...BS,
    strikes(rows),
    row(200, () => 1),
    null,
    "errors=text",
  ];
  const [[message]] = await host.call(...call(1000));
  const [rows] = advice([[{ error: "#VALUE!", message }]]);
  const cells = await host.call(...call(rows));
  expect(cells.at(-1)!.at(-1)).toContain("行使価格");
  expect(await largestRequest()).toBeGreaterThan(4.4e6);
});

test("the limit is in bytes, and all of it can be used", async () => {
  // A bare #VALUE! in a row of its own takes 133 bytes, and each character here three.
  const call = (rows: number): Call => ["PUT", ...BS, column(rows, () => "行使価格"), 1];
  const [[{ message }]] = await host.call(...call(1));
  const messages = 300 * Buffer.byteLength(`,"message":${JSON.stringify(message)}`);
  const most = Math.floor((4_998_999 - messages) / 133);
  expect(await host.call(...call(most))).toHaveLength(most);
  expect(5e6 - (await largestRequest())).toBeGreaterThanOrEqual(0);
  expect(5e6 - (await largestRequest())).toBeLessThan(1000);
  advice(await host.call(...call(most + 1)));
});

test("results that fit only one at a time all arrive from one recalculation", async () => {
  const large: Call = ["PUT", ...BS, column(200, () => "none"), row(100, () => 1)];
  const results = await host.callMany([large, large, large, ["PUT", ...BS, 100, 1]]);
  expect(results.map((cells) => cells.length)).toEqual([200, 200, 200, 1]);
  expect(await largestRequest()).toBeLessThan(5e6);
});

test("the host does drop a request of over 5 MB", async () => {
  const code = await host.page.evaluate(`Excel.run((context) => {
    context.workbook.worksheets.add("é".repeat(2.6e6));
    return context.sync();
  }).catch((error) => error.code)`);
  expect(code).toBe("RequestPayloadSizeLimitExceeded");
});
