// Numbers as the pane shows them. Cells and input fields always get every digit instead.

const withMinus = (text: string): string => text.replace(/^-/, "−");

/** `value` to so many significant digits, with an exponent where it is very small or large. */
export function significant(value: number, digits: number): string {
  if (value === 0) return "0";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size < 1e-3 || size >= 1e7) {
    return withMinus(rounded.toExponential(digits - 1).replace("e+", "e"));
  }
  return withMinus(size >= 10 ** digits ? String(rounded) : rounded.toPrecision(digits));
}

/** Like `significant`, without trailing zeros: for inputs and ticks, which are exact. */
export function brief(value: number, digits = 4): string {
  return significant(value, digits).replace(/(\.\d*?[1-9])0+(?=e|$)|\.0+(?=e|$)/, "$1");
}

/** A range as "±4.00" when it is symmetric, otherwise by both ends. */
export function rangeText({ lower, upper }: { lower: number; upper: number }): string {
  if (Math.abs(lower + upper) <= 1e-9 * (upper - lower)) return `±${significant(upper, 3)}`;
  return `${significant(lower, 2)} to ${significant(upper, 2)}`;
}

export function whole(count: number): string {
  return count.toLocaleString("en-US");
}

/** "1 set", "2 sets". */
export function counted(count: number, noun: string): string {
  return `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * An amount with thousands separators, and with the decimals that give three digits to one the
 * size of `scale`. Amounts that are shown together share a scale.
 */
export function amount(value: number, scale = value): string {
  const size = Math.abs(scale);
  const needed = size > 0 ? 2 - Math.floor(Math.log10(size)) : 0;
  const decimals = needed <= 0 ? 0 : Math.min(Math.max(needed, 2), 6);
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = value.toLocaleString("en-US", options);
  return /[1-9]/.test(text) ? withMinus(text) : "0";
}

/** Puts a plus before the text of a gain. */
export function signed(text: string): string {
  return text === "0" || text.startsWith("−") ? text : `+${text}`;
}

/** The same in at most six characters, as "−12.3k": for ticks and the cells of a heat map. */
export function compactAmount(value: number, scale = value): string {
  if (Math.abs(scale) < 1e4 || Math.abs(value) < 1e3) return amount(value, scale);
  const text = value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });
  return withMinus(text.replace("K", "k"));
}

/** A share as a signed percentage. */
export function signedPercent(share: number): string {
  return `${signed(brief(100 * share))}%`;
}
