// What the pane's browser tests share. They wait for conditions, never for a time.

import type { Locator, Page } from "playwright-core";
import { type Host, type HostOptions, openHost } from "../host/host";
import prices from "../reference/prices.json";

const PATIENCE_MS = 60_000;

export const referenceCase = (id: string) =>
  ((prices as any).cases ?? prices).find((entry: any) => entry.id === id);

/** Lets a test keep the worker's answers back, to see what the pane does in the meantime. */
const HOLDING_WORKER = `
  window.__held = { isOn: false, answers: [] };
  window.Worker = class extends Worker {
    addEventListener(type, listener) {
      super.addEventListener(type, (event) => {
        if (type === "message" && __held.isOn) __held.answers.push(() => listener(event));
        else listener(event);
      });
    }
  };`;

/** Makes Compare the view last used, at each load. */
const ON_COMPARE = `try { localStorage.setItem("cos-pricer.view", "Compare"); } catch {}`;

export interface PaneOptions extends HostOptions {
  /** Whether the pane opens where it would. Otherwise it opens on Compare. */
  remembers?: boolean;
}

export class Pane {
  readonly page: Page;
  /** The view that is showing. */
  readonly view: Locator;

  constructor(readonly host: Host) {
    this.page = host.page;
    this.page.setDefaultTimeout(PATIENCE_MS);
    this.view = this.page.getByRole("tabpanel");
  }

  static async open(options: PaneOptions = {}) {
    const prepare = async (page: Page) => {
      await page.addInitScript(HOLDING_WORKER);
      if (!options.remembers) await page.addInitScript(ON_COMPARE);
      await options.prepare?.(page);
    };
    // The least that the manifest asks for, so that office.js refuses any newer call.
    const requirementSets = { excelapi: "1.7" };
    return new Pane(await openHost({ visible: true, requirementSets, ...options, prepare }));
  }

  button = (name: string | RegExp) => this.view.getByRole("button", { name, exact: true });
  field = (name: string) => this.view.getByRole("textbox", { name, exact: true });
  list = (name: string) => this.view.getByRole("combobox", { name, exact: true });
  slider = (name: string) => this.view.getByRole("slider", { name });
  press = (name: string | RegExp) => this.button(name).click();
  show = (name: string) => this.page.getByRole("tab", { name }).click();
  sees = (text: string | RegExp) => this.view.getByText(text).first().waitFor();

  /** The text of the first alert, once there is one. */
  alert = () => this.view.getByRole("alert").first().innerText();

  /** Waits until Compare shows the result for what is in its form. */
  async settled() {
    await this.view.getByText(/^Reference put \d/).waitFor();
    await this.idle();
  }

  /** Waits until no result is about to be replaced. */
  idle = () => this.view.locator("[aria-busy=true]").first().waitFor({ state: "detached" });

  /** A rule's row of Compare's table. */
  async row(rule: string) {
    await this.settled();
    const row = this.view.getByRole("row").filter({ hasText: rule });
    const [range, terms, put, error] = await row.getByRole("cell").allInnerTexts();
    return { range, terms, put: Number(put), error: Number(error.replace("−", "-")) };
  }

  async referencePut() {
    await this.settled();
    return parseFloat((await this.view.getByText(/^Reference put/).innerText()).split(" ")[2]);
  }

  hold = (isOn = true) => this.page.evaluate(`__held.isOn = ${isOn}`);

  /** Polls by evaluating, since the page's policy forbids what `waitForFunction` does. */
  async untilHeld() {
    while (!(await this.page.evaluate("__held.answers.length"))) await this.frame();
  }

  /** Delivers the answers that were kept back, and lets the pane react. */
  async release() {
    await this.page.evaluate("__held.isOn = false, __held.answers.splice(0).forEach((go) => go())");
    await this.frame();
    await this.frame();
  }

  frame = () => this.page.evaluate("new Promise(requestAnimationFrame)");
}

/** Runs `use` on a pane of its own, which must raise no error and break no policy. */
export async function withPane(options: PaneOptions, use: (pane: Pane) => Promise<void>) {
  const pane = await Pane.open(options);
  try {
    await use(pane);
    // Outside Excel, office.js tries to open a telemetry frame, which the policy is right to block.
    expect(
      pane.host.errors.filter((error) => !error.includes("blocked https://telemetry")),
    ).toEqual([]);
  } finally {
    await pane.host.close();
  }
}

/** One browser for a file's tests. Each starts on `view`, with a fresh page and workbook. */
export function eachTestOn(view: string, receive: (pane: Pane) => void) {
  let pane: Pane;
  beforeAll(async () => receive((pane = await Pane.open())));
  beforeEach(async () => {
    await pane.page.reload();
    await pane.settled();
    await pane.show(view);
  });
  afterEach(() => expect(pane.host.errors.splice(0)).toEqual([]));
  afterAll(() => pane.host.close());
}
