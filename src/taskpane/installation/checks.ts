// Judges what the self-test saw.

import type { Setting } from "../../functions/setting";
import type { WorkerState } from "../../functions/worker/connect";
import type { Fault } from "./faults";
import { HESTON_PUT, isPending, PUTS, type Shown, TOLERANCE, VOLATILITY } from "./formulas";

export interface Evidence {
  /** Absent if there was no sheet to try the formulas on. */
  shown?: Shown;
  sheetFault?: { fault: Fault; code?: string };
  /** Whether the pane heard of the refusal in a cell. */
  isRefusalListed: boolean;
  workers: WorkerState[];
  hasKernel: boolean;
  setting: Setting;
  keepsSettings: boolean;
}

/** `detail` is what a pass found out, or what a failure showed. */
interface Verdict {
  fault?: Fault;
  detail?: string;
}

export interface Outcome extends Verdict {
  name: string;
}

const ANY_ERROR = Symbol("any error");
type Expected = number | "" | typeof ANY_ERROR;

const isError = (cell: unknown): cell is string => /^#[A-Z_/0]+[!?]?$/.test(String(cell));

function matches(cell: unknown, expected: Expected): boolean {
  if (expected === ANY_ERROR) return isError(cell) && !isPending(cell) && cell !== "#NAME?";
  if (expected === "") return cell === "";
  return typeof cell === "number" && Math.abs(cell - expected) <= TOLERANCE;
}

/** Any text but an error's name is withheld, since the user could have typed it. */
function describe(cell: unknown): string {
  if (typeof cell === "number" || isError(cell)) return String(cell);
  return cell === "" ? "nothing" : "text";
}

/** A formula that Excel did not calculate at all says nothing about what it was to check. */
function failure(cells: unknown[][], fault: Fault, cell: unknown = cells[0][0]): Verdict {
  const [[first]] = cells;
  const cause = first === "#NAME?" ? "unknownName" : isPending(first) ? "busy" : fault;
  return { fault: cause, detail: `A cell showed ${describe(cell)}.` };
}

function mismatch(cells: unknown[][], expected: Expected[][], fault: Fault): Verdict | undefined {
  const wanted = expected.flat();
  const found = cells.flat();
  const index = wanted.findIndex((value, at) => !matches(found[at], value));
  return index < 0 ? undefined : failure(cells, fault, found[index]);
}

function prices({ blackScholes, heston }: Shown): Verdict | undefined {
  return (
    mismatch(blackScholes, [[PUTS[1][1]]], "wrongPrice") ??
    mismatch(heston, [[HESTON_PUT]], "wrongPrice")
  );
}

function spilling({ surface, fromSpill }: Shown): Verdict | undefined {
  const volatilities = PUTS.map((row) => row.map(() => VOLATILITY));
  const isFilled = surface.flat().every((cell) => typeof cell === "number");
  return (
    mismatch(surface, PUTS, isFilled ? "wrongPrice" : "noSpill") ??
    mismatch(fromSpill, volatilities, "noSpill")
  );
}

function emptyCells({ besideGap, density }: Shown): Verdict {
  // 0 is a point like any other to DENSITY, so its second cell tells what was sent.
  const arrival = density[1][0] === "" ? "empty" : "0, as on the desktop";
  return (
    mismatch(besideGap, [[PUTS[0][1]], [""], [PUTS[2][1]]], "emptyMisread") ??
    (density.flat().some(isError)
      ? failure(density, "emptyMisread")
      : { detail: `An empty cell arrives as ${arrival}.` })
  );
}

function errorsInRange({ besideError }: Shown): Verdict | undefined {
  return mismatch(besideError, [[PUTS[1][1]], [ANY_ERROR]], "errorSpreads");
}

function refusals({ refused, refusedAsText }: Shown, evidence: Evidence): Verdict | undefined {
  const hasReason = String(refusedAsText[0][0]).includes("Heston");
  return (
    mismatch(refused, [[ANY_ERROR]], "refusalLost") ??
    (hasReason ? undefined : failure(refusedAsText, "refusalLost")) ??
    (evidence.isRefusalListed ? undefined : { fault: "otherRuntime" })
  );
}

function workerPrice({ comparison }: Shown): Verdict | undefined {
  const put = comparison.find(([rule]) => rule === "markov")?.[comparison[0].indexOf("put")];
  if (matches(put, HESTON_PUT)) return undefined;
  return failure(comparison, comparison[0][0] === "rule" && !put ? "noSpill" : "wrongPrice", put);
}

function orderInUse({ explanation }: Shown, { setting }: Evidence): Verdict {
  const { order, orderSource } = Object.fromEntries(explanation);
  if (orderSource === undefined) return failure(explanation, "noSpill");
  const isUsed = orderSource === "workbook" ? order === setting.order : !setting.order;
  if (!isUsed) return { fault: "settingNotUsed" };
  return { detail: setting.order ? "Formulas use the stored order." : "No order is stored." };
}

/** A check of formulas, which can be made only if the simplest of them gave a number. */
function onSheet(
  check: (shown: Shown, evidence: Evidence) => Verdict | undefined,
): (evidence: Evidence) => Verdict | undefined {
  return (evidence) => {
    const { shown } = evidence;
    return shown && (check === prices || typeof shown.blackScholes[0][0] === "number")
      ? check(shown, evidence)
      : { fault: "notTried" };
  };
}

const CHECKS: Record<string, (evidence: Evidence) => Verdict | undefined> = {
  "Scratch sheet": ({ sheetFault }) =>
    sheetFault && {
      fault: sheetFault.fault,
      detail: sheetFault.code && `Excel's code was ${sheetFault.code}.`,
    },
  Prices: onSheet(prices),
  Spilling: onSheet(spilling),
  "Empty cells": onSheet(emptyCells),
  "Errors in a range": onSheet(errorsInRange),
  Refusals: onSheet(refusals),
  Worker: (evidence) =>
    evidence.workers.every(({ isRunning }) => isRunning)
      ? onSheet(workerPrice)(evidence)
      : { fault: "noWorker" },
  "SIMD kernel": ({ hasKernel, workers }) =>
    hasKernel && workers.every((worker) => worker.hasKernel || !worker.isRunning)
      ? undefined
      : { fault: "noKernel" },
  "Stored setting": (evidence) => {
    if (evidence.setting.notice) return { fault: "unreadableSetting" };
    return evidence.keepsSettings ? onSheet(orderInUse)(evidence) : { fault: "settingNotKept" };
  },
};

export function judge(evidence: Evidence): Outcome[] {
  return Object.entries(CHECKS).map(([name, check]) => ({ name, ...check(evidence) }));
}
