import type { Job } from "../core/job";

/**
 * How long jobs may hold the thread before it is handed back. All jobs share one slice, because
 * Excel sends thousands of calls in one task and restarts an add-in that stalls.
 */
const SLICE_MILLISECONDS = 40;

/** What a caller can see of, and do to, a job that did not finish at once. */
export interface Control {
  /** Cancels the job, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the fraction done, at most once a slice. */
  onProgress?: (fraction: number) => void;
}

interface Waiting extends Control {
  job: Job<unknown>;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** A set keeps its order and drops any member in constant time. */
const queue = new Set<Waiting>();
/** NaN between slices. */
let sliceStart = NaN;
let channel: MessageChannel | undefined;

/** Whether the slice has time left. The first question in a task opens a slice. */
function hasTime(): boolean {
  // Date.now is the cheaper clock. Should it be set back, the slice ends early.
  const now = Date.now();
  if (Number.isNaN(sliceStart)) openSlice(now);
  return now >= sliceStart && now - sliceStart < SLICE_MILLISECONDS;
}

function openSlice(now: number): void {
  sliceStart = now;
  // A message, unlike a timer, is not throttled while the pane is closed.
  channel ??= new MessageChannel();
  channel.port1.onmessage = resume;
  channel.port2.postMessage(null);
}

/** Runs in a task of its own, so the thread has been handed back since the last slice. */
function resume(): void {
  sliceStart = NaN;
  for (const waiting of queue) {
    if (!hasTime()) break;
    queue.delete(waiting);
    advance(waiting);
  }
  // A port with a listener would keep a Node process alive.
  if (channel && Number.isNaN(sliceStart)) channel.port1.onmessage = null;
}

/** Runs a job to its end, or to the slice's end and then to the back of the queue. */
function advance(waiting: Waiting): void {
  try {
    waiting.signal?.throwIfAborted();
    let step = waiting.job.next();
    while (!step.done && hasTime()) step = waiting.job.next();
    if (step.done) return waiting.resolve(step.value);
    waiting.onProgress?.(step.value);
    queue.add(waiting);
  } catch (error) {
    waiting.reject(error);
  }
}

/** Says that a job needs more than the rest of this slice. */
export const UNFINISHED = Symbol("unfinished");

/** Runs a job for the rest of the slice. If that is not enough, hand it to `enqueue`. */
export function runNow<Result>(job: Job<Result>): Result | typeof UNFINISHED {
  while (hasTime()) {
    const step = job.next();
    if (step.done) return step.value;
  }
  return UNFINISHED;
}

/** Runs a job in later slices, in turn with the others. */
export function enqueue<Result>(job: Job<Result>, control: Control = {}): Promise<Result> {
  return new Promise((resolve, reject) => {
    queue.add({ job, resolve, reject, signal: control.signal, onProgress: control.onProgress });
    if (Number.isNaN(sliceStart)) openSlice(Date.now());
  });
}

/** Starts a job in this slice if it has time left, which spares a short job a turn of the queue. */
export async function runSoon<Result>(job: Job<Result>, control: Control = {}): Promise<Result> {
  control.signal?.throwIfAborted();
  const result = runNow(job);
  return result === UNFINISHED ? enqueue(job, control) : result;
}
