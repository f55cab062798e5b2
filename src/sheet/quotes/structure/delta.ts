import { fold } from "../../text/fold";

/** A point of a smile that is quoted by delta. */
export interface DeltaPoint {
  readonly kind: "atm" | "option" | "risk reversal" | "butterfly";
  /** A fraction: above 0 for a call and below for a put. 0 at the money. */
  readonly delta: number;
  /** Whether the text says neither call nor put, as 25D does not. */
  readonly isUnsigned: boolean;
}

const KINDS: readonly (readonly [RegExp, DeltaPoint["kind"], sign: number])[] = [
  [/^(rr|riskreversals?|riskrev)$/, "risk reversal", 1],
  [/^(bf|fly|bfly|butterfly|butterflies|str|strangle|sm|ss)$/, "butterfly", 1],
  [/^(c|calls?)$/, "option", 1],
  [/^(p|puts?)$/, "option", -1],
];
const LONGEST_LABEL = 30;

/** The point that a text names: ATM, 25P, 10D Call, RR25 or 25Δ BF. */
export function deltaPointOf(cell: unknown): DeltaPoint | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL) return undefined;
  const text = fold(cell).replace(/\(%\)|%|\b(mid|vols?|volatility)\b|[\s_]|(?!^)-/g, "");
  if (/^(atm[fs]?|atthemoney|dns|atmdns|atmvol)$/.test(text)) {
    return { kind: "atm", delta: 0, isUnsigned: false };
  }
  const [, before, digits, after] = /^([a-z]*)(-?\d\d?)([a-z]*)$/.exec(text) ?? [];
  const delta = Number(digits) / 100;
  if (!delta || before + after === "") return undefined;
  const words = (before + after).replace(/^(delta|d)|(delta|d)$/, "");
  if (words === "") return { kind: "option", delta, isUnsigned: delta > 0 };
  const [, kind, sign = 1] = KINDS.find(([pattern]) => pattern.test(words)) ?? [];
  return kind && { kind, delta: sign * Math.abs(delta), isUnsigned: false };
}

export function isSpread(cell: unknown): boolean {
  const kind = deltaPointOf(cell)?.kind;
  return kind === "risk reversal" || kind === "butterfly";
}
