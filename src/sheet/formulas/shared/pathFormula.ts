import type { Job } from "../../../core/job";
import type { Underlying } from "../../../core/models/underlying";
import type { PathContract } from "../../../core/paths/contract";
import { detailPath } from "../../../core/paths/details";
import { attempt, Refusal } from "../../../core/refusal";
import { type Result, sentences, shown } from "../../cells/cells";
import { requireSingle } from "../../cells/operand";
import { parameterPairs } from "../../params/block";
import type { ParameterSet } from "../../params/set";
import type { Cells } from "../../text/argument";
import type { ValuationDate } from "../../text/maturity";
import { readSchedule, type Schedule } from "../../text/schedule";
import { evaluateGrid } from "./evaluateGrid";
import { isPathCell, type PathCell, withPathValues } from "./pathCells";
import { pathValues } from "./pathValues";
import type { Request } from "./request";

/** One cell of AMERICAN, BERMUDAN or BARRIER, as far as they agree. */
export interface Terms {
  readonly strike: number;
  readonly maturity: number;
  readonly row: number;
  readonly column: number;
}

/** A cell's `dates`. They are read once for each valuation date, and laid out once for each T. */
export function datesOf(argument: unknown, { sets }: Request): (terms: Terms) => number[] {
  const schedules = new Map<
    ValuationDate,
    { schedule: Schedule | Refusal; laid: Map<number, number[]> }
  >();
  return ({ maturity, row, column }) => {
    const { valuationDate } = sets.at(row, column) as ParameterSet;
    const known = schedules.get(valuationDate) ?? {
      schedule: attempt(() => readSchedule(argument, valuationDate, sets.neighbours)),
      laid: new Map<number, number[]>(),
    };
    schedules.set(valuationDate, known);
    if (known.schedule instanceof Refusal) throw known.schedule;
    const dates = known.laid.get(maturity) ?? known.schedule(maturity);
    known.laid.set(maturity, dates);
    return dates;
  };
}

type Pair = [label: string, value: string | number | undefined];

function typeName(contract: PathContract): string {
  if (contract.product !== "barrier") return contract.type;
  if (contract.type === "touch") return contract.knock === "in" ? "one-touch" : "no-touch";
  return `knock-${contract.knock} ${contract.type}`;
}

function inputsOf(underlying: Underlying, contract: PathContract): Pair[] {
  const levels: Pair[] =
    contract.product === "barrier"
      ? [
          ["lower", contract.lower],
          ["upper", contract.upper],
          ["rebate", contract.rebate ?? 0],
        ]
      : [];
  const dates: Pair[] =
    contract.product === "american"
      ? []
      : [
          ["dates", contract.dates.length],
          ["firstDate", contract.dates[0]],
        ];
  return [
    ["type", typeName(contract)],
    ["model", underlying.model.name],
    ...parameterPairs(underlying),
    ["K", contract.type === "touch" ? undefined : contract.strike],
    ["T", contract.maturity],
    ...levels,
    ...dates,
  ];
}

function* details({ underlying, contract }: PathCell, { tolerance, method }: Request): Job<Result> {
  const order = method.rule === "cumulant" ? method.order : undefined;
  const found = yield* detailPath(underlying, contract, tolerance, order);
  const own: Record<PathContract["product"], Pair[]> = {
    american: [
      ["lowerBound", found.lowerBound],
      ["upperBound", found.upperBound],
      ["boundary", found.boundary],
      ["farBoundary", found.farBoundary],
    ],
    bermudan: [],
    barrier: [["hit", found.hit ? "yes" : "no"]],
  };
  const rows: Pair[] = [
    ["price", found.price],
    ["status", found.status],
    ["errorBound", found.errorBound],
    ["european", found.european],
    ["delta", found.delta],
    ["gamma", found.gamma],
    ["terms", found.terms],
    ...own[contract.product],
    ["cumulantPrice", found.cumulantPrice],
    ["cumulantError", found.cumulantError],
    ...inputsOf(underlying, contract),
    ["eps", found.tolerance],
    ["notes", sentences(found.notes)],
  ];
  return rows.map(([label, value]) => [label, shown(value)]);
}

/** The prices of the contracts that the arguments broadcast to, or the details of the one. */
export function* pathFormula(
  request: Request,
  extras: readonly Cells[],
  contractAt: (terms: Terms) => PathContract,
): Job<Result> {
  const { sets, points, maturities, options, tolerance } = request;
  if (options.show === "details") {
    for (const operand of [sets, points, maturities, ...extras]) {
      requireSingle(operand, "show=details describes one option");
    }
  }
  const evaluated = yield* evaluateGrid(request, {
    extras,
    prepare: (underlying, maturity) => ({ underlying, maturity }),
    evaluate: ({ underlying, maturity }, strike, row, column): PathCell => ({
      underlying,
      contract: contractAt({ strike, maturity, row, column }),
    }),
  });
  const [[first]] = evaluated;
  if (options.show === "details" && isPathCell(first)) return yield* details(first, request);
  return yield* withPathValues(evaluated, "price", tolerance, pathValues);
}
