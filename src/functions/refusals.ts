// Desktop Excel may never show an error's message, so the latest are kept for the pane to list.
// They stay in memory, and end with the runtime.

const MOST_REFUSALS = 20;

export interface RefusedCall {
  /** Without the namespace. Empty if Excel did not say. */
  functionName: string;
  cause: string;
  /** How many calls were refused so. */
  count: number;
}

let refusals: readonly RefusedCall[] = [];
const listeners = new Set<() => void>();

function publish(next: readonly RefusedCall[]): void {
  refusals = next;
  for (const listener of listeners) listener();
}

/** The latest first. The list is replaced on each change, never altered. */
export function latestRefusals(): readonly RefusedCall[] {
  return refusals;
}

export function recordRefusal(functionName: string | undefined = "", cause: string): void {
  const earlier = refusals.find(
    (call) => call.functionName === functionName && call.cause === cause,
  );
  const others = refusals.filter((call) => call !== earlier).slice(0, MOST_REFUSALS - 1);
  publish([{ functionName, cause, count: (earlier?.count ?? 0) + 1 }, ...others]);
}

/** Drops the refusals that `isDropped` picks, or all of them. */
export function clearRefusals(isDropped: (call: RefusedCall) => boolean = () => true): void {
  publish(refusals.filter((call) => !isDropped(call)));
}

/** Calls `listener` after each change, until the returned function is called. */
export function watchRefusals(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
