import type { Job } from "../core/job";
import { loadKernel } from "../core/kernel/kernel";
import { Refusal } from "../core/refusal";
import { type Context, errorCell, type Result } from "../sheet/cells/cells";
import { whenThereIsRoom } from "./outbox";
import { recordRefusal } from "./refusals";
import { type Converted, excelError, isFewNumbers, toExcel } from "./result";
import { enqueue, runNow, UNFINISHED } from "./scheduler";
import { currentContext, loadSetting } from "./setting";

type Cells = unknown[][];
type Invocation = CustomFunctions.CancelableInvocation;

/** One call with many different errors must not push the other calls off the pane's list. */
const CAUSES_PER_CALL = 3;

let isReady = false;
/** No cell is priced before both are in, so that its value never depends on timing. */
const ready = Promise.all([loadSetting(), loadKernel()]).then(() => {
  isReady = true;
});

/** Answers a call on the runtime's thread: at once if the work is short, else in slices. */
export function answer(
  invocation: Invocation | undefined,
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
    if (isFewNumbers(result)) return result;
    const conversion = toExcel(result);
    const converted = runNow(conversion);
    if (converted !== UNFINISHED) return delivered(invocation, converted);
    return cancelable(invocation, async (signal) =>
      delivered(invocation, await enqueue(conversion, { signal })),
    );
  } catch (error) {
    throw refused(invocation, error);
  }
}

/** Answers a call with work that happens later or elsewhere, and that Excel may cancel. */
export function answerLater(
  invocation: Invocation | undefined,
  work: (context: Context, signal: AbortSignal) => Promise<Result>,
): Promise<Cells> {
  return cancelable(invocation, async (signal) => {
    if (!isReady) await ready;
    const result = await work(currentContext(), signal);
    if (isFewNumbers(result)) return result;
    return delivered(invocation, await enqueue(toExcel(result), { signal }));
  });
}

async function cancelable(
  invocation: Invocation = {},
  work: (signal: AbortSignal) => Promise<Cells>,
): Promise<Cells> {
  const controller = new AbortController();
  // A ready-made reason spares each of thousands of cancellations an exception of its own.
  invocation.onCanceled = () => controller.abort(CANCELED);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw error === CANCELED ? excelError(CANCELED) : refused(invocation, error);
  } finally {
    // office.js keeps the invocation, which would keep the arguments.
    invocation.onCanceled = undefined;
  }
}

const CANCELED = { error: "notAvailable", message: "The calculation was canceled." } as const;

function delivered(
  invocation: Invocation | undefined,
  { cells, bytes, causes }: Converted,
): Cells | Promise<Cells> {
  for (const cause of causes.slice(0, CAUSES_PER_CALL).reverse()) {
    recordRefusal(invocation?.functionName, cause);
  }
  return whenThereIsRoom(cells, bytes);
}

function refused(invocation: Invocation | undefined, caught: unknown): CustomFunctions.Error {
  const error = explained(caught);
  recordRefusal(invocation?.functionName, error.message ?? "");
  return error;
}

/** Excel drops the message of any exception but its own. */
function explained(error: unknown): CustomFunctions.Error {
  if (error instanceof CustomFunctions.Error) return error;
  if (error instanceof Refusal) return excelError(errorCell(error));
  return excelError({ error: "value", message: `The add-in failed: ${String(error)}` });
}
