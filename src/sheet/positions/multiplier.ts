import { fold } from "../text/fold";

const LONGEST_REMARK = 300;
const NUMBER = "([1-9][\\d,.']*|0[.,]\\d+)";
const NAME =
  "multiplier|multiplikator|multiplicateur|multiplicador|contract size|lot size|point value|" +
  "kontraktgro\\S+|quotite";
const CONTRACT = "lot|contract|kontrakt|contrat|contrato";

const STATEMENTS = [
  `(?:${NAME})(?: ?\\([^)]*\\))?(?:[ :=x×$€£]|is |of |de |ist )*${NUMBER}`,
  `\\b(?:${CONTRACT})[se]? (?:of|=|is|a|de|zu|covers?|x) ?(?!20[1-9]\\d\\b)${NUMBER}`,
  `${NUMBER} ?(?:shares|units|aktien) ?(?:per|a|/|each|je|pro) ?(?:${CONTRACT}|option)`,
  `${NUMBER} (?:per|a) (?:index )?point`,
  `\\b(?:each|one|1|a) (?:${CONTRACT})\\D{1,20}${NUMBER} (?:shares|units)`,
].map((source) => new RegExp(source));
/** In a heading of sizes: "Qty (x100)", "Contracts (100 shares)". */
const IN_HEADING = new RegExp(
  `(?:\\bx ?|[×*] ?|[([] ?)${NUMBER} ?(?:x|s\\b|shares|shs|units|[)\\]]|$)`,
);
const APPLIED_ALREADY = /\b(includ\w+|incl|already|after|inkl\w*|bereits)\b/;

/** The text of the multiplier that a title, a footnote or a heading states. */
export function multiplierIn(remark: string, isHeading = false): string | undefined {
  const text = remark.length > LONGEST_REMARK ? "" : fold(remark);
  if (APPLIED_ALREADY.test(text)) return undefined;
  const patterns = isHeading ? [...STATEMENTS, IN_HEADING] : STATEMENTS;
  const found = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return found?.replace(/\D+$/, "").replace(/,(?=000)/g, "");
}
