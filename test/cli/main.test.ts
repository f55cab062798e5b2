import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { readBuilt, ROOT } from "../host/build";
import { expectWithin, referenceCase } from "../host/cases";
import { withHost } from "../host/host";
import { scratchFolders } from "../host/scratch";
import { startServer } from "../host/server";

const MAIN = join(ROOT, "lib/cli/main.js");
const LOOPBACKS = ["127.0.0.1", "::1"].filter((loopback) =>
  Object.values(networkInterfaces()).some((list) =>
    list?.some(({ address }) => address === loopback),
  ),
);
const scratch = scratchFolders();
const home = scratch();

function run(...words: string[]) {
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  return spawnSync(process.execPath, [MAIN, ...words], { env, encoding: "utf8", timeout: 60_000 });
}

describe("serve", () => {
  let server: any;
  beforeAll(async () => void (server = await startServer(MAIN, home)));
  afterAll(() => server?.stop());

  test("says how to load the add-in on each platform, and that the certificate is not trusted", () => {
    expect(server.output).toMatch(/not known to be trusted[^]*Web[^]*Mac[^]*Windows/);
  });

  test("sends functions.json with the CORS header that Excel on the web needs", async () => {
    for (const method of ["GET", "OPTIONS"]) {
      const { status, headers } = await server.request("/functions.json", method);
      expect(status).toBeLessThan(300);
      expect(headers["access-control-allow-origin"]).toBe("*");
    }
  });

  test("lets the icons be cached, which Windows needs, and nothing else", async () => {
    const { body } = await server.request("/manifest.xml");
    const caching = async (path: string) => (await server.request(path)).headers["cache-control"];
    const icons = body.match(/\/assets\/[^"]+/g);
    expect(icons.length).toBeGreaterThan(3);
    for (const icon of icons) expect(await caching(icon)).toMatch(/^public, max-age=[1-9]\d*$/);
    for (const path of ["/", "/functions.json", "/taskpane.js", "/assets/none.png"]) {
      expect(await caching(path)).toBe("no-cache");
    }
  });

  test.each(LOOPBACKS)("answers at %s, which localhost can mean", async (address) => {
    expect((await server.request("/", "GET", address)).status).toBe(200);
  });

  test.each(LOOPBACKS)("does not share its port with a program at %s", async (address) => {
    const other = createServer().listen(0, address);
    await once(other, "listening");
    const { status, stderr } = run(
      "serve",
      "--no-trust",
      "--port",
      `${(other.address() as any).port}`,
    );
    other.close();
    expect([status, stderr]).toEqual([1, expect.stringContaining(`in use at ${address}.`)]);
  });

  test("points the manifest and the help links at the port in use", async () => {
    for (const path of ["/manifest.xml", "/functions.json"]) {
      const { body } = await server.request(path);
      expect(new Set(body.match(/https:\/\/[^/]*\//g))).toEqual(new Set([server.address]));
    }
  });

  test("shows the pane at the root, and ignores the query that Excel appends", async () => {
    for (const path of ["/", "/taskpane.html?_host_Info=Excel$Win32$16.01$en-US"]) {
      expect((await server.request(path)).body).toContain("<title>COS Pricer</title>");
    }
  });

  test("serves nothing but the add-in", async () => {
    for (const path of ["/../package.json", "/%2e%2e/package.json", "/assets", "/%"]) {
      expect((await server.request(path)).status).toBe(404);
    }
    expect((await server.request("/taskpane.html", "POST")).status).toBe(405);
  });

  test("serves an add-in that prices", async () => {
    const { model, block, K, T, put } = referenceCase("paper-heston-T1");
    const options = { address: server.address, context: { ignoreHTTPSErrors: true } };
    const [[price]] = await withHost(options, (host) => host.call("PUT", model, block, K, T, 1e-8));
    expectWithin(price, put, 1e-8);
  });

  test("says when the port is taken", () => {
    const { status, stderr } = run("serve", "--no-trust", "--port", new URL(server.address).port);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/in use.*--port/)]);
  });

  test("replaces a damaged certificate", async () => {
    const damagedHome = scratch();
    const folder = join(damagedHome, ".office-addin-dev-certs");
    mkdirSync(folder);
    for (const name of ["ca.crt", "localhost.crt"]) writeFileSync(join(folder, name), "damaged");
    const second = await startServer(MAIN, damagedHome);
    const response = await second.request("/").finally(second.stop);
    expect(response.status).toBe(200);
  });
});

test("export writes the site and says what the server must send", () => {
  const out = scratch();
  const { status, stdout } = run("export", "--url", "https://desk.example/cos", "--out", out);
  expect([status, stdout]).toEqual([0, expect.stringContaining("Access-Control-Allow-Origin")]);
  expect(readBuilt("manifest.xml", out)).toContain("https://desk.example/cos/taskpane.html");
});

test.each([
  ["publish", /no command "publish"/],
  ["export --out site", /needs --url and --out/],
  ["export --url http://desk.example --out site", /HTTPS/],
  ["serve --port many", /--port is "many"/],
  ["serve --prot 1", /--prot/],
])("%s fails with a message and no stack trace", (line, message) => {
  const { status, stderr } = run(...line.split(" "));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--help and --version succeed", () => {
  expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("export") });
  expect(run("--version").stdout.trim()).toBe(JSON.parse(readBuilt("package.json", ROOT)).version);
});
