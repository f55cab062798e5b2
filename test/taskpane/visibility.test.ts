// Excel's event is lost if the pane opens before the add-in listens. No test here moves the pointer.
import { type Host, withHost } from "../host/host";

const drawn = ({ page }: Host) => page.getByRole("tab").first().waitFor({ timeout: 60_000 });
const paneRequests = ({ requests }: Host) => requests.filter((url) => /\/pane[.-]/.test(url));
/** Keeps the page's long timers back, until `__timers` are called. */
const HOLD_TIMERS = `window.__timers = [];
  const set = setTimeout;
  window.setTimeout = (run, delay, ...rest) => delay === 3000 ? __timers.push(run) : set(run, delay, ...rest)`;

const withClosedPane = (use: (host: Host) => Promise<void>) =>
  withHost({ prepare: (page) => page.addInitScript(HOLD_TIMERS) }, async (host) => {
    await host.page.waitForFunction(() => (window as any).__timers.length > 0);
    await use(host);
  });

const SIGNS = [
  'document.dispatchEvent(new Event("visibilitychange"))',
  'dispatchEvent(new Event("resize"))',
  'dispatchEvent(new Event("focus"))',
  "__timers.forEach((run) => run())",
];

test.each(SIGNS)("a pane that opened unannounced is drawn after %s", (sign) =>
  withClosedPane(async (host) => {
    await host.page.evaluate("__host.setVisible(true, false)");
    expect(await host.page.locator("body").innerText()).toContain("Loading");
    await host.page.evaluate(sign);
    await drawn(host);
    expect(await host.page.locator("#loading").count()).toBe(0);
  }),
);

test("none of those signs loads a pane that is closed", () =>
  withClosedPane(async (host) => {
    for (const sign of SIGNS) await host.page.evaluate(sign);
    await host.call("PARAMS");
    expect(paneRequests(host)).toEqual([]);
  }));
