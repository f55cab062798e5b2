export const OPTION_TYPES = ["put", "call", "digitalput", "digitalcall"] as const;
export type OptionType = (typeof OPTION_TYPES)[number];

/** What is summed or integrated: a put in units of its strike, or P(S_T < K). Calls use parity. */
export type Payoff = "put" | "digital";

export function payoffOf(type: OptionType): Payoff {
  return type === "put" || type === "call" ? "put" : "digital";
}
