import axe from "axe-core";
import type { Locator } from "playwright-core";
import { enter, select, valuesAt } from "../host/cells";
import type { HostOptions } from "../host/host";
import { type Pane, withPane } from "./pane";

async function expectSound(pane: Pane) {
  await pane.page.mouse.move(0, 0);
  // Colours are measured, so transitions have to be over.
  await pane.page.evaluate("Promise.allSettled(document.getAnimations().map((a) => a.finished))");
  const { violations } = await pane.page.evaluate<axe.AxeResults>("axe.run()");
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
  const overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";
  expect(await pane.page.evaluate(overflow)).toBe(0);
}

const LOOKS: Record<string, HostOptions> = {
  light: {},
  dark: { theme: "dark" },
  "high contrast": { theme: "dark", context: { forcedColors: "active", colorScheme: "dark" } },
};

describe.each(Object.keys(LOOKS))("in %s", (look) => {
  test(
    "no view has an axe violation or scrolls sideways, at 320 px or wide",
    () =>
      withPane(LOOKS[look], async (pane) => {
        await pane.page.evaluate(axe.source);
        const atBothWidths = async () => {
          for (const width of [1100, 320]) {
            await pane.page.setViewportSize({ width, height: 700 });
            await pane.frame();
            await pane.frame();
            await expectSound(pane);
          }
        };
        await pane.settled();
        await atBothWidths();
        await pane.field("sigma").fill("x".repeat(60));
        await pane.press("Use selection");
        await pane.sees("is empty");
        await expectSound(pane);
        await pane.field("sigma").fill("0.1");

        await pane.show("What-if");
        await pane.slider("Vol").fill("5");
        await pane.sees("vol rises 5 points");
        await pane.idle();
        await atBothWidths();
        await enter(pane.host, "H1", [
          ["Name", "C/P", "Strike", "Expiry", "B/S", "Lots", "Factor"],
          ["a long name ".repeat(9), "C", 105, "6M", "B", 2e6, 100],
        ]);
        await pane.press("Use selection");
        await pane.list("Take Factor for").waitFor();
        await expectSound(pane);
        await pane.list("Take Factor for").selectOption("multiplier");
        await pane.sees("105 call");
        await pane.idle();
        await expectSound(pane);
        await select(pane.host, "A1");

        for (const view of ["Check", "Calibrate"]) {
          await pane.show(view);
          await pane.press("Try an example");
          await pane.button("Write to new sheet").waitFor();
          await atBothWidths();
        }

        await pane.show("Insert");
        await enter(pane.host, "A1", [["mine"]]);
        await pane.press(/^COS.WHATIF/);
        await pane.press("Write at selection");
        await pane.button("Replace").waitFor();
        await atBothWidths();
      }),
    300_000,
  );
});

test("the demo's paste box has no axe violation", () =>
  withPane(
    { office: "offline", context: { viewport: { width: 320, height: 700 } } },
    async (pane) => {
      await pane.page.evaluate(axe.source);
      await pane.settled();
      await pane.press("Paste a table");
      await expectSound(pane);
    },
  ));

test("nothing to click lies under Office's menu in the top right corner", () =>
  withPane({ context: { viewport: { width: 320, height: 700 } } }, async (pane) => {
    const box = await pane.page.getByRole("tab").last().boundingBox();
    expect(box!.x + box!.width).toBeLessThanOrEqual(320 - 34);
  }));

test("every flow works by keyboard alone", () =>
  withPane({}, async (pane) => {
    const { keyboard } = pane.page;
    const hasFocus = (target: Locator) =>
      target.evaluate((node) => node === document.activeElement);
    async function reach(target: Locator, key = "Tab") {
      for (let presses = 0; presses < 60 && !(await hasFocus(target)); presses++)
        await keyboard.press(key);
      expect(await hasFocus(target)).toBe(true);
    }
    async function activate(name: string | RegExp) {
      await reach(pane.button(name));
      await keyboard.press("Enter");
    }
    async function show(view: string) {
      await reach(pane.page.getByRole("tab", { selected: true }), "Shift+Tab");
      await reach(pane.page.getByRole("tab", { name: view }), "ArrowRight");
    }

    await reach(pane.field("eps"));
    await keyboard.type("1e-3");
    await pane.sees("Both ranges meet eps");
    await reach(pane.slider("Markov moment order"));
    await keyboard.press("ArrowLeft");
    await activate("Use this order in the workbook");
    await pane.sees("Stored order 6");

    await show("Check");
    await activate("Try an example");
    await activate(/^M3/);
    await reach(pane.list("Model"));
    expect(await pane.list("Model").inputValue()).toBe("CGMY");

    await show("Calibrate");
    await activate("Try an example");
    await activate("Write at selection");
    await pane.sees("Wrote");

    await show("Insert");
    await activate("Write at selection");
    expect(await hasFocus(pane.button("Keep my cells"))).toBe(true);
    await reach(pane.button("Replace"), "Shift+Tab");
    await keyboard.press("Enter");
    await pane.sees("Wrote");
    expect(await hasFocus(pane.button("Write at selection"))).toBe(true);
    expect(await valuesAt(pane.host, "A1:B1")).toEqual([["model", "CGMY"]]);

    await show("What-if");
    await reach(pane.slider("Days"));
    await keyboard.press("ArrowRight");
    await pane.sees("1 day passes");
    await activate("Write live formulas");
    await pane.sees("Added the sheet");
    await activate("Remove leg 2");
    expect(await hasFocus(pane.button("Add a leg"))).toBe(true);
  }));
