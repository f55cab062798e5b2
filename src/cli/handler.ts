import type { RequestListener } from "node:http";
import { extname } from "node:path";
import { CONTENT_SECURITY_POLICY } from "./policy";
import { listSite, readSiteFile } from "./site";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

const HEADERS = {
  // Excel on the web reads functions.json from its own origin, and registers nothing without this.
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Private-Network": "true",
  // A worker takes its policy from its own response, not from the page.
  "Content-Security-Policy": CONTENT_SECURITY_POLICY,
  "X-Content-Type-Options": "nosniff",
};

/** Answers requests for the add-in built in `folder` and served at `address`, and for no other file. */
export function siteHandler(folder: string, address: string): RequestListener {
  const root = new URL(address).pathname;
  return (request, response) => {
    const send = (status: number, extension: string, body: Buffer | string): void => {
      const type = CONTENT_TYPES[extension] ?? "application/octet-stream";
      // Excel for Windows shows a default icon in place of one that it may not cache.
      const caching = type.startsWith("image/") ? "public, max-age=86400" : "no-cache";
      response
        .writeHead(status, { ...HEADERS, "Content-Type": type, "Cache-Control": caching })
        .end(body);
    };
    if (request.method === "OPTIONS") return send(204, ".txt", "");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD, OPTIONS");
      return send(405, ".txt", "Method not allowed");
    }
    const [path] = (request.url ?? "").split("?");
    const wanted = path === root ? `${root}taskpane.html` : path;
    try {
      // Listed for each request, so that a rebuild shows without a restart.
      const name = listSite(folder).find((file) => root + file === wanted);
      if (name === undefined) return send(404, ".txt", "Not found");
      send(200, extname(name), readSiteFile(folder, name, address));
    } catch {
      send(503, ".txt", "The add-in is not built, or is being rebuilt.");
    }
  };
}
