import { pillarsOf } from "../../core/market/pillars";
import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import { type CellError, errorCell, gridOf, isEmpty, isEmptyOrZero } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import { isSingle } from "../cells/operand";
import { type Converter, converterOf } from "../layout/values/convert";
import type { Options } from "../options/options";
import { Cells } from "../text/argument";
import { describe, plain } from "../text/cell";
import { listOf } from "../text/nearest";
import type { Neighbours } from "../text/neighbours";
import { singleCell } from "../text/single";
import { readNamed } from "./names";
import type { Sets } from "./params";
import { marketOf, type ParameterSet, parameterSetOf } from "./set";
import type { Statement } from "./statement";
import { namesOf, type Values } from "./values";

/** An input of WHATIF and its values, as a column for name1 and as a row for name2. */
export interface Variation {
  readonly quantity: string;
  readonly converter: Converter;
  readonly cells: Cells;
}

const CONTRACT = ["K", "T"];
const MARKET = ["S0", "F", "r", "q"];

/** `axis` is 1 for the values down and 2 for those across, which may be left out. */
export function readVariation(
  [name, values]: readonly [unknown, unknown],
  axis: number,
  model: Model,
  options: Options,
  wider: Neighbours,
): Variation | undefined {
  const cell = singleCell(name, `name${axis}`);
  const grid = gridOf(values);
  const width = grid[0]?.length ?? 0;
  checkResultSize(grid.length, width);
  const all = grid.flat().map(plain);
  if (axis === 2 && cell === undefined && all.every(isEmptyOrZero)) return undefined;
  const names = [...MARKET, ...model.parameters.flatMap(namesOf), ...CONTRACT];
  const meaning = readNamed(cell, `name${axis} is`, names, model, options);
  const { quantity, qualifiers } = meaning;
  if (width === 0 || (width > 1 && grid.length > 1)) {
    const seen = width === 0 ? "is missing" : `has ${grid.length} rows and ${width} columns`;
    throw new Refusal(
      `values${axis} ${seen}, but must be one row or column of values of ${quantity}.`,
    );
  }
  const unit = qualifiers.period ?? qualifiers.scale ?? qualifiers.base;
  if (CONTRACT.includes(quantity) && unit !== undefined && unit.value !== "years") {
    throw new Refusal(
      `name${axis} is ${describe(cell)}, but K and T take no unit here. ` +
        "Give strikes as prices, and maturities in years or as tenors such as 30D.",
    );
  }
  const cells = new Cells(axis === 1 ? all.map((value) => [value]) : [all], quantity, wider);
  // The name says what the values are, so that a yield of 25% is not doubted as a cash dividend.
  const stated = { ...meaning, qualifiers: { ...qualifiers, noun: undefined } };
  return {
    quantity,
    cells,
    converter: converterOf({ meaning: stated, cells: all }, cells.neighbours),
  };
}

/** What is stated, less whatever a varied input replaces. */
function withoutVaried(model: Model, stated: Values, varied: readonly string[]): Values {
  const values = new Map(stated);
  for (const names of [["S0", "F"], ...model.parameters.map(namesOf)]) {
    const chosen = names.filter((name) => varied.includes(name));
    if (chosen.length > 1) {
      throw new Refusal(`${listOf(chosen, "and")} replace one another, so vary only one of them.`);
    }
    if (chosen.length === 1) for (const name of names) values.delete(name);
  }
  const hasForward = varied.includes("F") || (stated.has("F") && !stated.has("S0"));
  const idle = varied.find((name) => name === "S0" || name === "q");
  if (hasForward && idle !== undefined) {
    throw new Refusal(
      `${idle} cannot vary, since the forward F replaces it. Give S0 and q, or vary F.`,
    );
  }
  return values;
}

/** The pillars under a varied market. Forwards become yields, so that q holds as S0 or r moves. */
function heldPillars(
  { values, pillars }: Statement,
  varied: readonly string[],
): Statement["pillars"] {
  if (pillars.length === 0 || !varied.some((name) => MARKET.includes(name))) return pillars;
  const hasForwards = pillars.some(({ quantity }) => quantity === "F");
  const held = hasForwards ? pillarsOf(marketOf(values, "params", pillars)) : pillars;
  const blocks: Record<string, RegExp> = {
    S0: /^F$/,
    F: /^(F|q|dividend)$/,
    r: /^(r|discount)$/,
    q: /^[qF]$/,
  };
  const name = varied.find((each) => held.some(({ quantity }) => blocks[each]?.test(quantity)));
  if (name === undefined) return held.map((pillar) => ({ label: "", ...pillar }));
  throw new Refusal(
    `${name} cannot take one value, since the pillars of params replace it. ` +
      "SCENARIOS shifts the spot, or a whole curve of r or q.",
  );
}

/** The stated set with its varied parameters put in, built cell by cell as the grid is walked. */
export function variedSets(
  model: Model,
  statement: Statement,
  variations: readonly Variation[],
): Sets<ParameterSet> {
  const varied = variations.filter(({ quantity }) => !CONTRACT.includes(quantity));
  const names = varied.map(({ quantity }) => quantity);
  const values = withoutVaried(model, statement.values, names);
  const stated = { ...statement, values, pillars: heldPillars(statement, names) };
  const at = (down: number, across: number): ParameterSet | CellError | undefined => {
    try {
      for (const { quantity, converter, cells } of varied) {
        const cell = cells.at(down, across);
        const isBlank = quantity === "S0" || quantity === "F" ? isEmptyOrZero(cell) : isEmpty(cell);
        if (isBlank && !isSingle(cells)) return undefined;
        values.set(quantity, converter.read(cell));
      }
      return parameterSetOf(model, stated, "params");
    } catch (error) {
      return errorCell(error);
    }
  };
  return {
    name: "params",
    rows: Math.max(1, ...varied.map(({ cells }) => cells.rows)),
    columns: Math.max(1, ...varied.map(({ cells }) => cells.columns)),
    neighbours: statement.row.layout.neighbours,
    at,
  };
}
