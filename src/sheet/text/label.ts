import { tidy } from "./cell";
import { isDateText } from "./date";
import { fold } from "./fold";
import { isTenor } from "./maturity";
import { memoize } from "./memo";
import { isNumberText } from "./number";

export interface Label {
  /** As the user wrote it. */
  readonly text: string;
  /** The same for every spelling of one label: `Vol-of-vol (ξ):` gives `volofvol`. */
  readonly key: string;
  readonly words: readonly string[];
  /** What stood in brackets, or was a unit beside the name, in lower case. */
  readonly remarks: readonly string[];
  /** What follows the @ of `r@6M`. */
  readonly pillar: string | undefined;
}

/** Anything longer is prose. */
const LONGEST_LABEL = 200;

const REMARK = /\([^()]*\)|\[[^[\]]*\]/g;
const SEPARATORS = /[\s_\-.,:=*'"’“”`$\\{}†‡]+/;
const TRAILING_UNIT = /(?:[\s_,]+in)?(?:[\s_,]*%|[\s_,]+(?:pct|percent|bps?))(?: p\.?a\.?)?[\s:]*$/;
const PERIOD_WORDS =
  /^(?:days|weeks|months|years)(?= to |$)(?: to)?| (?:in )?(?:days|weeks|months|years|yrs)$/;

/** The label without its pillar, and the pillar: "r@6M (%)" gives "r (%)" and "6M". */
function splitPillar(text: string): [name: string, pillar?: string] {
  const parts = /^([^@]+)@([^([%]+)(.*)$/.exec(tidy(text));
  const pillar = parts?.[2].replace(/[\s:]+$/, "").trim() ?? "";
  if (parts === null || !(isTenor(pillar) || isNumberText(pillar) || isDateText(pillar))) {
    return [text.replace(/@([^()]*)$/, "($1)")];
  }
  return [`${parts[1]} ${parts[3]}`, pillar];
}

function parseLabel(text: string): Label {
  if (text.length > LONGEST_LABEL) {
    return { text, key: "", words: [], remarks: [], pillar: undefined };
  }
  const [unfolded, pillar] = splitPillar(text);
  const remarks: string[] = [];
  const takeRemark = (remark: string): string => {
    remarks.push(remark.replace(/^[([]|[)\]]$/g, "").trim());
    return " ";
  };
  // Twice, for a remark that has brackets of its own.
  const name = fold(unfolded)
    .replace("(0)", "0")
    .replace(/^\d\d?[.)] (?=\p{L})/u, "")
    .replace(/^-(?=\p{L})/u, "(negated)")
    .replace(REMARK, takeRemark)
    .replace(REMARK, takeRemark)
    .replace(TRAILING_UNIT, takeRemark)
    .replace(/^([^$]+)\$[\s:]*$/, (_, rest: string) => rest + takeRemark("$"));
  // "Days to expiry" and "maturity in days" are both a maturity with a unit.
  const phrase = name.split(SEPARATORS).join(" ").trim().replace(/^dte$/, "days");
  const words = phrase.replace(PERIOD_WORDS, takeRemark).trim().split(" ");
  const key = words.join("") || phrase.replaceAll(" ", "");
  return { text, key, words, remarks, pillar };
}

export const labelOf: (text: string) => Label = memoize(parseLabel);

export const NO_LABEL = parseLabel("");

/** Whether a text has four words or more. */
export function isSentence(text: string): boolean {
  return text.trim().split(/\s+/, 4).length === 4;
}

export function keyOf(text: string): string {
  return labelOf(text).key;
}

/** A table from every spelling's key to what it names. The first meaning of a key stands. */
export function byKey<Meaning>(
  entries: Iterable<readonly [Meaning, readonly string[]]>,
): Map<string, Meaning> {
  const table = new Map<string, Meaning>();
  for (const [meaning, spellings] of entries) {
    for (const key of spellings.map(keyOf)) if (!table.has(key)) table.set(key, meaning);
  }
  return table;
}
