import type { Job } from "../../core/job";
import { type Argument, gridOf } from "../../sheet/cells/cells";
import { answerLater } from "../driver";
import { runSoon } from "../scheduler";
import type { WorkerState } from "./connect";
import type { tasks } from "./tasks";

/** The link to the worker need not load before the first price. */
const loadRunner = (): Promise<typeof import("./runner")> =>
  import(/* webpackChunkName: "cell-runner" */ "./runner");

export const inspectCellWorker = async (): Promise<WorkerState> =>
  (await loadRunner()).runInWorker.inspect();

type Name = keyof typeof tasks;
type Inputs<Task> = Task extends (context: never, ...inputs: infer Rest) => unknown ? Rest : never;

/** Answers a call with a formula that runs in the worker. */
export function answerInWorker<Task extends Name>(
  invocation: CustomFunctions.CancelableInvocation,
  name: Task,
  inputs: Inputs<(typeof tasks)[Task]>,
): Promise<unknown[][]> {
  return answerLater(invocation, async (context, signal) => {
    const plain = await runSoon(withPlainErrors(inputs), { signal });
    const all = [context, ...plain] as Parameters<(typeof tasks)[Name]>;
    const { runInWorker } = await loadRunner();
    return runInWorker<Name>(name, all, { signal });
  });
}

/** Excel's error objects lose their code when copied to a worker, so they travel as data. */
function* withPlainErrors(inputs: Argument[]): Job<Argument[]> {
  const plain = (cell: unknown): unknown =>
    cell instanceof CustomFunctions.Error ? { type: "Error", basicValue: cell.code } : cell;
  const copies: Argument[] = [];
  for (const input of inputs) {
    const rows: unknown[][] = [];
    for (const row of gridOf(input)) {
      if (rows.push(row.map(plain)) % 1000 === 0) yield 0;
    }
    copies.push(input == null ? null : rows);
  }
  return copies;
}
