// The size of a result on its way to Excel, in bytes of the JSON that office.js sends.

import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import type { CellError, Result, ResultCell } from "./cells";
import { showCount } from "./limits";

/** Excel on the web carries 5 MB a request, and leaves a larger result #BUSY! for ever. */
const REQUEST_BYTES = 5_000_000;
/** office.js wraps the results in some 600 bytes of its own. */
export const MAX_PAYLOAD_BYTES = REQUEST_BYTES - 1000;

/** Later errors travel without their message, which can be most of their size. */
export const ERRORS_WITH_MESSAGE = 300;

/** A `CustomFunctions.Error` without a message, which spells out its code and kind several times. */
const ERROR_BYTES: Record<CellError["error"], number> = { value: 130, notAvailable: 131 };
const MESSAGE_KEY_BYTES = ',"message":'.length;
/** As in -0.0000012345678901234567. */
const LONGEST_NUMBER_BYTES = 25;
const CELLS_PER_STEP = 2000;

/** The length of quoted and escaped text in UTF-8. */
function textBytes(text: string): number {
  const json = JSON.stringify(text);
  return /^[ -~]*$/.test(json) ? json.length : new TextEncoder().encode(json).length;
}

function cellBytes(cell: ResultCell): number {
  if (typeof cell === "string") return textBytes(cell);
  if (Number.isFinite(cell)) return String(cell).length;
  return ERROR_BYTES[(cell as CellError | undefined)?.error ?? "value"];
}

/** A bound that spares a small result the printing of its numbers. A character takes up to six bytes. */
function payloadBound(result: Result): number {
  let bytes = 1;
  for (const row of result) {
    bytes += 2;
    for (const cell of row) {
      if (Number.isFinite(cell)) bytes += LONGEST_NUMBER_BYTES + 1;
      else if (typeof cell === "string") bytes += 6 * cell.length + 3;
      else bytes += 150 + 6 * ((cell as CellError | undefined)?.message?.length ?? 100);
    }
  }
  return bytes;
}

interface Payload {
  bytes: number;
  /** The longest of each, with its comma. Rows and cells are counted without messages. */
  rowBytes: number;
  cellBytes: number;
  messageBytes: number;
}

function* measure(result: Result): Job<Payload> {
  const payload: Payload = { bytes: 1, rowBytes: 0, cellBytes: 0, messageBytes: 0 };
  let [cells, errors] = [0, 0];
  for (const row of result) {
    let rowBytes = 2;
    for (const cell of row) {
      const bytes = cellBytes(cell) + 1;
      rowBytes += bytes;
      payload.cellBytes = Math.max(payload.cellBytes, bytes);
      if (cell && typeof cell === "object") {
        const messageBytes = MESSAGE_KEY_BYTES + textBytes(cell.message);
        payload.messageBytes = Math.max(payload.messageBytes, messageBytes);
        if (++errors <= ERRORS_WITH_MESSAGE) payload.bytes += messageBytes;
      }
      if (++cells % CELLS_PER_STEP === 0) yield 1;
    }
    payload.bytes += rowBytes;
    payload.rowBytes = Math.max(payload.rowBytes, rowBytes);
  }
  return payload;
}

/** A size at which any part of the result fits, wherever its errors and long texts lie. */
function sizeThatFits(payload: Payload, columns: number): [rows: number, columns: number] {
  // The margin is for a heading, and for numbers that print longer on another grid.
  const room = 0.98 * MAX_PAYLOAD_BYTES - ERRORS_WITH_MESSAGE * payload.messageBytes;
  const roundDown = (count: number): number => {
    const unit = 10 ** Math.max(0, String(Math.floor(count)).length - 2);
    return unit * Math.floor(count / unit);
  };
  const rows = roundDown(room / payload.rowBytes);
  return rows > 0 ? [rows, columns] : [1, roundDown(room / payload.cellBytes)];
}

/** Refuses a result that Excel could not receive. Gives its size, or a bound if it is small. */
export function* checkPayload(result: Result): Job<number> {
  const bound = payloadBound(result);
  if (bound <= MAX_PAYLOAD_BYTES / 10) return bound;
  const payload = yield* measure(result);
  if (payload.bytes <= MAX_PAYLOAD_BYTES) return payload.bytes;
  const columns = result[0].length;
  const shape = (size: number[]): string => size.map(showCount).join(" x ");
  throw new Refusal(
    `The result is too large: ${shape([result.length, columns])} cells take ` +
      `${Math.ceil(payload.bytes / 1e5) / 10} MB, and Excel carries 5 MB. Up to ` +
      `${shape(sizeThatFits(payload, columns))} cells fit. Select smaller ranges, or split the formula.`,
  );
}
