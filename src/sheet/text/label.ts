import { tidy } from "./cell";
import { isDateText } from "./date";
import { isTenor, type Period, periodNamed } from "./maturity";
import { memoize } from "./memo";
import { isNumberText } from "./number";
import { fold } from "./qualifiers";

/** What a label says that its numbers count. */
export type Unit = "percent" | "basis points" | "working days" | Period;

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
  readonly unit: Unit | undefined;
}

/** Anything longer is prose. */
const LONGEST_LABEL = 200;

const REMARK = /\([^()]*\)|\[[^[\]]*\]/g;
const SEPARATORS = /[\s_\-.,:=*'"’“”`$\\{}†‡]+/;
const TRAILING_UNIT = /(?:[\s_,]+in)?(?:[\s_,]*%|[\s_,]+(?:pct|percent|bps?))(?: p\.?a\.?)?[\s:]*$/;
const PERIOD_WORDS =
  /^(?:days|weeks|months|years)(?= to |$)(?: to)?| (?:in )?(?:days|weeks|months|years|yrs)$/;

/** The unit that a remark states. One with a digit, as in "e.g. 3%", is an example instead. */
function unitIn(remark: string): Unit | undefined {
  if (/\d|\bnot?\b|decimal|fraction/.test(remark)) return undefined;
  if (/%|per ?cent|pct/.test(remark)) return "percent";
  if (/(^|[^a-z])bps?\b|basis point/.test(remark)) return "basis points";
  if (/(business|trading|working) days/.test(remark)) return "working days";
  const words = remark.match(/[a-z]+/g) ?? [];
  const periods = words.filter((word) => !["in", "to", "calendar"].includes(word));
  return periods.length === 1 ? periodNamed(periods[0]) : undefined;
}

/** The unit of a cell that holds nothing else, as in a column of units. */
export function unitNamed(text: string): Unit | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const bare = tidy(text)
    .toLowerCase()
    .replace(/^[([]?(in )?|,? ?(p\.?a\.?|per (year|annum))?[)\]]?$/g, "");
  return /^((calendar|business|trading|working|basis|per) )?\S+$/.test(bare)
    ? unitIn(bare)
    : undefined;
}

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
    return { text, key: "", words: [], remarks: [], pillar: undefined, unit: undefined };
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
    .replace(REMARK, takeRemark)
    .replace(REMARK, takeRemark)
    .replace(TRAILING_UNIT, takeRemark)
    .replace(/^([^$]+)\$[\s:]*$/, (_, rest: string) => rest + takeRemark("$"));
  // "Days to expiry" and "maturity in days" are both a maturity with a unit.
  const phrase = name.split(SEPARATORS).join(" ").trim().replace(/^dte$/, "days");
  const words = phrase.replace(PERIOD_WORDS, takeRemark).trim().split(" ");
  const key = words.join("") || phrase.replaceAll(" ", "");
  return { text, key, words, remarks, pillar, unit: remarks.map(unitIn).find(Boolean) };
}

export const labelOf: (text: string) => Label = memoize(parseLabel);

export const NO_LABEL = parseLabel("");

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
