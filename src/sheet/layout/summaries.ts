import { keyOf } from "../text/label";
import { numberIn } from "./asides";
import { IGNORE } from "./meaning";
import type { Section } from "./sections";
import type { View } from "./view";

/** A line of numbers that is no set, with the cell that heads it. */
export interface Skipped {
  readonly line: number;
  readonly position: number;
  readonly reason: string;
}

const anyOf = (keys: string): RegExp => new RegExp(`^(${keys.split(" ").join("|")})$`);

/** Headings of the numbers that a block may keep beside its values. */
const STATISTIC = anyOf(
  "(std|standard|robust)(err(or)?s?|dev(iation)?|se) stdev [tzp](value|stat(istic)?|ratio) " +
    "(lower|upper)ci (lower|upper|ci)?9[059](ci|lower|upper)? ci(lower|upper|low|high) " +
    "initialguess relativeerror statistic conf(low|high|int) hdi\\d+ pr?[<>]\\S* \\W?0(025|975)\\W? " +
    "standardfehler erreurtype ecarttype errorestandar",
);
const SIGNS_OF_STATISTIC = /^(pr ?\(.*|\(?%\)?|±|\+\/-)$/i;
/** These head limits where the numbers bear that out, however many sets there are. */
const LIMITS = "(lower|upper)(bound|limit)s? (unter|ober)grenze (borne|limite)(inf|sup)\\w*";
const LIMIT = anyOf(LIMITS);
/** These head such numbers too, but may as well name a scenario or a stock. */
const BOUND = anyOf(`(min|max)(imum|imo)? lower upper lb ub ${LIMITS}`);
const REMARK = anyOf("guess (last)?updated date timestamp source notes? comments? description");
const ERROR = anyOf("se sd std err(or)?");
const START = anyOf("[tz] init(ial)?(value)? start(ing)?(value)? x0 startwert vary fixed");
/** Headings of a block's own values. */
const VALUE = anyOf(
  "values? x?opt estimates? est coef(ficient)?s? fit(ted)?(value)? calibrated(value)? result optimum " +
    "optimal mle best(fit)? wert schatzung schatzwert valeur estimation valor estimacion",
);
const SCENARIO = anyOf("base(case|line)? mid central expected normal medium likely basis");
const SET_NAMES = anyOf(
  "scenarios? szenario escenario cases? ticker symbol company stock aktie set",
);
const TOTAL = anyOf("(grand|sub)?totals? sum summe gesamt(summe)? insgesamt somme suma totale");

/** What a line is called: its texts before the first label. */
interface Headed {
  readonly line: number;
  readonly position: number;
  readonly keys: readonly string[];
  readonly paired: string | undefined;
}

function headingOf(view: View, { known }: Section, line: number): Headed {
  const keys: string[] = [];
  let [position, paired] = [view.positions.start, undefined as string | undefined];
  // Columns of statistics may be headed halfway down, under a block of market data.
  const end = view.byColumn ? known[known.length - 1] : known[0] + 1;
  for (let at = view.positions.start; at < end; at++) {
    const cell = view.at(line, at);
    if (known.includes(at) && view.kindAt(line, at) !== "text") continue;
    if (typeof cell !== "string" || cell.trim() === "") continue;
    keys.push(
      /^(2\.5|97\.5|5|95) ?%$/.test(cell.trim())
        ? "lowerbound"
        : keyOf(cell.replace(SIGNS_OF_STATISTIC, "stderr")),
    );
    paired ??= view.vocabulary.pairedWith(cell);
    position = at;
  }
  // An error follows a column of ±, and its relative size may follow that.
  const follows = (gap: number): boolean =>
    /^(±|\+\/-)$/.test(view.textAt(line - gap, known[known.length - 1]) ?? "");
  const isRelative = /%\)$/.test(`${view.at(line, known[known.length - 1])}`);
  if (view.byColumn && (isRelative ? [0, 1, 2] : [0, 1]).some(follows)) keys.push("stderr");
  return { line, position, keys, paired };
}

const is = ({ keys, paired }: Headed, words: RegExp): boolean =>
  paired === undefined && keys.some((key) => words.test(key));

function numbersOn(view: View, { known }: Section, line: number): number[] {
  return known.map((position) => numberIn(view.at(line, position)) || 0);
}

function quantityAt(view: View, { labels, known }: Section, index: number): string | undefined {
  return view.vocabulary.quantityOf(labels.get(known[index])?.text ?? "");
}

/** A total adds up or averages each column of the lines before it, or lacks what they all have. */
function isTotal(view: View, section: Section, line: number, before: readonly number[]): boolean {
  const rows = before.map((each) => numbersOn(view, section, each));
  const own = numbersOn(view, section, line);
  const kinds = own.map((value, index) => {
    const column = rows.map((row) => row[index]);
    const sum = column.reduce((total, term) => total + term, 0);
    if (Math.abs(value - sum) <= 1e-3 * Math.abs(sum)) return sum === 0 ? "mean" : "sum";
    return column.some((each) => each <= value) && column.some((each) => each >= value)
      ? "mean"
      : "other";
  });
  const lacks = own.some(
    (value, index) =>
      value === 0 &&
      quantityAt(view, section, index) !== "q" &&
      rows.every((row) => row[index] !== 0),
  );
  return rows.length > 1 && (lacks || (kinds.includes("sum") && !kinds.includes("other")));
}

/** Whether the header says that each line is a set. Beside a column of labels, "name" heads those. */
function listsSets(view: View, section: Section): boolean {
  const corner = headingOf(view, section, section.heading);
  return is(corner, SET_NAMES) || (!view.byColumn && is(corner, /^(name|id)$/));
}

