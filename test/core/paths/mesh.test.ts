import type { American } from "../../../src/core/paths/contract";
import { americanDates } from "../../../src/core/paths/mesh";
import { BS, caseOf } from "./support";

// As in a curve read from put-call parity, the forward yield is negative from 0.7 to 0.8.
const pillars = { "q@0.7": 0.01, "q@0.8": 0.008, "q@1": 0.01 };

function datesOf(row: any) {
  const [market, contract] = caseOf({ ...BS, product: "american", ...row });
  return americanDates(market, contract as American, 5);
}

test("a yield that changes its sign adds dates to a call, and none to a put", () => {
  expect(datesOf({ type: "put", pillars })).toEqual(datesOf({ type: "put" }));
  expect(datesOf({ type: "call", pillars })).toEqual(expect.arrayContaining([0.7, 0.8]));
});
