import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const DOCS = join(__dirname, "../../docs");

export const page = (name: string) => readFileSync(join(DOCS, name), "utf8").replaceAll("\r", "");
export const allPages = () =>
  readdirSync(DOCS)
    .filter((name) => name.endsWith(".md"))
    .map(page)
    .join("\n");
export const cellsOf = (line: string) => line.split("|").map((cell) => cell.trim());

/** The rows of the table whose header has this cell. */
export function table(text: string, heading: string) {
  const found = text
    .split("\n\n")
    .find((block) => block[0] === "|" && cellsOf(block.split("\n")[0]).includes(heading));
  return found!
    .trim()
    .split("\n")
    .slice(2)
    .map((line) => cellsOf(line).slice(1, -1));
}
