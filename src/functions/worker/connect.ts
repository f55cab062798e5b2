import { proxy, type Remote, wrap } from "comlink";
import type { Job } from "../../core/job";
import { loadKernel } from "../../core/kernel/kernel";
import { Refusal } from "../../core/refusal";
import { type Control, enqueue, runSoon } from "../scheduler";
import type { Outcome, Service, Tasks } from "./protocol";

/** A worker that has neither answered nor failed by then is given up. */
const START_LIMIT_MILLISECONDS = 15_000;

type ResultOf<Task> = Task extends (...inputs: never[]) => Job<infer Result> ? Result : never;

export interface WorkerState {
  isRunning: boolean;
  hasKernel: boolean;
}

export interface Runner<Table extends Tasks> {
  /** Runs a task by name. Rejects with the task's `Refusal`, or with the signal's reason. */
  <Name extends keyof Table & string>(
    name: Name,
    inputs: Parameters<Table[Name]>,
    control?: Control,
  ): Promise<ResultOf<Table[Name]>>;
  /** Starts the worker if need be. Its results do not show whether it runs. */
  inspect(): Promise<WorkerState>;
}

/**
 * Runs tasks in a worker whose entry calls `exposeTasks`, started on first use. Where it cannot
 * start, `loadTasks` fetches the same tasks and they run in slices on this thread.
 */
export function connect<Table extends Tasks>(
  createWorker: () => Worker,
  loadTasks: () => Promise<Table>,
): Runner<Table> {
  let starting: Promise<Remote<Service> | undefined> | undefined;

  async function run(name: string, inputs: unknown[], control: Control = {}): Promise<unknown> {
    const service = await (starting ??= start(createWorker));
    if (service) return runRemotely(service, name, inputs, control);
    const [tasks] = await Promise.all([loadTasks(), loadKernel()]);
    return enqueue(tasks[name](...(inputs as never[])), control);
  }

  async function inspect(): Promise<WorkerState> {
    const service = await (starting ??= start(createWorker));
    return { isRunning: service !== undefined, hasKernel: (await service?.ready()) ?? false };
  }
  return Object.assign(run, { inspect }) as Runner<Table>;
}

async function start(createWorker: () => Worker): Promise<Remote<Service> | undefined> {
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    worker = createWorker();
    const service = wrap<Service>(worker);
    await new Promise((resolve, reject) => {
      worker?.addEventListener("error", reject);
      timer = setTimeout(reject, START_LIMIT_MILLISECONDS);
      service.ready().then(resolve, reject);
    });
    return service;
  } catch {
    worker?.terminate();
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

let lastId = 0;

async function runRemotely(
  service: Remote<Service>,
  name: string,
  inputs: unknown[],
  { signal, onProgress }: Control,
): Promise<unknown> {
  const id = ++lastId;
  const cancel = (): void => void service.cancel(id);
  let settled = false;
  // Progress has a channel of its own, so it can arrive after the result.
  const report = (fraction: number): void => {
    if (!settled && !signal?.aborted) onProgress?.(fraction);
  };
  // Copying the inputs takes time, so thousands of calls are posted in slices too.
  function* post(): Job<{ reply: Promise<Outcome> }> {
    yield 0;
    signal?.addEventListener("abort", cancel);
    return { reply: service.run(id, name, inputs, onProgress && proxy(report)) };
  }
  try {
    const outcome = await (await runSoon(post(), { signal })).reply;
    signal?.throwIfAborted();
    if ("refusal" in outcome) throw new Refusal(outcome.refusal, outcome.kind);
    return outcome.value;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    settled = true;
    signal?.removeEventListener("abort", cancel);
  }
}
