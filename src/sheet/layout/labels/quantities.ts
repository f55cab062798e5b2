import { keyOf, type Label, labelOf } from "../../text/label";
import { quoteRoleOf, UNPAIRED } from "./vocabulary";

/** What a pair may name besides the labels of parameter sets and of quotes. */
const OTHER_QUANTITIES = new Set(
  (
    "ignore name value quantity side multiplier exercise dates rebate barrier contracts shares " +
    "bought sold payout underlying currency status"
  ).split(" "),
);

/** Whether a label names what a pair in the options may assign. */
export function isQuantity(label: Label): boolean {
  const { quantity } = UNPAIRED.anyMeaning(label.text);
  const unsided = keyOf(label.text.replace(/^(call|put) /i, ""));
  return (
    OTHER_QUANTITIES.has(label.key) || (quantity ?? quoteRoleOf(labelOf(unsided))) !== undefined
  );
}
