import { Refusal } from "../../refusal";
import type { Objective } from "../quote";
import { median } from "../statistics";
import type { Valued } from "./valuation";

/** No spread counts as tighter than this share of the median, so a locked quote cannot take over. */
const TIGHTEST = 0.1;

/** Divides each quote's error by its spread, in the objective's units. */
export function weighBySpread(quotes: readonly Valued[], objective: Objective): void {
  const used = quotes.filter(({ screened }) => screened.reason === undefined);
  const spreads = used.map(({ halfSpread }) => halfSpread?.[objective] ?? Infinity);
  const usual = median(spreads.filter((spread) => spread > 0 && spread < Infinity));
  if (used.length > 0 && Number.isNaN(usual)) {
    throw new Refusal(
      "weights=spread needs bids and asks, and quotes has none. Use weights=equal.",
    );
  }
  used.forEach(({ screened }, at) => {
    if (!(spreads[at] < Infinity)) screened.reason = "no spread";
    else screened.weight /= Math.max(spreads[at] / usual, TIGHTEST) ** 2;
  });
}
