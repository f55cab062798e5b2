import type { Contract } from "../../core/audit/audit";
import type { Model } from "../../core/models/model";
import type { Range } from "../../core/ranges/range";
import { Refusal, show } from "../../core/refusal";
import { isEmptyOrZero } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import { broadcast } from "../cells/operand";
import type { Entry } from "../layout/layout";
import { Cells } from "../text/argument";
import { expired } from "../text/maturity";
import type { Neighbours } from "../text/neighbours";
import { readStatement } from "./params";
import type { Row } from "./row";
import { maturityOf } from "./set";
import { checkStatedForward, type ParameterSet, parameterSetOf } from "./set";
import type { SetRows } from "./setRows";

const DEFAULT_SPOT = 100;

/** A set of a sheet that is to be audited, and the row that holds its other columns. */
export interface AuditCase {
  readonly set: ParameterSet;
  readonly row: Row;
  readonly warnings: string[];
}

export function readAuditCase(rows: SetRows, entry: Entry, model: Model): AuditCase {
  const { row, given, valuationDate, pillars } = readStatement(rows, entry, model);
  const lacksSpot =
    !given.has("S0") && !given.has("F") && !pillars.some(({ quantity }) => quantity === "F");
  if (lacksSpot) given.set("S0", DEFAULT_SPOT);
  const warnings =
    lacksSpot && row.has("S0") ? [`S0 is empty or 0, so ${DEFAULT_SPOT} was used`] : [];
  return {
    row,
    warnings,
    set: parameterSetOf(model, given, valuationDate, rows.layout.argument, pillars),
  };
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

export function readOwnMaturity({ row, set }: AuditCase): number | undefined {
  const maturity = row.years(set.valuationDate);
  if (maturity === undefined) return undefined;
  if (maturity < 0) throw expired(row.firstCell("T"), set.valuationDate);
  checkStatedForward(set, maturity);
  return maturity;
}

/** The filled cells of a K or T argument; undefined where there are none. */
function filledCells(argument: unknown, name: string, wider: Neighbours): Cells | undefined {
  const cells = new Cells(argument, name, wider);
  checkResultSize(cells.rows, cells.columns);
  for (let row = 0; row < cells.rows; row++) {
    for (let column = 0; column < cells.columns; column++) {
      if (!isEmptyOrZero(cells.at(row, column))) return cells;
    }
  }
  return undefined;
}

/** CHECK's K and T. Every set is tried on all that they broadcast to; a column stands in for one left out. */
export class Contracts {
  private readonly strikes: Cells | undefined;
  private readonly maturities: Cells | undefined;
  private readonly cells: { strike: number | undefined; maturity: unknown }[] = [];

  constructor(K: unknown, T: unknown, wider: Neighbours) {
    const strikes = (this.strikes = filledCells(K, "K", wider));
    const maturities = (this.maturities = filledCells(T, "T", wider));
    const { rows, columns } = broadcast([
      strikes ?? new Cells(0, "K"),
      maturities ?? new Cells(0, "T"),
    ]);
    checkResultSize(rows, columns);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const [strike, maturity] = [strikes?.at(row, column), maturities?.at(row, column)];
        if ((strikes && isEmptyOrZero(strike)) || (maturities && isEmptyOrZero(maturity))) continue;
        this.cells.push({ strike: strikes?.number(strike), maturity });
      }
    }
  }

  get hasMaturity(): boolean {
    return this.maturities !== undefined;
  }

  of(found: AuditCase): Contract[] {
    const { strikes, maturities } = this;
    const ownStrike = strikes ? undefined : found.row.number("K") || undefined;
    const ownMaturity = maturities ? NaN : readOwnMaturity(found);
    // At T = 0 any range would pass, and a 0 may be an empty cell.
    if (ownMaturity === undefined || ownMaturity === 0) {
      throw new Refusal("T is empty or 0 for this set. Give it a maturity, or pass T to CHECK.");
    }
    return this.cells.map(({ strike, maturity }) => ({
      strike: strike ?? ownStrike,
      maturity: maturities ? maturityOf(found.set, maturity, maturities) : ownMaturity,
    }));
  }
}
