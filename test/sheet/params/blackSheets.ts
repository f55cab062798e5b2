// Sheets that are priced in BS, and held to Black's formula.

import { black, BLANKS, expectRefusal, filled, run } from "../support";
import { sheet } from "./desks";

export type Market = Parameters<typeof black>[0];

export const put = (text: string, blank: unknown, options: string | null = null) =>
  run("PUT", "BS", filled(sheet(text), blank), 100, 1, 1e-9, options)
    .flat()
    .filter((cell) => cell !== "");

export const prices = (sets: Market[]) => sets.map((set) => expect.closeTo(black(set).put, 8));

/** Tests that some sheets give their sets' prices and others one refusal, however empty cells arrive. */
export function testSheets(
  read: [cells: string, ...sets: Market[]][],
  refused: [cells: string, words: string][],
) {
  describe.each(BLANKS)("with empty cells as %p", (blank) => {
    test.each(read)("%s is read", (text, ...sets) => {
      expect(put(text, blank)).toEqual(prices(sets));
    });

    test.each(refused)("%s is refused", (text, words) => {
      const [cell, ...others] = put(text, blank);
      expectRefusal(cell, words);
      expect(others).toEqual([]);
    });
  });
}
