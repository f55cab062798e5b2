import { show } from "../../../core/refusal";
import { quote } from "../../text/cell";
import { inYears, MAX_YEARS } from "../../text/maturity";
import { type LabelRefusal, labelRefusal, restated } from "../labels/advice";
import { type Column, numbersIn } from "./column";
import { EARLIEST_SERIAL } from "./sizes";

const TRADING_DAYS = 252;
/** One word, a plural, or another language: "ticks", "coupon periods", but not "licence term". */
const MAY_BE_UNIT = /^(\S\S? )?\S+$|(s|en)\b|[^ -~]/;
const IN_YEARS: Readonly<Record<string, (count: number) => number>> = {
  days: (count) => inYears(count, "days"),
  weeks: (count) => inYears(count, "weeks"),
  months: (count) => inYears(count, "months"),
  quarters: (count) => count / 4,
  hours: (count) => inYears(count / 24, "days"),
  minutes: (count) => inYears(count / 1440, "days"),
};

export interface Period {
  readonly name: string;
  years(count: number): number;
}

/** Whole numbers such as 7, 14, 45 or 30, 60, 90, which few would mean as years. */
function looksLikeDays(counts: readonly number[]): boolean {
  const largest = counts[counts.length - 1];
  if (counts[0] < 7) return largest > 50;
  return largest > 50 || (largest > 12 && counts.some((count) => count % (largest > 30 ? 10 : 5)));
}

/** What the plain numbers of a column of maturities count. Undefined for years. */
export function periodOf({ meaning, cells }: Column): Period | LabelRefusal | undefined {
  const { label, qualifiers } = meaning;
  const { period, basis, unknown, tenor } = qualifiers;
  if (basis !== undefined) return { name: `1/${basis} years`, years: (count) => count / basis };
  // J is Jahre in German, and jours in French.
  if (period?.value === "years" || (period?.words === "j" && /zeit|fallig/.test(label.key)))
    return undefined;
  const counts = numbersIn(cells).filter((count) => count < EARLIEST_SERIAL);
  const largest = counts.at(-1) ?? 0;
  const areWhole = counts.length > 0 && counts.every(Number.isInteger);
  const isHint = period?.source === "caption" || period?.value === "days or years";
  // A fraction of a year may have been counted in trading days.
  const isFraction = period?.value === "trading days" && !areWhole && largest < 3;
  if (
    period !== undefined &&
    !isFraction &&
    (!isHint || (areWhole && (largest > 2 || /months|weeks/.test(period.value))))
  ) {
    const days = /\b25\d\b/.test(unknown ?? "") ? "trading days" : "days";
    const name = period.value.startsWith("days") ? days : period.value;
    // In a sentence, "the front months" need not be the unit, unless few would mean so many years.
    if (period.isInProse && largest < (period.value.includes("days") ? 7 : 11)) {
      const problem = `${quote(label.text)} mentions ${quote(period.words)}, which may not be its unit.`;
      return labelRefusal(problem, "To say which", label, `T (<${name} or years>)`);
    }
    if (name !== "trading days") return { name, years: IN_YEARS[name] };
    return labelRefusal(
      `${quote(label.text)} counts trading days (${quote(period.words)}), which have no one ` +
        "length. Give calendar days, years or a date.",
      `If a year has ${TRADING_DAYS}`,
      label,
      restated(meaning, ["period"], `${TRADING_DAYS} a year`),
    );
  }
  if (!areWhole) return undefined;
  const isUnknown = largest > 2 && MAY_BE_UNIT.test(unknown ?? "") && !/^\d+y/.test(tenor ?? "");
  if (!isUnknown && !looksLikeDays(counts)) return undefined;
  const reason = isUnknown ? `in the unknown unit ${quote(unknown ?? "")}` : "with no unit";
  const isDays = looksLikeDays(counts) || largest > MAX_YEARS;
  return labelRefusal(
    `${quote(label.text)} has ${show(largest)} ${reason}, which may not be years.`,
    isDays ? "Write (years) or (months) for those. If it is days" : "To say which",
    label,
    restated(meaning, ["period"], isDays ? "days" : "<days, months or years>"),
  );
}
