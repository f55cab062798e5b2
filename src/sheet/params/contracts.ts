import type { Contract } from "../../core/audit/audit";
import { Refusal } from "../../core/refusal";
import { gridOf, isEmptyOrZero } from "../cells/cells";
import { MAX_AUDITED_OPTIONS, showCount } from "../cells/limits";
import { broadcast, type Operand } from "../cells/operand";
import { UNPAIRED } from "../layout/labels/vocabulary";
import { Cells } from "../text/argument";
import type { Neighbours } from "../text/neighbours";
import { type AuditCase, readOwnMaturity, readOwnStrike } from "./auditCase";
import { maturityOf, strikeOf } from "./set";

interface Filled {
  readonly row: number;
  readonly column: number;
  readonly cell: unknown;
}

/** K or T: its filled cells, so that a whole column counts for what it holds. */
interface Axis {
  readonly cells: Cells;
  readonly filled: readonly Filled[];
}

function axisOf(argument: unknown, name: string, wider: Neighbours): Axis | undefined {
  const cells = new Cells(gridOf(argument), name, wider);
  const filled: Filled[] = [];
  for (let row = 0; row < cells.rows; row++) {
    for (let column = 0; column < cells.columns; column++) {
      const cell = cells.at(row, column);
      if (!isEmptyOrZero(cell)) filled.push({ row, column, cell });
    }
  }
  const first = filled[0]?.cell;
  const heading = typeof first === "string" ? UNPAIRED.anyMeaning(first) : undefined;
  const isHeaded = heading?.quantity === name && Object.keys(heading.qualifiers).length === 0;
  if (isHeaded && filled.length > 1) filled.shift();
  return filled.length > 0 ? { cells, filled } : undefined;
}

/** An axis as far as its last filled cell. */
function trimmed({ cells, filled }: Axis): Operand<unknown> {
  const rows = filled[filled.length - 1].row + 1;
  const columns = filled.reduce((most, { column }) => Math.max(most, column + 1), 1);
  return { name: cells.name, rows, columns, at: (row, column) => cells.at(row, column) };
}

/** For each strike, the maturities that it meets when the two broadcast. */
function partners(strikes: Axis, maturities: Axis): (strike: Filled) => readonly Filled[] {
  const both = [strikes, maturities];
  const shares = (side: "rows" | "columns"): boolean => both.every(({ cells }) => cells[side] > 1);
  const differ = (side: "rows" | "columns"): boolean =>
    shares(side) && strikes.cells[side] !== maturities.cells[side];
  if (differ("rows") || differ("columns")) {
    const [first, second] = both.map(trimmed);
    const isAlike = (side: "rows" | "columns"): boolean =>
      !differ(side) || first[side] === second[side];
    if (!isAlike("rows") || !isAlike("columns")) broadcast([strikes.cells, maturities.cells]);
  }
  const [byRow, byColumn] = [shares("rows"), shares("columns")];
  const keyOf = ({ row, column }: Filled): string => `${byRow && row} ${byColumn && column}`;
  const groups = new Map<string, Filled[]>();
  for (const maturity of maturities.filled) {
    const key = keyOf(maturity);
    if (!groups.get(key)?.push(maturity)) groups.set(key, [maturity]);
  }
  return (strike) => groups.get(keyOf(strike)) ?? [];
}

const OWN: readonly Filled[] = [{ row: 0, column: 0, cell: undefined }];

/** CHECK's K and T. Every set is tried on all that they broadcast to; a column stands in for one left out. */
export class Contracts {
  private readonly strikes: Cells | undefined;
  private readonly maturities: Cells | undefined;
  private readonly cells: (readonly [strike: Filled, maturity: Filled])[];

  /** `sets` is how many sets will be tried. */
  constructor(K: unknown, T: unknown, wider: Neighbours, sets: number) {
    const [strikes, maturities] = [axisOf(K, "K", wider), axisOf(T, "T", wider)];
    [this.strikes, this.maturities] = [strikes?.cells, maturities?.cells];
    const meets =
      strikes && maturities ? partners(strikes, maturities) : () => maturities?.filled ?? OWN;
    const all = strikes?.filled ?? OWN;
    const count = all.reduce((sum, strike) => sum + meets(strike).length, 0);
    if (sets * count > MAX_AUDITED_OPTIONS) {
      throw new Refusal(
        `CHECK would try ${showCount(sets)} x ${showCount(count)} options, but the limit is ` +
          `${showCount(MAX_AUDITED_OPTIONS)} in all. Select fewer sets, strikes or maturities.`,
      );
    }
    for (const { cell } of strikes?.filled ?? []) strikes?.cells.number(cell);
    const place = ([strike, maturity]: readonly Filled[], side: "row" | "column"): number =>
      Math.max(strike[side], maturity[side]);
    this.cells = all
      .flatMap((strike) => meets(strike).map((maturity) => [strike, maturity] as const))
      .sort((a, b) => place(a, "row") - place(b, "row") || place(a, "column") - place(b, "column"));
  }

  get hasStrike(): boolean {
    return this.strikes !== undefined;
  }

  get hasMaturity(): boolean {
    return this.maturities !== undefined;
  }

  of(found: AuditCase): Contract[] {
    const { strikes, maturities } = this;
    const ownMaturity = maturities ? NaN : readOwnMaturity(found);
    // At T = 0 any range would pass, and a 0 may be an empty cell.
    if (ownMaturity === undefined || ownMaturity === 0) {
      throw new Refusal("T is empty or 0 for this set. Give it a maturity, or pass T to CHECK.");
    }
    return this.cells.map(([{ cell }, term]) => {
      const maturity = maturities ? maturityOf(found.set, term.cell, maturities) : ownMaturity;
      const strike = strikes ? strikeOf(found.set, cell, strikes) : readOwnStrike(found, maturity);
      return { strike, maturity };
    });
  }
}
