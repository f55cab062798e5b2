import { activeKernel, loadKernel } from "../../core/kernel/kernel";
import { withoutListing } from "../../functions/refusals";
import { keepsSettings } from "../../functions/saveSetting";
import { readSetting } from "../../functions/setting";
import { inspectCellWorker } from "../../functions/worker/client";
import { addScratchSheet, errorCode, type ScratchSheet } from "../workbook/scratch";
import { runTask } from "../worker/client";
import { type Evidence, judge, type Outcome } from "./checks";
import { MISSPELT_MODEL, tryFormulas } from "./formulas";
import { reportOf } from "./report";

/** What has not answered by then has failed. */
const PATIENCE_MS = 30_000;
/** The formulas are entered in two rounds, each of which may take its full time. */
const SHEET_PATIENCE_MS = 75_000;

export interface TestResult {
  outcomes: Outcome[];
  /** To copy. It holds nothing from the workbook. */
  report: string;
}

type SheetEvidence = Pick<Evidence, "shown" | "sheetFault"> & { calculationMode?: string };

function orElse<Value>(
  work: Promise<Value>,
  fallback: Value,
  patience = PATIENCE_MS,
): Promise<Value> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, patience, fallback);
    work.then(resolve, () => resolve(fallback)).finally(() => clearTimeout(timer));
  });
}

/** Fills in `evidence` as it goes. The sheet is removed whatever happens, and however late. */
async function tryScratchSheet(evidence: SheetEvidence): Promise<SheetEvidence> {
  let sheet: ScratchSheet | undefined;
  try {
    sheet = await addScratchSheet("COS self-test");
    evidence.calculationMode = sheet.calculationMode;
    evidence.shown = await tryFormulas(sheet);
  } catch (error) {
    const code = errorCode(error);
    const fault = code === "InvalidOperationInCellEditMode" ? "editing" : "noSheet";
    evidence.sheetFault = { fault, code };
  }
  await sheet?.remove().catch((error: unknown) => {
    evidence.sheetFault = { fault: "sheetRemains", code: errorCode(error) };
  });
  return evidence;
}

async function onScratchSheet(): Promise<SheetEvidence> {
  const soFar: SheetEvidence = {};
  const finished = await orElse(tryScratchSheet(soFar), undefined, SHEET_PATIENCE_MS);
  return finished ?? { ...soFar, sheetFault: { fault: "excelSilent" } };
}

const isProvoked = (functionName: string, cause: string): boolean =>
  cause.includes(MISSPELT_MODEL) || (functionName === "PUT" && cause.includes("#N/A"));

/** Runs every check, and leaves the workbook and the list of refusals as they were. */
export async function testInstallation(): Promise<TestResult> {
  const stopped = { isRunning: false, hasKernel: false };
  const workers = [inspectCellWorker(), runTask.inspect()].map((state) => orElse(state, stopped));
  const setting = readSetting();
  const isKept = setting.writable && (await orElse(keepsSettings(), false));
  const { result: sheet, causes } = await withoutListing(isProvoked, onScratchSheet);
  await loadKernel();
  const outcomes = judge({
    ...sheet,
    isRefusalListed: causes.some((cause) => cause.includes(MISSPELT_MODEL)),
    workers: await Promise.all(workers),
    hasKernel: activeKernel() !== undefined,
    setting,
    keepsSettings: isKept,
  });
  return { outcomes, report: reportOf(outcomes, sheet.calculationMode) };
}
