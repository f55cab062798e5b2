import { Refusal } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import type { Lexicon } from "../../layout/labels/lexicon";
import { IGNORE, type Meaning } from "../../layout/labels/meaning";
import { fold } from "../../text/fold";
import { keyOf } from "../../text/label";
import { memoize } from "../../text/memo";
import {
  ASIDE_WORDS,
  RELATIVE_STRIKES,
  REPEAT_MARK,
  SECONDARY,
  SIDE_WORDS,
  SNAPSHOT,
  VALUES,
} from "./words";

export type Side = "call" | "put";

/**
 * How far a heading is trusted. Firm ones must agree with each other; a fallback yields to them;
 * a hint, such as a date in a title, yields to `params` too.
 */
export type Standing = "firm" | "fallback" | "hint";

/** A label, a title or a part of one, with what became of it. */
export interface Heading {
  readonly text: string;
  /** The title that it was found in. */
  source?: string;
  readonly line: number;
  readonly position: number;
  /** Its quantity has no side, and is undefined if unknown. The cells under it may change it. */
  meaning: Meaning;
  standing: Standing;
  readonly side?: Side;
  /** The first value under it. */
  value?: unknown;
  note: string;
}

/** What is worked out once for a lexicon, since stacked downloads repeat their headers. */
interface Glossary {
  readonly keys: ReadonlySet<string>;
  readonly read: (text: string) => [Meaning, Side?];
}

const glossaries = new WeakMap<Lexicon, Glossary>();

function glossaryOf(lexicon: Lexicon): Glossary {
  let glossary = glossaries.get(lexicon);
  if (glossary === undefined) {
    const spellings = [...lexicon.spellings()];
    const keys = new Set(spellings.map(({ spelling }) => keyOf(spelling.replace("~", ""))));
    const read = memoize((text): [Meaning, Side?] => {
      const [meaning, side] = interpret(lexicon, text);
      return [asRelative(meaning), side];
    });
    glossaries.set(lexicon, (glossary = { keys, read }));
  }
  return glossary;
}

/** Whether a label is a spelling in the tables, rather than one with words around it. */
function isSpelled(lexicon: Lexicon, { label }: Meaning): boolean {
  return glossaryOf(lexicon).keys.has(label.key);
}

/** The side that a text names, and the rest of it: "C_BID" and "Bid (call)" are a call's bid. */
function splitSide(text: string): [rest: string, side?: Side] {
  const spaced = text
    .replace(/^(call|put)(?=bid|ask|mid|last|pri|pre|vol|iv)/i, "$1 ")
    .replace(/^([cp])([A-Z][a-z])/, "$1 $2")
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2");
  const [call, put] = SIDE_WORDS.map((words) => words.exec(spaced.replaceAll("_", " ")));
  const found = call && put ? null : (call ?? put);
  if (found === null) return [text];
  const rest = spaced.slice(0, found.index) + " " + spaced.slice(found.index + found[0].length);
  return [rest.replace(/\(\s*\)/, "").trim(), call ? "call" : "put"];
}

/** A strike in % is a moneyness, whose scale its numbers settle. */
function asRelative(meaning: Meaning): Meaning {
  const { quantity, qualifiers, label } = meaning;
  const named = meaning.isPaired
    ? undefined
    : RELATIVE_STRIKES.find(([pattern]) => pattern.test(fold(label.text)))?.[1];
  const isRelative = qualifiers.base || qualifiers.scale?.value === "percent" || named;
  const isStrike = quantity === "K" ? isRelative : quantity?.endsWith("moneyness");
  if (!isStrike && !(quantity === undefined && named && label.words.length <= 3)) return meaning;
  const ofBase = qualifiers.base?.value === "forward" ? "forward moneyness" : "moneyness";
  const relative = named ?? (quantity === "K" ? ofBase : quantity);
  return { ...meaning, quantity: relative, measure: "number", qualifiers: {} };
}

function interpret(lexicon: Lexicon, text: string): [Meaning, Side?] {
  const bare = text.trim().replace(/^\[(.*)\]$|~$/, "$1");
  const whole = lexicon.meaningOf(bare);
  if (whole.isPaired) {
    const [, side, quantity] = /^(?:(call|put) )?(.*)$/.exec(whole.quantity ?? "") ?? [];
    return [{ ...whole, quantity }, side as Side | undefined];
  }
  if (whole.quantity === "type" && isSpelled(lexicon, whole)) return [whole];
  const [rest, side] = splitSide(bare);
  const name = rest
    .replace(SNAPSHOT, "")
    .replace(REPEAT_MARK, "")
    .replace(/^(.*(?:vol|iv)\w*) ?\((bid|ask|mid)\)$/i, "$2 $1");
  const found = lexicon.meaningOf(side && !/\p{L}/u.test(name) ? `price ${name}` : name);
  // "IV (prev)" yields to "IV".
  const isSecondary =
    VALUES.includes(found.quantity ?? "") && SECONDARY.test(found.label.remarks.join(" "));
  const isFallback = found.isFallback || isSecondary || SNAPSHOT.test(rest);
  const label = REPEAT_MARK.test(rest) ? { ...whole.label, key: found.label.key } : whole.label;
  const meaning = { ...found, label, isFallback };
  if (isSpelled(lexicon, found)) return [meaning, side];
  if (found.label.key === "time" && found.label.remarks.length > 0) {
    const time = lexicon.assign(found.label, "T");
    if (time.qualifiers.period) return [time];
  }
  // "Last trade date" is not the date of the quotes.
  const isAside =
    found.quantity === "date" || found.label.words.some((word) => ASIDE_WORDS.has(word));
  return [isAside ? { ...meaning, quantity: IGNORE } : meaning, side];
}

export function readHeading(
  lexicon: Lexicon,
  text: string,
  { line, position }: Pick<Heading, "line" | "position">,
): Heading {
  const [meaning, side] = glossaryOf(lexicon).read(text);
  const isIgnored = meaning.quantity === IGNORE;
  const reason = meaning.isPaired ? "Ignored by an option." : "Not needed for a quote.";
  const standing = meaning.isFallback ? "fallback" : "firm";
  return { text, line, position, meaning, standing, side, note: isIgnored ? reason : "" };
}

/** The heading's quantity, unless it is unknown or passed over. */
export function quantityOf({ meaning }: Heading): string | undefined {
  return meaning.quantity === IGNORE ? undefined : meaning.quantity;
}

export function passOver(heading: Heading, note: string): void {
  heading.meaning = { ...heading.meaning, quantity: IGNORE };
  heading.note = note;
}

/** Gives a heading the quantity that its place or its cells show. */
export function assign(lexicon: Lexicon, heading: Heading, quantity: string, note = ""): Heading {
  heading.meaning = lexicon.assign(heading.meaning.label, quantity);
  heading.note = note;
  return heading;
}

/** Whether a text is no more than "Calls" or "Puts". */
export function isSideAlone({ side, text }: Heading): boolean {
  return side !== undefined && /^\W*(options?)?\W*$/i.test(splitSide(text)[0]);
}

/** A refusal that ends with the pair to settle it, unless there is no label for a pair to name. */
export function headingRefusal(
  problem: string,
  condition: string,
  { meaning: { label } }: Heading,
  quantity: string,
): Refusal {
  if (label.text !== "") return labelRefusal(problem, condition, label, quantity);
  return new Refusal(`${problem} Give those numbers a heading, or leave them out.`);
}
