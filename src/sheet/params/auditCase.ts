import { forwardPrice } from "../../core/market/market";
import type { Model } from "../../core/models/model";
import type { Range } from "../../core/ranges/range";
import { Refusal, show } from "../../core/refusal";
import { labelRefusal, restated } from "../layout/labels/advice";
import type { Meaning } from "../layout/labels/meaning";
import type { Entry } from "../layout/layout";
import { zeroWarning } from "../layout/values/blanks";
import { quote } from "../text/cell";
import { expired } from "../text/maturity";
import { numberIn } from "../text/number";
import { isOneOf, mentions } from "../text/phrases";
import { MINOR_UNIT_WORDS } from "../text/qualifierWords";
import { PILLARS } from "./binding";
import { DAYS_A_YEAR_WORDS, START_TIME_WORDS, STRIKE_TYPE_WORDS } from "./company/dialectWords";
import type { Row } from "./row";
import { checkStatedForward, type ParameterSet, parameterSetOf } from "./set";
import type { SetRows } from "./setRows";
import { readStatement, type Statement } from "./statement";
import { refuseDailyFit } from "./unread/dailyFit";

const DEFAULT_SPOT = 100;
const SHORT_YEAR = 360;
const isDaysAYear = mentions(DAYS_A_YEAR_WORDS);
const isStrikeType = isOneOf(STRIKE_TYPE_WORDS.label);
const isNoPrice = mentions(STRIKE_TYPE_WORDS.relative);
const isStartTime = isOneOf(START_TIME_WORDS);
const isMinorUnit = isOneOf(MINOR_UNIT_WORDS);

/** A set of a sheet that is to be audited, and the row that holds its other columns. */
export interface AuditCase {
  readonly set: ParameterSet;
  readonly row: Row;
  readonly warnings: string[];
}

/** A warning for each input of a set that is a 0 where an empty cell would look the same. */
function zeroWarnings({ row, values }: Statement): string[] {
  const inputs = [...values].flatMap(([name, value]) => (value === 0 ? row.fields(name) : []));
  const rates = row.fields(PILLARS).filter(({ meaning }) => meaning.measure !== "price");
  const doubtful = [...inputs, ...rates].filter((bound) => row.hasDoubtfulZero(bound));
  return doubtful.map(({ field }) => zeroWarning(field.label.text.slice(0, 40)));
}

export function readAuditCase(
  rows: SetRows,
  entry: Entry,
  model: Model,
  needsStrike = false,
): AuditCase {
  const stated = readStatement(rows, entry, { model, needsStrike });
  const { row, values, pillars } = stated;
  const warnings = zeroWarnings(stated);
  if (!values.has("S0") && !values.has("F") && !pillars.some(({ quantity }) => quantity === "F")) {
    const isOwn = (cell: unknown): boolean => numberIn(cell) > 0 && numberIn(cell) !== DEFAULT_SPOT;
    const spots = row.fields("S0").find(({ cells }) => cells.some(isOwn));
    if (spots !== undefined) {
      const problem = `${quote(spots.field.label.text)} is empty or 0 for this set, but not for others.`;
      throw labelRefusal(
        problem,
        "If the cells are merged",
        spots.field.label,
        restated(spots.meaning, [], "merged"),
      );
    }
    const hasSpot = (other: Entry): boolean => rows.row(other, model).has("S0");
    if (row.has("K") && !row.has("S0") && rows.firstEntries.some(hasSpot)) {
      throw new Refusal("The set has K but no S0, which another table has. Join them into one.");
    }
    values.set("S0", DEFAULT_SPOT);
    if (row.has("S0")) warnings.unshift(`S0 is empty or 0, so ${DEFAULT_SPOT} was used`);
  }
  const set = parameterSetOf(model, stated, rows.layout.argument);
  refuseDailyFit(rows.layout, set.market);
  return { row, warnings, set };
}

/** The range that the sheet itself records, as L or as lower and upper. */
export function readOwnRange(row: Row): Range | undefined {
  const half = row.number("L") || undefined;
  const [lower, upper] = [row.number("lower"), row.number("upper")];
  if (!lower && !upper) return half === undefined ? undefined : { lower: -half, upper: half };
  if (lower === undefined || upper === undefined) {
    const [has, lacks] = lower === undefined ? ["upper", "lower"] : ["lower", "upper"];
    throw new Refusal(`The set has ${has} but no ${lacks}. Give both ends of its range, or L.`);
  }
  if (half === undefined || (lower === -half && upper === half)) return { lower, upper };
  throw new Refusal(
    `L is ${show(half)}, but lower and upper are ${show(lower)} and ${show(upper)}. Keep one range.`,
  );
}

/** Beside a current time t, the time left is T - t. */
function refuseLateStart(row: Row, maturity: number): void {
  for (const bound of row.binding.others) {
    const { label, isPaired } = bound.meaning;
    const start = isPaired || !isStartTime(label.text) ? 0 : numberIn(row.cell(bound));
    if (!(start > 0 && start < maturity)) continue;
    const problem = `${quote(label.text)} is ${show(start)}, but T must be the time that is left.`;
    throw labelRefusal(problem, "Once it is", label, "<ignore>");
  }
}

