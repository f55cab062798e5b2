import { fold } from "../text/qualifiers";

const LONGEST_REMARK = 300;

const MULTIPLIERS = [
  /(?:multiplier|multiplikator|multiplicateur|multiplicador|contract size|lot size|point value|kontraktgro\S+|quotite)\D{0,16}?(\d[\d,.' ]*)/,
  /(?:lots?|contracts?|kontrakte?|contrats?|contratos?) (?:of|=|is|a|de|zu|covers?|x) ?(\d[\d,.' ]*)/,
  /(\d[\d,.']*) ?(?:shares|units|aktien)? ?(?:per|a|\/|each|je|pro|par|por) ?(?:contract|lot|kontrakt|contrat|point)/,
  /\b(?:each|one|1|a) (?:contract|lot)\D{1,20}(\d[\d,.']*) (?:shares|units)/,
];
/** In a heading of sizes: "Qty (x100)", "Contracts (100 shares)". */
const IN_HEADING = /(?:\bx ?|[×*] ?|[([] ?)([1-9][\d,.']*) ?(?:x|s\b|shares|shs|units|[)\]]|$)/;

/** The text of the multiplier that a title, a footnote or a heading states. */
export function multiplierIn(remark: string, isHeading = false): string | undefined {
  if (remark.length > LONGEST_REMARK) return undefined;
  const text = fold(remark);
  const patterns = isHeading ? [...MULTIPLIERS, IN_HEADING] : MULTIPLIERS;
  const found = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return found?.replace(/\D+$/, "");
}
