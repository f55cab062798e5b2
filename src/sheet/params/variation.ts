import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import { type CellError, errorCell, gridOf, isEmpty, isEmptyOrZero } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import { isSingle } from "../cells/operand";
import { roleOf } from "../layout/vocabulary";
import { Cells } from "../text/argument";
import { describe, plain } from "../text/cell";
import { type Label, labelOf } from "../text/label";
import { listOf, nearest } from "../text/nearest";
import { singleCell } from "../text/single";
import { type Given, rolesOf } from "./given";
import type { Sets, Statement } from "./params";
import { scaled } from "./row";
import { type ParameterSet, parameterSetOf } from "./set";
import type { SetRows } from "./setRows";

/** An input of WHATIF and its values, as a column for name1 and as a row for name2. */
export interface Variation {
  readonly role: string;
  readonly label: Label;
  readonly cells: Cells;
}

const CONTRACT_ROLES = ["K", "T"];

/** The role that a name of a parameter has, if it is one of `roles`. `subject` is for the message. */
export function readRole(
  cell: unknown,
  subject: string,
  roles: readonly string[],
  model: Model,
  junike: boolean,
): string {
  const role = typeof cell === "string" ? roleOf(labelOf(cell), model, junike) : undefined;
  if (role !== undefined && roles.includes(role)) return role;
  if (role === "eta") {
    throw new Refusal(
      `${subject} eta, which authors use for both theta and xi. Write theta for the long-run ` +
        "variance or xi for the vol of vol, or add notation=junike.",
    );
  }
  const guess = typeof cell === "string" ? ` Did you mean ${nearest(cell, roles)}?` : "";
  throw new Refusal(`${subject} ${describe(cell)}.${guess} It must be ${listOf(roles, "or")}.`);
}

/** `axis` is 1 for the values down and 2 for those across, which may be left out. */
export function readVariation(
  name: unknown,
  values: unknown,
  axis: number,
  model: Model,
  { junike, layout }: SetRows,
): Variation | undefined {
  const cell = singleCell(name, `name${axis}`);
  const grid = gridOf(values);
  const width = grid[0]?.length ?? 0;
  checkResultSize(grid.length, width);
  if (axis === 2 && cell === undefined && grid.flat().map(plain).every(isEmptyOrZero)) {
    return undefined;
  }
  const roles = ["S0", "F", "r", "q", ...model.parameters.flatMap(rolesOf), ...CONTRACT_ROLES];
  const role = readRole(cell, `name${axis} is`, roles, model, junike);
  if (width === 0 || (width > 1 && grid.length > 1)) {
    const seen = width === 0 ? "is missing" : `has ${grid.length} rows and ${width} columns`;
    throw new Refusal(`values${axis} ${seen}, but must be one row or column of values of ${role}.`);
  }
  const label = labelOf(String(cell));
  if (CONTRACT_ROLES.includes(role) && label.unit !== undefined && label.unit !== "years") {
    throw new Refusal(
      `name${axis} is ${describe(cell)}, but K and T take no unit here. ` +
        "Give strikes as prices, and maturities in years or as tenors such as 30D.",
    );
  }
  const line = axis === 1 ? grid.flat().map((value) => [value]) : [grid.flat()];
  return { role, label, cells: new Cells(line, role, layout.neighbours) };
}

/** What is given, less whatever a varied input replaces. */
function withoutVaried(model: Model, stated: Given, varied: readonly string[]): Given {
  const given = new Map(stated);
  for (const roles of [["S0", "F"], ...model.parameters.map(rolesOf)]) {
    const chosen = roles.filter((role) => varied.includes(role));
    if (chosen.length > 1) {
      throw new Refusal(`${listOf(chosen, "and")} replace one another, so vary only one of them.`);
    }
    if (chosen.length === 1) for (const role of roles) given.delete(role);
  }
  const hasForward = varied.includes("F") || (stated.has("F") && !stated.has("S0"));
  const idle = varied.find((role) => role === "S0" || role === "q");
  if (hasForward && idle !== undefined) {
    throw new Refusal(
      `${idle} cannot vary, since the forward F replaces it. Give S0 and q, or vary F.`,
    );
  }
  return given;
}

/** The stated set with its varied parameters put in, built cell by cell as the grid is walked. */
export function variedSets(
  model: Model,
  { given: stated, valuationDate, row, pillars }: Statement,
  variations: readonly Variation[],
): Sets<ParameterSet> {
  const varied = variations.filter(({ role }) => !CONTRACT_ROLES.includes(role));
  if (pillars.length > 0 && varied.some(({ role }) => ["S0", "F", "r", "q"].includes(role))) {
    throw new Refusal("params has pillars, so WHATIF cannot vary its market.");
  }
  const given = withoutVaried(
    model,
    stated,
    varied.map(({ role }) => role),
  );
  const at = (down: number, across: number): ParameterSet | CellError | undefined => {
    try {
      for (const { role, label, cells } of varied) {
        const cell = cells.at(down, across);
        const isBlank = role === "S0" || role === "F" ? isEmptyOrZero(cell) : isEmpty(cell);
        if (isBlank && !isSingle(cells)) return undefined;
        given.set(role, scaled(cells.number(cell), cell, label.unit));
      }
      return parameterSetOf(model, given, valuationDate, "params", pillars);
    } catch (error) {
      return errorCell(error);
    }
  };
  return {
    name: "params",
    rows: Math.max(1, ...varied.map(({ cells }) => cells.rows)),
    columns: Math.max(1, ...varied.map(({ cells }) => cells.columns)),
    neighbours: row.layout.neighbours,
    at,
  };
}
