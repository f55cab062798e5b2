// WebDriver can neither run a script before a page's own nor answer a request, so the server does both.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { siteHandler } from "../../src/cli/handler";
import { CONTENT_SECURITY_POLICY } from "../../src/cli/policy";
import { DIST, readBuilt } from "../host/build";
import { excelScript, OFFICE_CDN, OFFICE_COPY } from "../host/host";

const WATCH_ERRORS = `window.__errors = [];
  addEventListener("error", ({ message }) => __errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => __errors.push(String(reason)));
  addEventListener("securitypolicyviolation", ({ blockedURI }) => __errors.push("Blocked " + blockedURI))`;

/** The browser's window cannot be as narrow as a pane. A screenshot waits for the next paint, so the margin keeps changing. */
const FRAME = `<!doctype html><body style="margin: 0; background: gray">
  <style>@keyframes change { to { background: black } }</style>
  <div style="position: fixed; right: 0; padding: 2px; animation: change 1s steps(4) infinite"></div>
  <iframe src="taskpane.html" style="display: block; border: 0; width: 320px; height: 100vh"></iframe>`;

/** Serves the build under its policy with Excel's stand-in. `preamble` runs first in the page and each worker. */
export async function serveWithExcel(preamble: string) {
  function ownContent(name: string) {
    if (name === "taskpane.html") {
      const office = `<script src="${OFFICE_CDN}`;
      return readBuilt(name).replace(
        office,
        '<script src="excel.js"></script><script src="office/',
      );
    }
    if (name === "excel.js") {
      return [preamble, WATCH_ERRORS, excelScript({ visible: true, calculates: true })].join(";\n");
    }
    if (/^\w+-worker\.\w+\.js$/.test(name)) return `${preamble};\n${readBuilt(name)}`;
    const officeFile = /^office\/((?:[\w-]+\/)?\w[\w.-]*)$/.exec(name)?.[1];
    const isOffice = officeFile && existsSync(join(OFFICE_COPY, officeFile));
    return isOffice ? readBuilt(officeFile, OFFICE_COPY) : undefined;
  }

  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const site = siteHandler(DIST, address);
  server.on("request", (request, response) => {
    const name = new URL(request.url!, address).pathname.slice(1);
    if (name === "") return void response.setHeader("Content-Type", "text/html").end(FRAME);
    const content = ownContent(name);
    if (content === undefined) return site(request, response);
    response.writeHead(200, {
      "Content-Type": `text/${name.endsWith(".html") ? "html" : "javascript"}; charset=utf-8`,
      "Content-Security-Policy": CONTENT_SECURITY_POLICY,
    });
    response.end(content);
  });
  return { address, close: () => server.close().closeAllConnections() };
}
