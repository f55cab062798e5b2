import type { Audit, AuditOptions, RangeAudit } from "../../../core/audit/audit";
import { show } from "../../../core/refusal";
import { sentences } from "../../cells/cells";

/** The error as the paper states it: in basis points of the put. */
export function basisPoints(
  range: RangeAudit | undefined,
  audit: Audit | undefined,
): number | undefined {
  return range && audit && audit.reference > 0 ? (1e4 * range.error) / audit.reference : undefined;
}

function finding(subject: string, range: RangeAudit, audit: Audit): string | undefined {
  if (range.verdict === "ok") return undefined;
  if (range.verdict === "undecided") return `${subject} cannot be judged to within eps`;
  const relative = basisPoints(range, audit);
  const inPoints = relative === undefined ? "" : ` (${show(Math.abs(relative), 2)} bp)`;
  return `${subject} misprices by ${show(Math.abs(range.error), 2)}${inPoints}`;
}

/** The verdict in words, with the Markov range that would do. */
export function verdictMessage(audit: Audit, { cumulantOrder, markovOrder }: AuditOptions): string {
  const { cumulant, own, markov } = audit;
  const subject = `The cumulant range of order ${cumulantOrder}`;
  if (audit.verdict === "ok") {
    return `${subject} ${own ? "and the sheet's own range are" : "is"} within eps.`;
  }
  const remedy = `The Markov range of order ${markovOrder}, ±${show(markov.upper, 3)},`;
  return sentences([
    finding(subject, cumulant, audit),
    own && finding("The sheet's own range", own, audit),
    markov.verdict === "ok" ? `${remedy} is within eps` : finding(remedy, markov, audit),
  ]);
}
