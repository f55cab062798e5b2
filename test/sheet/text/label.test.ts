import fc from "fast-check";
import { MODELS } from "../../../src/core/models/registry";
import { roleOf, UNPAIRED } from "../../../src/sheet/layout/labels/vocabulary";
import { keyOf, labelOf } from "../../../src/sheet/text/label";

test.each([
  ["S₀", "s0"],
  ["S(0)", "s0"],
  ["σ_J", "sigmaj"],
  ["ϑ", "theta"],
  ["µJ", "muj"],
  ["𝜅", "kappa"],
  ["η₁", "eta1"],
  ["$\\rho$", "rho"],
  ["Vol-of-vol (ξ):", "volofvol"],
  ["theta [sqrt(v) squared]", "theta"],
  ["\ufeffSpot\u00a0", "spot"],
])("%j has the key %s", (text, key) => {
  expect(keyOf(text)).toBe(key);
});

test.each([
  ["r (%)", "r", "percent"],
  ["r [% p.a.]", "r", "percent"],
  ["r (annual, in percent)", "r", "percent"],
  ["vol_pct", "vol", "percent"],
  ["Vol%", "vol", "percent"],
  ["r (bps)", "r", "basis points"],
  ["r (decimal, not %)", "r", "decimal"],
  ["r (3% = 0.03)", "r", undefined],
  ["T (days)", "t", "days"],
  ["Days to expiry", "expiry", "days"],
  ["DTE", "days", "days"],
  ["maturity_months", "maturity", "months"],
  ["T (trading days)", "t", "trading days"],
])("%j is %s in the unit %s", (text, key, unit) => {
  const { label, qualifiers } = UNPAIRED.anyMeaning(text);
  expect([label.key, (qualifiers.scale ?? qualifiers.period)?.value]).toEqual([key, unit]);
});

test("every spelling names its role through case, separators, a remark and a colon", () => {
  const spellings = MODELS.flatMap((model) =>
    [...UNPAIRED.lexiconOf(model).spellings()]
      .filter(({ spelling }) => !spelling.startsWith("~"))
      .map(({ spelling, quantity }) => ({ model, role: quantity, text: spelling })),
  );
  const dress = fc.record({
    upper: fc.boolean(),
    separator: fc.constantFrom(" ", "_", "-", "\u00a0", "  "),
    ending: fc.constantFrom("", ":", " :", " (annual)", " [fitted]:", " "),
  });
  fc.assert(
    fc.property(dress, ({ upper, separator, ending }) => {
      const misread = spellings.filter(({ model, role, text }) => {
        const dressed = (upper ? text.toUpperCase() : text).replace(/[ -]/g, separator) + ending;
        return roleOf(labelOf(dressed), model) !== role;
      });
      expect(misread.map(({ text }) => text)).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a label reads the same after the memo has overflowed", () => {
  const before = labelOf("Rate (%)");
  for (let index = 0; index < 5000; index++) labelOf(`label ${index}`);
  expect(labelOf("Rate (%)")).not.toBe(before);
  expect(labelOf("Rate (%)")).toEqual(before);
});
