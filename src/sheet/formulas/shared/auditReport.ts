import type { Audit } from "../../../core/audit/audit";
import type { Underlying } from "../../../core/models/underlying";
import { type Result, sentences, shown } from "../../cells/cells";
import { basisPoints } from "./verdict";

export interface CheckedSet {
  readonly name: string;
  /** The name where the sheet holds it as a number, such as an id or a date. */
  readonly numericName?: number;
  /** The set's row in the range, from 0, or its column where sets stand in columns. */
  readonly position: number;
  readonly verdict: Audit["verdict"] | "invalid";
  readonly message: string;
  readonly warnings: string[];
  readonly modelName?: string;
  readonly underlying?: Underlying;
  readonly audit?: Audit;
  readonly cumulantOrder: number;
  readonly markovOrder: number;
}

const COLUMNS: Record<string, (set: CheckedSet) => string | number | undefined> = {
  name: ({ name, numericName }) => numericName ?? name,
  verdict: ({ verdict }) => verdict,
  message: ({ message }) => message,
  model: ({ modelName }) => modelName,
  K: ({ audit }) => audit?.strike,
  T: ({ audit }) => audit?.maturity,
  eps: ({ audit }) => audit?.tolerance,
  put: ({ audit }) => audit?.reference,
  cumulantOrder: ({ audit, cumulantOrder }) => audit && cumulantOrder,
  cumulantLower: ({ audit }) => audit?.cumulant.lower,
  cumulantUpper: ({ audit }) => audit?.cumulant.upper,
  cumulantError: ({ audit }) => audit?.cumulant.error,
  cumulantErrorBp: ({ audit }) => basisPoints(audit?.cumulant, audit),
  markovOrder: ({ audit, markovOrder }) => audit && markovOrder,
  markovLower: ({ audit }) => audit?.markov.lower,
  markovUpper: ({ audit }) => audit?.markov.upper,
  markovError: ({ audit }) => audit?.markov.error,
  ownLower: ({ audit }) => audit?.own?.lower,
  ownUpper: ({ audit }) => audit?.own?.upper,
  ownError: ({ audit }) => audit?.own?.error,
  ownErrorBp: ({ audit }) => basisPoints(audit?.own, audit),
  warnings: ({ warnings }) => sentences(warnings),
};

export const AUDIT_HEADER: readonly string[] = Object.keys(COLUMNS);

/** What CHECK spills. */
export function auditReport(sets: readonly (CheckedSet | undefined)[]): Result {
  const columns = Object.values(COLUMNS);
  const rows = sets.map((set) => columns.map((column) => shown(set && column(set))));
  return [[...AUDIT_HEADER], ...rows];
}
