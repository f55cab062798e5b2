import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { CONTENT_SECURITY_POLICY } from "../../src/cli/policy";
import { DIST, readBuilt } from "../host/build";
import { expectWithin, referenceCase } from "../host/cases";
import { type Host, OFFICE_CDN, withHost } from "../host/host";

const { model, block, K, T, put } = referenceCase("paper-heston-T1");
const foreignRequests = ({ requests, address }: Host) =>
  requests.filter((url) => !url.startsWith(address) && !url.startsWith(OFFICE_CDN));

test("at most 120 KB gzipped of our code loads before the first price", () =>
  withHost({}, async (host) => {
    expectWithin((await host.call("PUT", model, block, K, T, 1e-8))[0][0], put, 1e-8);
    const names = host.requests
      .filter((url) => url.startsWith(host.address))
      .map((url) => new URL(url).pathname);
    expect(names).toContain("/taskpane.js");
    const sizes = names.map((name) => gzipSync(readFileSync(join(DIST, name))).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(120_000);
  }));

test("cells, workers, pane and help ask nothing of anyone but their own origin and office.js", () =>
  withHost({ visible: true }, async (host) => {
    const quotes = [["K", "T", "vol"], ...[90, 110].map((strike) => [strike, 1, 0.2])];
    await host.callMany([
      ["PUT", model, block, K, T],
      ["COMPARE", model, block, K, T],
      ["CALIBRATE", "BS", quotes, "S0=100"],
    ]);
    await host.page.getByRole("tab").first().waitFor();
    const views = host.page.getByRole("tablist").first().getByRole("tab");
    for (const view of await views.all()) await view.click();
    await host.page.waitForLoadState("networkidle");
    await host.page.goto(`${host.address}help.html`);
    expect(foreignRequests(host)).toEqual([]);
    // A request that the policy blocked would show here instead.
    expect(host.errors).toEqual([]);
  }));

test("the page carries the policy itself, ahead of any script, for hosts that send no header", () => {
  const page = readBuilt("taskpane.html");
  const position = page.indexOf(`content="${CONTENT_SECURITY_POLICY}"`);
  expect(position).toBeGreaterThan(0);
  expect(position).toBeLessThan(page.indexOf("<script"));
});

test("the policy stops a connection to another origin, and an inline script", () =>
  withHost({}, async (host) => {
    // Another origin, though the same test server.
    const other = host.address.replace("127.0.0.1", "localhost");
    await host.page.evaluate((url) => fetch(url).catch(() => undefined), other);
    await host.page.evaluate(() => {
      const script = Object.assign(document.createElement("script"), { text: "window.ran = true" });
      document.body.append(script);
    });
    expect(await host.page.evaluate("window.ran")).toBeUndefined();
    await host.call("PARAMS");
    expect(host.errors.join()).toMatch(/connect-src blocked.*script-src/);
    expect(foreignRequests(host)).toEqual([]);
  }));

test.each([
  ["the web", "Excel$Web$16.00$en-US", "excel-web-16.00.js"],
  ["Mac", "Excel$Mac$16.00$en-US", "excel-mac-16.00.js"],
])("office.js for %s loads under the policy too", (_platform, hostInfo, script) =>
  withHost({ office: "browser" }, async (host) => {
    await host.page.goto(`${host.address}taskpane.html?_host_Info=${hostInfo}`);
    await host.page.waitForFunction(() => "Excel" in window);
    expect(host.requests).toContain(OFFICE_CDN + script);
    expect(host.errors.filter((error) => /policy/i.test(error))).toEqual([]);
  }),
);

test("in a web host that office.js does not know, its trust page may be framed", () =>
  withHost({ office: "browser" }, async ({ page, address, errors }) => {
    // Stands in for Microsoft's page, and for a user who has trusted the host.
    const vouch = `<script>onmessage = () => parent.postMessage('{"hostUserTrusted":true}', "*")</script>`;
    await page.route(`${OFFICE_CDN}AgaveErrorUX/**`, (route) =>
      route.fulfill({ contentType: "text/html", body: vouch }),
    );
    const query = `_host_Info=Excel$Web$16.00$en-US#&_xdm_Info=talk|pane|${address}`;
    const body = `<script>onmessage = ({ data }) => (window.heard = JSON.stringify(data))</script>
      <iframe src="taskpane.html?${query}"></iframe>`;
    await page.route(`${address}host`, (route) =>
      route.fulfill({ contentType: "text/html", body }),
    );
    await page.goto(`${address}host`);
    // office.js holds back its first question to the host until the page has answered.
    await page.waitForFunction(() => /getAppContextAsync/.test((window as any).heard));
    expect(errors.filter((error) => /policy/i.test(error))).toEqual([]);
  }));

test.each(["browser", "offline"] as const)("without Excel (%s) the pane still opens", (office) =>
  withHost({ office }, async (host) => {
    await host.page.getByRole("tab").first().waitFor();
    expect(host.errors).toEqual([]);
  }),
);