/** Whether most numbers of a line stand in some relation to those of the line of values. */
function mostly(
  view: View,
  section: Section,
  { line }: Headed,
  main: Headed,
  holds: (other: number, value: number) => boolean,
): boolean {
  const values = numbersOn(view, section, main.line);
  const count = numbersOn(view, section, line).filter((other, at) =>
    holds(other, values[at]),
  ).length;
  return 2 * count > values.length;
}

const isSmall = (other: number, value: number): boolean => Math.abs(other) <= Math.abs(value) / 2;
/** A scenario leaves some values as they are, or stays near them all. Bounds lie far apart. */
const isFar = (other: number, value: number): boolean =>
  other === 0 || !(other / value > 0.5 && other / value < 2);

/** Whether a line's numbers show that it is no set: they are far off, or some that a set needs lack. */
function isNoSet(view: View, section: Section, each: Headed, main: Headed): boolean {
  const [own, values] = [each, main].map(({ line }) => numbersOn(view, section, line));
  const lacks = own.some((_, at) => {
    const quantity = quantityAt(view, section, at);
    return own[at] === 0 && values[at] !== 0 && quantity !== "r" && quantity !== "q";
  });
  return lacks || mostly(view, section, each, main, isFar);
}

/** Whether the lines beside a block's one line of values are its bounds and errors. */
function areBeside(
  view: View,
  section: Section,
  main: Headed,
  others: Headed[],
  hasStatistics: boolean,
): boolean {
  if (main.paired === "value") return true;
  if (
    !hasStatistics &&
    is(headingOf(view, section, section.heading), /^(scenarios?|szenario|escenario|cases?)$/)
  )
    return false;
  const isList = listsSets(view, section);
  const doubtful = others.filter((each) => !is(each, START) && !is(each, /^guess$/));
  const bounds = doubtful.filter((each) => is(each, BOUND));
  const [values, lower, upper] = [main, ...bounds].map(({ line }) =>
    numbersOn(view, section, line),
  );
  // The two ends of an interval may be near the values, but have each of them in between.
  const isInterval =
    !isList && upper && values.every((value, at) => (lower[at] - value) * (upper[at] - value) <= 0);
  // A spot is known far better than this, so such a line is a stock of its own.
  const hasSpot = ({ line }: Headed): boolean =>
    numbersOn(view, section, line).some(
      (other, at) => other > values[at] / 20 && quantityAt(view, section, at) === "S0",
    );
  const isShown = (each: Headed): boolean =>
    is(each, ERROR)
      ? mostly(view, section, each, main, isSmall) && !hasSpot(each)
      : isNoSet(view, section, each, main);
  if (main.keys.length > 0 && !is(main, VALUE)) {
    const areScenarios = bounds.length === 1 || (bounds.length > 0 && is(main, SCENARIO));
    return (
      !isList &&
      !areScenarios &&
      doubtful.every((each) => (isInterval && is(each, LIMIT)) || isShown(each))
    );
  }
  if (hasStatistics || (!isList && doubtful.some((each) => is(each, ERROR)))) return true;
  return doubtful.every((each) => (isInterval && bounds.includes(each)) || isShown(each));
}

/** The lines of a section that hold numbers but are no sets, each judged by what it holds. */
export function skippedLines(view: View, section: Section): Skipped[] {
  if (section.valued.length < 2) return [];
  const skipped: Skipped[] = [];
  const skip = ({ line, position }: Headed, reason: string): unknown =>
    skipped.push({ line, position, reason });
  const isList =
    listsSets(view, section) &&
    !section.valued.slice(0, 10).some((line) => is(headingOf(view, section, line), VALUE));
  const first = section.valued
    .slice(0, 10)
    .map((line) => headingOf(view, section, line))
    .find((each) => ![BOUND, STATISTIC, ERROR].some((words) => is(each, words)));
  const isShown = (each: Headed): boolean =>
    first !== undefined && isNoSet(view, section, each, first);
  // Where each line is said to be a set, a name is not enough.
  const isStatistic = (each: Headed): boolean =>
    is(each, STATISTIC) ? !isList || isShown(each) : is(each, LIMIT) && !isList && isShown(each);
  const rest: Headed[] = [];
  let group: number[] = [];
  // A total, or a column of ±, may hold no number at all.
  const isAside = (each: Headed): boolean =>
    is(each, TOTAL) || (view.byColumn && is(each, /^stderr$/));
  const totals = section.wordy.filter((line) => isAside(headingOf(view, section, line)));
  for (const line of [...section.valued, ...totals].sort((a, b) => a - b)) {
    const headed = headingOf(view, section, line);
    const sums = (lines: number[]): boolean => isTotal(view, section, line, lines);
    if (headed.paired === IGNORE) skip(headed, "The options say to ignore it.");
    else if (isStatistic(headed)) skip(headed, "It heads statistics or remarks, not a set.");
    else if (is(headed, TOTAL) && (sums(group) || sums(rest.map((each) => each.line)))) {
      skip(headed, "It is a total of the sets before it.");
      group = [];
    } else if (!totals.includes(line)) {
      rest.push(headed);
      group.push(line);
    }
  }
  const isFitReport = skipped.length > 0 || rest.some((each) => is(each, BOUND) || is(each, ERROR));
  const chosen = rest.find(({ paired }) => paired === "value");
  const beside = rest.filter((each) =>
    chosen
      ? each !== chosen
      : [BOUND, ERROR, REMARK].some((words) => is(each, words)) || (isFitReport && is(each, START)),
  );
  const main = rest.filter((each) => !beside.includes(each));
  if (main.length === 1 && areBeside(view, section, main[0], beside, skipped.length > 0)) {
    for (const each of beside) skip(each, "It heads bounds, errors or remarks beside the values.");
  }
  return skipped.length < section.valued.length + totals.length ? skipped : [];
}
