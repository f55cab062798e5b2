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
let withheld:
  { isProvoked(functionName: string, cause: string): boolean; causes: string[] } | undefined;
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
  if (withheld?.isProvoked(functionName, cause)) return void withheld.causes.push(cause);
  const earlier = refusals.find(
    (call) => call.functionName === functionName && call.cause === cause,
  );
  const others = refusals.filter((call) => call !== earlier).slice(0, MOST_REFUSALS - 1);
  publish([{ functionName, cause, count: (earlier?.count ?? 0) + 1 }, ...others]);
}

export function clearRefusals(): void {
  publish([]);
}

/** Keeps off the list what `isProvoked` picks while `work` runs. Gives the causes so kept off. */
export async function withoutListing<Result>(
  isProvoked: (functionName: string, cause: string) => boolean,
  work: () => Promise<Result>,
): Promise<{ result: Result; causes: string[] }> {
  const causes: string[] = [];
  withheld = { isProvoked, causes };
  try {
    return { result: await work(), causes };
  } finally {
    withheld = undefined;
  }
}

/** Calls `listener` after each change, until the returned function is called. */
export function watchRefusals(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
