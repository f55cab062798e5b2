import { OPTION_TYPES, type OptionType } from "../../core/option";
import { Refusal } from "../../core/refusal";
import { describe } from "./cell";
import { byKey, keyOf } from "./label";
import { listOf, nearest } from "./nearest";

const TYPE_BY_KEY = byKey<OptionType>([
  ["put", ["put", "P", "puts", "put option", "European put"]],
  ["call", ["call", "C", "calls", "call option", "European call"]],
  ["digitalput", ["digital put", "binary put", "cash-or-nothing put"]],
  ["digitalcall", ["digital call", "binary call", "cash-or-nothing call"]],
]);

/** "Put (digital)" or "Call (American)" is not a remark that can be passed over. */
const OTHER_PRODUCT =
  /[([].*(digi|binary|amer|berm|asian|barrier|knock|touch|lookback|\b(am|[dr]?k[oi])\b|(up|down)\W*(and)?\W*(in|out))/i;

export function typeNamed(cell: unknown): OptionType | undefined {
  if (typeof cell !== "string" || OTHER_PRODUCT.test(cell.slice(0, 200))) return undefined;
  return TYPE_BY_KEY.get(keyOf(cell));
}

/** `others` are further types that the caller takes, for the message. */
export function readType(cell: unknown, others: readonly string[] = []): OptionType {
  const type = typeNamed(cell);
  if (type !== undefined) return type;
  const guess =
    typeof cell === "string" && cell.trim() !== ""
      ? ` Did you mean ${nearest(cell, [...OPTION_TYPES, ...others])}?`
      : "";
  const types = listOf(["put", "call", "P", "C", "digitalput", "digitalcall", ...others], "or");
  throw new Refusal(`type is ${describe(cell)}.${guess} It must be ${types}.`);
}

/** A put or a call, for what has no meaning for a digital. */
export function readPlainType(cell: unknown): "put" | "call" {
  const type = readType(cell);
  if (type === "put" || type === "call") return type;
  throw new Refusal(`type is ${describe(cell)}, but an implied volatility needs a put or a call.`);
}
