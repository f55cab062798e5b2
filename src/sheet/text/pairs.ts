import { Refusal } from "../../core/refusal";

/** `<label>=<quantity>` from the options, as typed: `Zins` and `r (%)`. */
export interface Pair {
  readonly label: string;
  readonly quantity: string;
}

/** Pairs as the options of a formula. */
export function pairsText(pairs: readonly Pair[]): string {
  return pairs.map(({ label, quantity }) => `${pairLabel(label)}=${quantity}`).join("; ");
}

const LONGEST_PAIR_LABEL = 40;

/** A label as a pair can hold it. Three dots stand for the rest of a long one. */
export function pairLabel(text: string): string {
  const label = text.replace(/[=＝;；|"{}\s\p{Cc}]+/gu, " ").trim();
  if (label.length <= LONGEST_PAIR_LABEL) return label;
  return `${label.slice(0, LONGEST_PAIR_LABEL - 3).replace(/[\ud800-\udbff]$/, "")}...`;
}

/** One of a range's labels, with its place among those that are the same: "Rate #2". */
export function numberedLabel(texts: readonly string[], at: number): string {
  const place = texts.slice(0, at + 1).filter((text) => text === texts[at]).length;
  return `${pairLabel(texts[at]).slice(0, LONGEST_PAIR_LABEL - 5)} #${place}`;
}

/** A formula's text holds 255 characters and a cell's 32,767. */
const LONGEST_TEXT = 32_767;

/** Where "0,03, dividend yield" or "3 % q" turns from a value into the next label. */
function splitValueFromLabel(text: string): [value: string, label: string] {
  const trimmed = text.trim();
  const comma = [...trimmed.matchAll(/,(?=\s*[\p{L}√])/gu)].pop()?.index;
  const cut = comma ?? trimmed.search(/\s(?!bps?\b)\p{L}/iu);
  return cut < 0 ? [trimmed, ""] : [trimmed.slice(0, cut), trimmed.slice(cut + 1)];
}

/**
 * The labels and values in text such as "S0=100; r=3%". A colon may stand for the equals sign, and
 * a comma or a space for the semicolon. A piece with no value comes back alone.
 */
export function splitPairs(text: string, argument: string): string[][] {
  if (text.length > LONGEST_TEXT) {
    throw new Refusal(`${argument} is too long a text. Put its labels and values in cells.`);
  }
  const pairs: string[][] = [];
  for (const piece of text
    .replace(/["{}]/g, "")
    .replaceAll("<-", "=")
    .split(/[;；|\r\n]/)) {
    const parts = piece.replace(/\s+/g, " ").split(/[=＝]/.test(piece) ? /[=＝]/ : ":");
    let label = parts[0];
    if (parts.length === 1 && label.trim() !== "") pairs.push([label.trim()]);
    for (let index = 1; index < parts.length; index++) {
      const [value, next] =
        index === parts.length - 1 ? [parts[index], ""] : splitValueFromLabel(parts[index]);
      pairs.push([label.trim(), value.trim().replace(/,$/, "")]);
      label = next;
    }
  }
  return pairs;
}
