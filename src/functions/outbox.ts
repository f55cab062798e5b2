// office.js sends the results of half a second in one request, so two that each fit Excel's limit
// can exceed it together. It splits a request that fails, but only into parts of 2 MB.

import { MAX_PAYLOAD_BYTES } from "../sheet/cells/payload";

type Cells = unknown[][];

/** Smaller results are left to office.js, so that an ordinary call never waits. */
const SMALL_BYTES = 500_000;
/** A result counts as sent by then, should office.js drop it or copy it. */
const PATIENCE_MILLISECONDS = 5000;

let unsentBytes = 0;
const waiting: { bytes: number; release(): void }[] = [];

/** Gives a result of `bytes` back once the next request has room for it. */
export function whenThereIsRoom(cells: Cells, bytes: number): Cells | Promise<Cells> {
  if (bytes <= SMALL_BYTES) return cells;
  return new Promise((resolve) => {
    waiting.push({ bytes, release: () => resolve(countedUntilSent(cells, bytes)) });
    releaseWhatFits();
  });
}

function releaseWhatFits(): void {
  while (waiting.length > 0 && unsentBytes + waiting[0].bytes <= MAX_PAYLOAD_BYTES) {
    waiting.shift()?.release();
  }
}

function countedUntilSent(cells: Cells, bytes: number): Cells {
  let unsent = bytes;
  unsentBytes += unsent;
  const markSent = (): Cells => {
    clearTimeout(timer);
    unsentBytes -= unsent;
    unsent = 0;
    releaseWhatFits();
    return cells;
  };
  const timer = setTimeout(markSent, PATIENCE_MILLISECONDS);
  // office.js does not say when it sends a result, but it has to serialise it then.
  return Object.defineProperty(cells, "toJSON", { value: markSent });
}
