import { FURTHER_GREEKS, greekNames, Greeks } from "../../../core/european/greeks";
import { Pricer } from "../../../core/european/pricer";
import { type Job, within } from "../../../core/job";
import type { Model } from "../../../core/models/model";
import { MODELS } from "../../../core/models/registry";
import { Refusal } from "../../../core/refusal";
import {
  type Argument,
  type CellError,
  type Context,
  errorCell,
  type Result,
  type ResultCell,
} from "../../cells/cells";
import { greekNamed } from "../../options/output";
import { quote } from "../../text/cell";
import { keyOf } from "../../text/label";
import { nearest } from "../../text/nearest";
import { isAmerican, readPricedType } from "../../text/pathType";
import { evaluateGrid } from "./evaluateGrid";
import { americanCell, isPathCell, type PathCell, type PathValues } from "./pathCells";
import { Types } from "./prices";
import { type Arguments, type Formula, readRequest, type Request, typedFormulaOf } from "./request";

function modelsOf({ sets }: Request): Model[] {
  const models = new Set<Model>();
  for (let row = 0; row < sets.rows; row++) {
    for (let column = 0; column < sets.columns; column++) {
      const set = sets.at(row, column);
      if (set !== undefined && "market" in set) models.add(set.market.model);
    }
  }
  return [...models];
}

/** The Greeks that the option `greeks` names, or else those of every model in `params`, each once. */
function headerOf(request: Request): string[] {
  const models = modelsOf(request);
  const common = greekNames(MODELS[0]).filter((name) => !name.startsWith("d/"));
  const usual = [...new Set([...common, ...models.flatMap(greekNames)])];
  const { greeks: asked, notation } = request.options;
  if (asked === undefined || asked.length === 0) return usual;
  const known = [...usual, ...FURTHER_GREEKS];
  return asked.flatMap((typed) => {
    const key = keyOf(typed);
    if (key === "all") return known;
    const candidates = models.length > 0 ? models : MODELS;
    const names = candidates.map((model) => key && greekNamed(key, model, notation === "junike"));
    const name = names.find(Boolean);
    if (name) return name;
    throw new Refusal(
      `The option greeks has ${quote(typed)}. Did you mean ${nearest(typed, known)}? It takes ${[...common, ...FURTHER_GREEKS].join(", ")}, and d/ with a parameter.`,
    );
  });
}

/** A column is empty for a model that lacks its parameter. */
function isColumnOf({ parameters }: Model, name: string): boolean {
  return !name.startsWith("d/") || parameters.some((parameter) => `d/${parameter.name}` === name);
}

interface Maturity {
  readonly pricer: Pricer;
  readonly greeks: Greeks;
  readonly hasColumn: readonly boolean[];
}

type Row = ResultCell[] | CellError | "";

function* table(
  context: Context,
  range: Argument,
  inputs: Arguments,
  pathValues: PathValues,
): Job<Result> {
  const types = new Types(range, readPricedType);
  const request = yield* readRequest(context, inputs);
  const { tolerance, method } = request;
  const header = headerOf(request);
  const listing = evaluateGrid(request, {
    extras: [types.cells],
    width: header.length,
    isSlow: true,
    prepare(underlying, maturity): Maturity {
      const pricer = new Pricer(underlying, maturity, method);
      const hasColumn = header.map((name) => isColumnOf(underlying.model, name));
      return { pricer, greeks: new Greeks(pricer), hasColumn };
    },
    evaluate({ pricer, greeks, hasColumn }, strike, row, column): ResultCell[] | PathCell {
      const type = types.at(row, column);
      if (isAmerican(type)) return americanCell(pricer.underlying, type, strike, pricer.maturity);
      const greek = greeks.of(type, strike, tolerance);
      return header.map((name, at) => {
        try {
          return hasColumn[at] ? greek(name) : "";
        } catch (error) {
          return errorCell(error);
        }
      });
    },
  });
  const listed = (yield* within(listing, 0, 0.5)).flat();
  const americans = listed.filter(isPathCell);
  const values =
    americans.length > 0 ? yield* within(pathValues(americans, header, tolerance), 0.5, 1) : [];
  let next = 0;
  const rows = listed.map((cell): Row => {
    if (!isPathCell(cell)) return cell;
    const row = values[next++];
    if (!Array.isArray(row)) return row;
    return row.map((value, at) => (isColumnOf(cell.underlying.model, header[at]) ? value : ""));
  });
  if (rows.length === 1 && !Array.isArray(rows[0])) return [[rows[0]]];
  return [header, ...rows.map((row) => (Array.isArray(row) ? row : header.map(() => row)))];
}

export function greeksWith(pathValues: PathValues): Formula<[type: Argument]> {
  return typedFormulaOf((context, type, inputs) => table(context, type, inputs, pathValues));
}
