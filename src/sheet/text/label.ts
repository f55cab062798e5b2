import { tidy } from "./cell";
import { type Period, periodNamed } from "./maturity";
import { memoize } from "./memo";

/** What a label says that its numbers count. */
export type Unit = "percent" | "basis points" | "working days" | Period;

export interface Label {
  /** As the user wrote it. */
  readonly text: string;
  /** The same for every spelling of one label: `Vol-of-vol (ξ):` gives `volofvol`. */
  readonly key: string;
  readonly words: readonly string[];
  readonly unit: Unit | undefined;
}

/** Anything longer is prose. */
const LONGEST_LABEL = 200;

/** In the order of their code points, from α. */
const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

const REMARK = /\([^()]*\)|\[[^[\]]*\]/g;
const SEPARATORS = /[\s_\-.,:=*'"’“”`$\\{}]+/;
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

function parseLabel(text: string): Label {
  if (text.length > LONGEST_LABEL) return { text, key: "", words: [], unit: undefined };
  // NFKC turns subscripts into digits, and the variant and mathematical letters into plain Greek.
  let name = tidy(text.normalize("NFKC"))
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - "α".charCodeAt(0)])
    .replace("(0)", "0");
  let unit: Unit | undefined;
  const takeUnit = (remark: string): string => {
    unit ??= unitIn(remark);
    return " ";
  };
  // Twice, for a remark that has brackets of its own.
  name = name.replace(REMARK, takeUnit).replace(REMARK, takeUnit).replace(TRAILING_UNIT, takeUnit);
  // "Days to expiry" and "maturity in days" are both a maturity with a unit.
  const phrase = name.split(SEPARATORS).join(" ").trim().replace(/^dte$/, "days");
  const words = phrase.replace(PERIOD_WORDS, takeUnit).trim().split(" ");
  const key = words.join("");
  return { text, key: key === "" ? phrase.replaceAll(" ", "") : key, words, unit };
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
