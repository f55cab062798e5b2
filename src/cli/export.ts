import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Refusal } from "../core/refusal";
import { listSite, readSiteFile } from "./site";

/** Holds a digest of each file written, by which a later export knows what it may replace. */
const RECORD = "cos-pricer-export.json";

interface ExportRecord {
  version: 1;
  files: Record<string, string>;
}

/** Writes the add-in built in `folder` to `out`, for hosting at `url`. Returns what to tell the user. */
export function exportSite(folder: string, url: string, out: string): string {
  const address = siteAddress(url);
  const files = listSite(folder).map((name) => ({
    name,
    content: readSiteFile(folder, name, address),
  }));
  const record = readRecord(out);
  const obstacles = files
    .filter(({ name, content }) => !mayWrite(out, name, [record.files[name], digest(content)]))
    .map(({ name }) => name);
  if (obstacles.length > 0) refuseToOverwrite(out, obstacles);

  // Chunks of an earlier export stay, since a workbook that is open may still ask for them.
  for (const { name, content } of files) {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, name), content);
    record.files[name] = digest(content);
  }
  writeFileSync(join(out, RECORD), JSON.stringify(record, null, 2));
  return `Wrote ${files.length} files to ${resolve(out)}.
Host them at ${address} and have the server send "Access-Control-Allow-Origin: *"
with functions.json, or Excel on the web registers no functions. Let the icons be
cached, or Excel for Windows shows a default one.
Then deploy ${resolve(out, "manifest.xml")}.`;
}

/** The URL of a folder, with a final slash. */
function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new Refusal(
      `--url is "${text}". Excel needs an HTTPS address, such as https://example.com/cos-pricer.`,
    );
  }
  if (url.username || url.password || /[?#]/.test(url.href) || url.host.includes('"')) {
    throw new Refusal("--url must name a folder, with no user name, password, query or fragment.");
  }
  return url.href.endsWith("/") ? url.href : `${url.href}/`;
}

function readRecord(out: string): ExportRecord {
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new Refusal(`--out is ${out}, which is a file. Name a folder.`);
  }
  const entry = lstatSync(join(out, RECORD), { throwIfNoEntry: false });
  if (!entry) return { version: 1, files: {} };
  try {
    const record = JSON.parse(readFileSync(join(out, RECORD), "utf8")) as ExportRecord;
    const isOurs = record.version === 1 && record.files.constructor === Object;
    if (entry.isFile() && isOurs) return record;
  } catch {
    // Whatever cannot be read as a record is someone else's file.
  }
  return refuseToOverwrite(out, [RECORD]);
}

/** Whether the place is free or holds one of the `known` contents. A link is never followed. */
function mayWrite(out: string, name: string, known: (string | undefined)[]): boolean {
  let path = out;
  for (const part of name.split("/")) {
    path = join(path, part);
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (!entry) return true;
    if (entry.isDirectory()) continue;
    return path === join(out, name) && entry.isFile() && known.includes(digest(readFileSync(path)));
  }
  return false;
}

function refuseToOverwrite(out: string, names: string[]): never {
  throw new Refusal(
    `Nothing was written: it would overwrite ${names.join(", ")} in ${out}, which no export ` +
      "wrote or which changed since. Move them, or choose another --out.",
  );
}

function digest(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
