import type { Job } from "../core/job";
import { loadKernel } from "../core/kernel/kernel";
import type { Context, Result } from "../sheet/cells/cells";
import { excelError, isOneNumber, toExcel } from "./result";
import { enqueue, runNow, UNFINISHED } from "./scheduler";
import { currentContext, loadSetting } from "./setting";

type Cells = unknown[][];

let isReady = false;
/** No cell is priced before both are in, so that its value never depends on timing. */
const ready = Promise.all([loadSetting(), loadKernel()]).then(() => {
  isReady = true;
});

/** Answers a call on the runtime's thread: at once if the work is short, else in slices. */
export function answer(
  invocation: CustomFunctions.CancelableInvocation | undefined,
  formula: (context: Context) => Job<Result>,
): Cells | Promise<Cells> {
  if (!isReady) {
    return answerLater(invocation, (context, signal) => enqueue(formula(context), { signal }));
  }
  try {
    const job = formula(currentContext());
    const result = runNow(job);
    if (result === UNFINISHED) {
      return answerLater(invocation, (_, signal) => enqueue(job, { signal }));
    }
    if (isOneNumber(result)) return result;
    const conversion = toExcel(result);
    const cells = runNow(conversion);
    if (cells !== UNFINISHED) return cells;
    return cancelable(invocation, (signal) => enqueue(conversion, { signal }));
  } catch (error) {
    throw explained(error);
  }
}

/** Answers a call with work that happens later or elsewhere, and that Excel may cancel. */
export function answerLater(
  invocation: CustomFunctions.CancelableInvocation | undefined,
  work: (context: Context, signal: AbortSignal) => Promise<Result>,
): Promise<Cells> {
  return cancelable(invocation, async (signal) => {
    if (!isReady) await ready;
    const result = await work(currentContext(), signal);
    return isOneNumber(result) ? result : enqueue(toExcel(result), { signal });
  });
}

async function cancelable(
  invocation: CustomFunctions.CancelableInvocation = {},
  work: (signal: AbortSignal) => Promise<Cells>,
): Promise<Cells> {
  const controller = new AbortController();
  // A ready-made reason spares each of thousands of cancellations an exception of its own.
  invocation.onCanceled = () => controller.abort(CANCELED);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw error === CANCELED ? excelError(CANCELED) : explained(error);
  } finally {
    // office.js keeps the invocation, which would keep the arguments.
    invocation.onCanceled = undefined;
  }
}

const CANCELED = { error: "notAvailable", message: "The calculation was canceled." } as const;

/** Excel drops the message of any exception but its own. */
function explained(error: unknown): CustomFunctions.Error {
  if (error instanceof CustomFunctions.Error) return error;
  return excelError({ error: "value", message: `The add-in failed: ${String(error)}` });
}
