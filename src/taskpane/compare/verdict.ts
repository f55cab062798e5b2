import type { Assessment } from "../../core/audit/compare";
import type { Message, Tone } from "../components/message";
import { significant, whole } from "../format";
import type { Study } from "./study";

export const TONES: Record<Assessment["verdict"], Tone> = {
  ok: "success",
  misprices: "error",
  undecided: "warning",
};

/** An error in basis points of the price, as in the paper; in currency where that is no price. */
function errorText(error: number, reference: number, tolerance: number): string {
  if (reference <= tolerance) return significant(Math.abs(error), 2);
  return `${significant(Math.abs((1e4 * error) / reference), 2)} bp`;
}

/** The comparison in one sentence. */
export function verdictOf(
  study: Pick<Study, "cumulant" | "markov" | "reference" | "tolerance">,
): Message {
  const { cumulant, markov, reference, tolerance } = study;
  if (cumulant.terms !== undefined && markov.terms !== undefined) {
    return {
      tone: "success",
      text: `Both ranges meet eps here: the cumulant range with ${whole(cumulant.terms)} terms, the Markov range with ${whole(markov.terms)}.`,
    };
  }
  const isTelling = cumulant.verdict === "misprices" && markov.verdict === "ok";
  const outcome = ({ verdict, terms, error }: Assessment): string => {
    if (terms !== undefined) return `meets eps with ${whole(terms)} terms`;
    if (verdict === "undecided") return "does not settle within the term limit";
    return `misprices by ${errorText(error, reference, tolerance)}, however many terms are summed`;
  };
  return {
    tone: [cumulant, markov].some(({ verdict }) => verdict === "misprices") ? "error" : "warning",
    text: `The cumulant range ${outcome(cumulant)}; the Markov range ${isTelling ? "does not" : outcome(markov)}.`,
  };
}

/** The order that needs the fewest terms, or has the shortest range where that is a tie. */
export function cheapest(orders: readonly Assessment[]): Assessment {
  const terms = (row: Assessment): number => row.terms ?? Number.MAX_SAFE_INTEGER;
  return [...orders].sort((a, b) => terms(a) - terms(b) || a.upper - b.upper)[0];
}