/** Days are counted 365 to the year, which is not what a sheet with a year of 360 does. */
function refuseShortYear(row: Row): void {
  const [{ meaning }, ...others] = row.fields("T");
  if (meaning.isPaired || others.length > 0 || meaning.qualifiers.period?.value !== "days") return;
  const year = row.binding.others.find(
    (bound) => numberIn(row.cell(bound)) === SHORT_YEAR && isDaysAYear(bound.field.label.text),
  );
  if (year === undefined) return;
  const problem = `${quote(year.field.label.text)} is ${SHORT_YEAR}, but T counts 365 days to the year.`;
  throw labelRefusal(problem, "To say which", meaning.label, `T (<${SHORT_YEAR} a year or days>)`);
}

/** "T in months" with no value may be a title, or a row of the form that was not used. */
function refuseUnitApart(row: Row): void {
  const times = row.binding.all.filter(({ meaning }) => meaning.quantity === "T");
  const bare = times.find(
    (each) => !each.meaning.qualifiers.period && Number.isInteger(row.cell(each) || NaN),
  );
  const unit = times.find((each) => !numberIn(row.cell(each)) && / in /.test(each.field.label.text))
    ?.meaning.qualifiers.period?.value;
  if (!bare || bare.meaning.isPaired || !unit || unit === "years") return;
  const problem = `${row.layout.argument} speaks of ${unit}, but ${quote(bare.field.label.text)} has no unit.`;
  throw labelRefusal(problem, "To say which", bare.field.label, `T (<${unit} or years>)`);
}

/** Of a list of strikes or maturities beside a block, only the first would be the set's. */
function refuseList({ layout, binding, entry }: Row, quantity: string): void {
  for (const { label, labelAt, line = entry.line, position } of binding
    .of(quantity)
    .map(({ field }) => field)) {
    const [nextLine, next] = [2 * line - labelAt.line, 2 * position - labelAt.position];
    if (!layout.strays.some((stray) => stray.line === nextLine && stray.position === next))
      continue;
    throw new Refusal(
      `${layout.argument} has several values for ${quote(label.text)}, but not a set for each. Pass them as ${quantity}.`,
    );
  }
}

export function readOwnMaturity({ row, set }: AuditCase): number | undefined {
  const maturity = row.years(set.valuationDate);
  if (maturity === undefined) return undefined;
  refuseLateStart(row, maturity);
  refuseShortYear(row);
  refuseUnitApart(row);
  refuseList(row, "T");
  if (maturity < 0) throw expired(row.firstCell("T"), set.valuationDate);
  checkStatedForward(set, maturity);
  return maturity;
}

/** Pence beside pounds, or the codes of two currencies, each alone in its brackets. */
function areInTwoUnits(...prices: Meaning[]): boolean {
  const [first, second] = prices.map(
    ({ qualifiers, label }) => qualifiers.payout?.words ?? label.remarks.find(isMinorUnit),
  );
  if (!first || !second || first === second) return false;
  if (isMinorUnit(first) || isMinorUnit(second)) return isMinorUnit(first) !== isMinorUnit(second);
  return prices.every(({ label }) => /[([][A-Z]{3}[)\]]/.test(label.text));
}

function refuseStrikeType(row: Row, strike: Meaning): void {
  for (const bound of row.binding.others) {
    const [{ label }, cell] = [bound.field, row.cell(bound)];
    if (typeof cell !== "string" || !isStrikeType(label.text) || !isNoPrice(cell)) continue;
    const problem = `${quote(label.text)} is ${quote(cell)}, so ${quote(strike.label.text)} may be no price.`;
    throw labelRefusal(
      problem,
      "To say how it is meant",
      strike.label,
      "K (<decimal or % of spot>)",
    );
  }
}

/** The set's own strike, which may be a percentage of its spot or of its forward. */
export function readOwnStrike({ row, set }: AuditCase, maturity?: number): number | undefined {
  const [strike, spot, future] = ["K", "S0", "F"].map((name) => row.fields(name)[0]?.meaning);
  const level = spot ?? future;
  if (strike && level && areInTwoUnits(strike, level)) {
    const problem = `${quote(strike.label.text)} and ${quote(level.label.text)} are in different units.`;
    throw labelRefusal(problem, "Once they are in one", strike.label, "<K>");
  }
  if (strike && !strike.isPaired && !strike.qualifiers.base) refuseStrikeType(row, strike);
  refuseList(row, "K");
  const isRelative = row
    .fields("K")
    .some(({ meaning }) => meaning.qualifiers.base?.value === "forward");
  const forward = isRelative && maturity ? forwardPrice(set.market, maturity) : undefined;
  return row.number("K", { spot: set.market.spot, forward }) || undefined;
}
