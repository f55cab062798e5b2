import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { siteHandler } from "../../src/cli/handler";
import { launchBrowser } from "./browser";
import { DIST, readBuilt, ROOT } from "./build";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
export const OFFICE_COPY = join(ROOT, "node_modules/@microsoft/office-js/dist");

const colours = (background: number, foreground: number) => ({
  bodyBackgroundColor: background,
  bodyForegroundColor: foreground,
  controlBackgroundColor: background,
  controlForegroundColor: foreground,
});
export const THEMES = { light: colours(0xffffff, 0x000000), dark: colours(0x262626, 0xffffff) };

const REQUIREMENT_SETS = {
  excelapi: "1.17",
  customfunctions: "1.9",
  customfunctionsruntime: "1.4",
  sharedruntime: "1.1",
  settings: "1.1",
};

export interface CellError {
  error: string;
  message: string;
}
/** A result as a sheet would hold it: numbers, text and `CellError`s. */
export type Cells = any[][];
export type Call = [name: string, ...inputs: unknown[]];

export interface HostOptions {
  /** "excel" by default. "browser" is a plain tab, and "offline" one that cannot reach office.js. */
  office?: "excel" | "browser" | "offline";
  /** Whether the pane is shown at the start. It is not by default, as when a workbook opens. */
  visible?: boolean;
  theme?: keyof typeof THEMES;
  /** The document settings that the workbook was saved with. */
  settings?: Record<string, unknown>;
  /** Versions by lower-case name, in place of the defaults. */
  requirementSets?: Record<string, string>;
  /** Whether formulas are calculated as they are entered. Otherwise they stay #BUSY!. */
  calculates?: boolean;
  /** Viewport, forced colours and the like. */
  context?: BrowserContextOptions;
  /** The built or exported add-in, and the path to serve it under. */
  folder?: string;
  path?: string;
  /** Where the add-in is served already, in place of a server of the host's own. */
  address?: string;
  /** Runs before the page loads, to add routes or scripts. */
  prepare?: (page: Page) => Promise<unknown>;
}

export interface Host {
  page: Page;
  /** Where the add-in is served, with a final slash. */
  address: string;
  /** The URL of every request so far, workers' and blocked ones included. */
  requests: string[];
  /** Uncaught exceptions and breaches of the content security policy. */
  errors: string[];
  call(...call: Call): Promise<Cells>;
  /** Sends the calls in one batch, as a recalculation does. Each batch takes half a second. */
  callMany(calls: Call[]): Promise<Cells[]>;
  /** The document settings as last saved. */
  settings(): Promise<Record<string, unknown>>;
  setVisible(visible: boolean): Promise<void>;
  close(): Promise<void>;
}

/** Opens the unchanged production build against Microsoft's office.js, with a stand-in for Excel. */
export async function openHost(options: HostOptions = {}): Promise<Host> {
  const { office = "excel", folder = DIST } = options;
  const browser = await launchBrowser();
  const server = createServer();
  const close = async () => {
    await browser.close();
    server.close();
  };
  try {
    let address = options.address ?? "";
    if (!address) {
      await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
      address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${options.path ?? "/"}`;
      server.on("request", siteHandler(folder, address));
    }
    const viewport = { width: 350, height: 800 };
    const context = await browser.newContext({ viewport, ...options.context });
    const requests: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    await closeNetwork(context, address, office !== "offline");

    const page = await context.newPage();
    const errors = await watchErrors(page);
    if (office === "excel") await page.addInitScript(excelScript(options));
    await options.prepare?.(page);
    await page.goto(`${address}taskpane.html`);
    if (office === "excel") await page.waitForFunction(() => (window as any).__host.isReady);

    // JSON crosses into the page far faster than Playwright's own encoding.
    const callMany = async (calls: Call[]) => {
      const send = async (text: string) =>
        JSON.stringify(await (window as any).__host.callMany(JSON.parse(text)));
      return JSON.parse(await page.evaluate(send, JSON.stringify(calls)));
    };
    return {
      page,
      address,
      requests,
      errors,
      callMany,
      call: async (...call) => (await callMany([call]))[0],
      settings: () => page.evaluate("__host.settings()"),
      setVisible: (visible) => page.evaluate(`__host.setVisible(${visible})`),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Runs `use` with a host of its own. */
export async function withHost<T>(options: HostOptions, use: (host: Host) => Promise<T>) {
  const host = await openHost(options);
  try {
    return await use(host);
  } finally {
    await host.close();
  }
}

/** Answers Microsoft's CDN from the npm copy of office.js, and blocks every other foreign address. */
function closeNetwork(context: BrowserContext, address: string, hasOffice: boolean) {
  return context.route(
    (url) => url.origin !== new URL(address).origin,
    (route) => {
      const [url] = route.request().url().split("?");
      const path = join(OFFICE_COPY, url.slice(OFFICE_CDN.length));
      const isOffice = hasOffice && url.startsWith(OFFICE_CDN) && existsSync(path);
      return isOffice ? route.fulfill({ path }) : route.abort();
    },
  );
}

async function watchErrors(page: Page) {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    reportError(new Error("The policy's " + event.violatedDirective + " blocked " + event.blockedURI)))`);
  return errors;
}

/** The script that plays Excel, to be run in the page before office.js. */
export function excelScript(options: HostOptions) {
  const configuration = {
    functions: JSON.parse(readBuilt("functions.json", options.folder)),
    settings: options.settings ?? {},
    theme: THEMES[options.theme ?? "light"],
    visible: options.visible ?? false,
    requirementSets: { ...REQUIREMENT_SETS, ...options.requirementSets },
  };
  // One script, because the order of several is not defined.
  const scripts = ["bridge.js", "workbook.js", "calculation.js"];
  return [
    ...scripts.map((name) => readBuilt(name, __dirname)),
    `__installHost(${JSON.stringify(configuration)})`,
    options.calculates ? "__workbook.onEntered = __calculation.calculate" : "",
  ].join(";\n");
}
