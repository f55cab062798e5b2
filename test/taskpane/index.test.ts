import { OFFICE_CDN } from "../host/host";
import { Pane, referenceCase, withPane } from "./pane";

const paneRequests = ({ host }: Pane) => host.requests.filter((url) => /\/pane[.-]/.test(url));

async function paste(pane: Pane, verb: string, text: string) {
  await pane.press("Paste a table");
  await pane.view.getByRole("textbox", { name: /Cells copied/ }).fill(text);
  await pane.press(`${verb} pasted table`);
}

test("cells are priced without the pane's code, which loads when the pane is shown", () =>
  withPane({ visible: false }, async (pane) => {
    const [[put]] = await pane.host.call("PUT", "BS", "S0=100; sigma=0.2", 100, 1);
    expect(put).toBeCloseTo(referenceCase("paper-bs").put, 7);
    expect(paneRequests(pane)).toEqual([]);

    await pane.host.setVisible(true);
    await pane.settled();
    expect(pane.page.workers().map((worker) => worker.url())).toEqual([
      expect.stringContaining("pane-worker"),
    ]);
  }));

test("under a sub-path, every view asks only for its own files and office.js", () =>
  withPane({ path: "/tools/cos/" }, async (pane) => {
    await pane.settled();
    await pane.show("Calibrate");
    await pane.press("Try an example");
    await pane.sees("converged");
    await pane.show("Insert");
    await pane.sees("COS.WHATIF");
    const { requests, address } = pane.host;
    expect(
      requests.filter((url) => !url.startsWith(address) && !url.startsWith(OFFICE_CDN)),
    ).toEqual([]);
  }));

test.each(["browser", "offline"] as const)(
  "in a plain tab (%s), pasted tables stand in for the selection",
  (office) =>
    withPane({ office }, async (pane) => {
      await pane.sees("misprices by 2.0 bp");
      expect(await pane.button("Use this order in the workbook").isDisabled()).toBe(true);
      await paste(pane, "Use", "spot\t100\nvol\t20%\nT\t1");
      await pane.sees("Read Pasted table as BS.");
      expect(await pane.referencePut()).toBeCloseTo(referenceCase("paper-bs").put, 8);

      await pane.show("Check");
      await paste(pane, "Check", "name,model,T,sigma\ngood,BS,1,0.2\nbad,BS,1,-1");
      await pane.sees("2 sets, 1 invalid, 1 ok");

      await pane.show("Calibrate");
      await pane.list("Model").selectOption("BS");
      await pane.field("S0").fill("100");
      await paste(pane, "Fit", "K;T;vol\n90;1;0,2\n110;1;0,2");
      await pane.sees("the BS fit to 2 quotes converged");

      await pane.show("Insert");
      await pane.sees("Writing to a sheet needs Excel.");
      await pane.sees("COS.WHATIF");
    }),
);

test("the demo also starts when office.js loads only in part, and never reports ready", async () => {
  const pane = await Pane.open();
  try {
    await pane.page.route(`${OFFICE_CDN}excel*`, (route) => route.abort());
    await pane.page.reload();
    expect((await pane.row("Markov")).put).toBe(1.263921);
    expect(await pane.button("Paste a table").count()).toBe(1);
  } finally {
    await pane.host.close();
  }
});

test("the pane follows Office's theme, also when it changes", () =>
  withPane({ theme: "dark" }, async (pane) => {
    const scheme = (name: string) => pane.page.locator(`#root > [style*="color-scheme: ${name}"]`);
    await scheme("dark").waitFor();
    await pane.page.evaluate("__host.theme.bodyBackgroundColor = 0xf3f3f3");
    await scheme("light").waitFor();
    expect(await scheme("dark").count()).toBe(0);
  }));
