import { readBuilt } from "../../host/build";
import { type Call, type Host, openHost } from "../../host/host";

let host: Host;
beforeAll(async () => void (host = await openHost()));
afterAll(() => host?.close());
afterEach(async () => {
  await list().getByRole("button", { name: "Clear" }).click();
  expect([await list().count(), host.errors]).toEqual([0, []]);
});

const BS = ["BS", "S0=100; sigma=0.2"];
const list = () => host.page.getByRole("region", { name: "Latest refusals" });
async function entries() {
  await list().waitFor({ timeout: 60_000 });
  return list().getByRole("listitem").allInnerTexts();
}

test("refusals from before the pane opened are listed, newest first, and repeats counted", async () => {
  const misspelt: Call = ["PUT", "Hestn", "S0=100", 100, 1];
  const [[[first]]] = await host.callMany([misspelt, misspelt, ["PUT", ...BS, 100, 1]]);
  const [[second]] = await host.call("CALIBRATE", "BS", "<img src=x>", "S0=100");
  await host.setVisible(true);
  expect(await entries()).toEqual([
    `COS.CALIBRATE: ${second.message}`,
    `COS.PUT (2 times): ${first.message}`,
  ]);
});

test("every function is listed under its own name", async () => {
  const { functions } = JSON.parse(readBuilt("functions.json"));
  const calls: Call[] = functions.map(({ name, parameters }: any) => [
    name,
    ...parameters.map(() => "x"),
  ]);
  const listed = new Set<string>();
  const refused = new Set<string>();
  // The list is shorter than the number of functions.
  for (let start = 0; start < calls.length; start += 10) {
    const batch = calls.slice(start, start + 10);
    const results = await host.callMany(batch);
    batch.forEach(([name], index) => results[index][0][0].error && refused.add(`COS.${name}`));
    for (const entry of await entries()) listed.add(entry.split(":")[0]);
  }
  expect([...listed].sort()).toEqual([...refused].sort());
  expect([...listed]).toEqual(expect.arrayContaining(["COS.WHATIF", "COS.CHECK", "COS.SMILE"]));
});

test("of the errors inside a spill, the first three causes are listed", async () => {
  await host.call("PUT", ...BS, [[100], ["one"], ["one"], ["two"], ["three"], ["four"]], 1);
  const causes = ["one", "two", "three"].map((word) =>
    expect.stringMatching(`^COS.PUT: .*"${word}"`),
  );
  expect(await entries()).toEqual(causes);
});

test("the list keeps the latest 20 of thousands", async () => {
  await host.callMany(
    Array.from({ length: 5000 }, (_, index) => ["PUT", ...BS, `no. ${index}`, 1]),
  );
  expect(await entries()).toHaveLength(20);
});
