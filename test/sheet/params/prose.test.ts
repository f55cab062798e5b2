// Remarks, descriptions and notes: which of their words are qualifiers, and which are only words.

import fc from "fast-check";
import { QUALIFIER_WORDS } from "../../../src/sheet/text/qualifierWords";
import { BLANKS, expectRefusal, filled, records, run } from "../support";
import { sheet } from "./desks";

const MARKET = "S0|100¦r|0.03¦q|0.01";
const BLOCKS: Record<string, string> = {
  BS: `${MARKET}¦sigma|0.2`,
  Heston: `${MARKET}¦v0|0.04¦kappa|2¦theta|0.06¦xi|0.5¦rho|-0.6`,
  Merton: `${MARKET}¦sigma|0.2¦lambda|0.5¦muJ|-0.1¦sigmaJ|0.15`,
  Kou: `${MARKET}¦sigma|0.2¦lambda|3¦p|0.3¦eta1|25¦eta2|10`,
};

/** The model's block with `rows` in place of the rows that start with the same symbol. */
function changed(model: string, rows: string) {
  const symbols = rows.split("¦").map((row) => /^(\w+)[^|]*\|/.exec(row)?.[1]);
  const kept = BLOCKS[model].split("¦").filter((row) => !symbols.includes(row.split("|")[0]));
  return sheet([...kept, rows].join("¦"));
}

const put = (model: string, cells: unknown[][], blank: unknown = null) =>
  run("PUT", model, filled(cells, blank), 100, 1, 1e-9)[0][0];

// prettier-ignore
const READ: [model: string, rows: string, plain: string][] = [
  ["BS", "r|0.25|i.e. 0.25%", "r|0.0025"],
  ["BS", "q|1.5|%", "q|0.015"],
  ["BS", "r (1)|3¦(1) per cent per annum", "r|0.03"],
  ["BS", "S0|100|Note: rates are in percent¦r|3¦q|1", "r|0.03"],
  ["BS", "q (simple assumption)|0.02", "q|0.02"],
  ["Kou", "eta2|10|Baisse moyenne d'environ 10 %", "eta2|10"],
  ["BS", "sigma (VaR input)|0.2", "sigma|0.2"],
  ["BS", "sigma (weekly options)|0.2", "sigma|0.2"],
  ["BS", "sigma (variance of the fund's returns)|0.04", "sigma|0.2"],
  ["Heston", "theta (long-run vol)|0.3", "theta|0.09"],
  ["Heston", "theta|0.12|high vol regime", "theta|0.12"],
  ["Kou", "p (probability of a down jump)|0.6", "p|0.4"],
  ["BS", "r = risk-free rate¦sigma = volatility", "r|0.03"],
  ["Heston", "v0|0.1225|sqrt(v0) is the instantaneous volatility", "v0|0.1225"],
  ["Merton", "Total variance = sigma^2 + lambda*(muJ^2 + sigmaJ^2)", "sigma|0.2"],
  ["Kou", "p(jump < 0)|0.6", "p|0.4"],
  ["BS", "Rates, yields and vols in %¦r|0.1¦q|1¦sigma|20", "r|0.001"],
  ["BS", "Source: desk, r in bp and q in %¦r|30¦q|1.5", "r|0.003¦q|0.015"],
  ["BS", "All in percent except spot and vol¦r|3¦q|1.5", "q|0.015"],
  ["BS", "Decimals throughout, apart from r and q (%)¦r|3¦q|1.5", "q|0.015"],
  ["BS", "r|0.06¦Note: r is compounded annually, q continuously", `r|${Math.log(1.06)}`],
  ["Merton", "Fit of r, sigma, muJ and sigmaJ in %¦r|3¦sigma|20¦muJ|-9¦sigmaJ|15", "muJ|-0.09"],
  ["Heston", "rho|-64¦Correlation is in percent.", "rho|-0.64"],
  ["Heston", "xi|63.4¦Vol of vol is in %, all other inputs are decimals.", "xi|0.634"],
  ["Heston", "v0|3.2¦theta|5.2¦The variances are multiplied by 100.", "v0|0.032¦theta|0.052"],
  ["BS", "Interest is compounded once a year; q is continuous.", `r|${Math.log(1.03)}`],
  ["BS", "The rate is a bond-equivalent yield.", `r|${2 * Math.log(1.015)}`],
  ["Kou", "p|40¦The probability of an up jump, p, is in percent.", "p|0.4"],
  ["BS", "r|50|bips", "r|0.005"],
  ["BS", "r|20¦Source: Treasury desk, r in b.p.", "r|0.002"],
  ["BS", "r|0.08¦The bank compounds interest quarterly.", `r|${4 * Math.log(1.02)}`],
  ["BS", "sigma|0.2|variance swap level", "sigma|0.2"],
  ["BS", "sigma (pegged pair)|0.009", "sigma|0.009"],
  ["BS", "S0 (normalised)|100", "S0|100"],
  ["BS", "q (annual cash dividends / price)|0.015", "q|0.015"],
  ["Heston", "kappa (half-life about 4 months)|2", "kappa|2"],
  ["Heston", "kappa (refitted monthly)|1.4", "kappa|1.4"],
  ["Merton", "lambda (quarterly earnings)|4", "lambda|4"],
  ["Merton", "sigmaJ (normal)|0.09", "sigmaJ|0.09"],
  ["Merton", "sigmaJ (almost fixed size)|0.01", "sigmaJ|0.01"],
  ["Kou", "p (down is 1 - p)|0.3", "p|0.3"],
  ["Kou", "p (down jumps only)|0", "p|0"],
  ["Kou", "p|0.6¦p is the probability of a down jump", "p|0.4"],
];

// prettier-ignore
const REFUSED: [model: string, rows: string, words: string][] = [
  ["BS", "r|0.5|prosenttiyksikköä", "not understood"],
  ["BS", "r|0.12|divide by 100 before use", "r=r (<% or decimal>)"],
  ["BS", "r|0.08|in %¦q|0.01|dezimal", "r=r (<% or decimal>)"],
  ["BS", "r|0.01|efectiva mensual", "mensual"],
  ["BS", "sigma (tägl.)|0.032", "per year"],
  ["BS", "sigma*sqrt(T)|0.12", "sqrt(T)"],
  ["BS", "sigma (vol pts)|0.75", "<% or decimal>"],
  ["BS", "sigma|0.1225|varianza anual", "<vol or variance>"],
  ["Heston", "Quoted as volatilities¦v0|0.17", "v0=v0 (vol)"],
  ["Merton", "lambda|4|mean years between jumps", "lambda=lambda (inverse)"],
  ["Merton", "muJ|-0.15|arithmetic mean, E[J]-1 (not log)", "<muJ or meanJump>"],
  ["BS", "sigma|0.1225|variance of annual returns", "<vol or variance>"],
  ["BS", "q|0.15|USD per share", "cash dividend"],
  ["Heston", "v0|0.15¦v0 and theta are shown as standard deviations", "v0=v0 (vol)"],
  ["Merton", "muJ|-0.8|percent", "<% or decimal>"],
  ["Kou", "eta1|4|mean up jump, %", "inverse"],
  ["BS", "sigma (low variance stock)|0.2", "<sigma or sigma (variance)>"],
  ["BS", "r (BEY converted)|0.03", "may not be said of its number"],
  ["BS", "r (moves in bp steps)|0.03", "<bp or decimal>"],
  ["Heston", "theta (high vol regime)|0.12", "<theta or theta (vol)>"],
  ["Heston", "kappa (speed between regimes)|2", "=<kappa (inverse)>"],
  ["Kou", "p (crash regime)|0.3", "may not be said of its number"],
  ["Kou", "p|0.3|negative skew", "may not be said of its number"],
  ["BS", "r (%)|0.5¦q|0.3", "q=q (<% or decimal>)"],
  ["BS", "sigma|0.16|annual variance of log returns", "<vol or variance>"],
  ["BS", "Bachelier model, in price units", "not priced here"],
  ["BS", "r (Banco Galicia S.A.)|0.03", "may not be said of its number"],
  ["Heston", "v0|0.19¦NB: v0 and theta are vols, square them before use", "v0=v0 (vol)"],
  ["BS", "All annualised except the vol (monthly)¦sigma|0.045", "per year"],
  ["BS", "sigma*|0.082¦* of monthly returns, not annualised", "per year"],
  ["BS", "r and sigma are in bp and % respectively¦r|10¦sigma|22", "<%, bp or decimal>"],
  ["BS", "r|0.2¦Note: the rate is in percent, model parameters are decimals", "r=r (%)"],
  ["BS", "sigma|20¦The larger of these numbers are in percent", "r=r (<% or decimal>)"],
  ["Heston", "v0|0.17¦For v0 and theta we report square roots", "v0=v0 (vol)"],
  ["Kou", "eta2|0.25|tamaño medio del salto", "not understood"],
];

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(READ)("%s reads %s as %s", (model, rows, plain) => {
    const expected = put(model, changed(model, plain));
    expect(put(model, changed(model, rows), blank)).toBeCloseTo(expected, 8);
  });

  test.each(REFUSED)("%s refuses %s", (model, rows, words) => {
    expectRefusal(put(model, changed(model, rows), blank), words);
  });
});

test("a qualifier's word among strange ones leaves the price as it is, or is refused", () => {
  const words = Object.entries(QUALIFIER_WORDS)
    .filter(([aspect]) => aspect !== "compounding")
    .flatMap(([, values]) => Object.values<string>(values))
    .flatMap((phrases) => phrases.split(", "));
  const places = Object.entries(BLOCKS).flatMap(([model, block]) =>
    block.split("¦").map((row) => [model, ...row.split("|")]),
  );
  let read = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...places),
      fc.constantFrom(...words),
      fc.boolean(),
      ([model, symbol, value], word, isInLabel) => {
        const remark = `revised ${word} memo`;
        const row = isInLabel ? `${symbol} (${remark})|${value}` : `${symbol}|${value}|${remark}`;
        const price = put(model, changed(model, row));
        if (typeof price !== "number") return expectRefusal(price);
        expect(price).toBeCloseTo(put(model, sheet(BLOCKS[model])), 8);
        read++;
      },
    ),
    { seed: 12, numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(800);
});

const check = (text: string, options: string | null = null) =>
  records(run("CHECK", "BS", filled(sheet(text), null), null, null, null, options));

// prettier-ignore
test.each([
  ["Laufzeit (J.)|2", 2],
  ["Maturité (j)|2", 2 / 365],
  ["T (w latach)|0.5", 0.5],
  ["T (a quarter of a year)|0.25", 0.25],
  ["T (licence term)|25", 25],
  ["T (5-year note)|5", 5],
  ["T|6¦Note: T is in months", 0.5],
  ["T (H1)|2", 2],
  ["T (last trading day)|2", 2],
  ["T (months to the roll)|2", 2 / 12],
  ["T|8|Wo.", 56 / 365],
  ["T*|2¦* months", 2 / 12],
  ["T|1.5|Mon.", 1.5 / 12],
  ["T|2||<- Wochen, nicht Jahre!", 14 / 365],
])("CHECK reads %s as %d years", (row, years) => {
  expect(check(`${BLOCKS.BS}¦${row}`)[0].T).toBeCloseTo(years, 12);
});

test.each([
  [`${BLOCKS.BS}¦T (b.d.)|4`, "trading days"],
  [`${BLOCKS.BS}¦T (longest liquid one; the first months are too noisy)|2`, "<months or years>"],
  [`${BLOCKS.BS}¦T|1¦K (ATM moneyness)|100`, "K (<decimal or % of spot>)"],
  [`${BLOCKS.BS}¦Days to expiry|15|trading days, 252 a year`, "trading days"],
  [`${BLOCKS.BS}¦Days|15¦Days are business days`, "trading days"],
  [`T in months¦${BLOCKS.BS}¦T|2`, "T=T (<months or years>)"],
  [`${BLOCKS.BS}¦T (coupon periods)|4`, "unknown unit"],
  ["S0|K|T|sigma¦108|110|5|0.3¦T se cuenta en días hábiles", "trading days"],
])("CHECK refuses %s", (text, words) => {
  expect(check(text)[0].message).toContain(words);
});

test("a footnote under a table may be a unit alone", () => {
  const rows = check("S0|sigma|T*¦100|0.2|6¦100|0.2|12¦* months").filter(({ verdict }) => verdict);
  expect(rows.map(({ T }) => T)).toEqual([0.5, 1]);
});

test("a lone unit of time above a header belongs to the label under it", () => {
  const rows = check("||Monate¦S0|sigma|T¦100|0.2|1¦100|0.2|3");
  expect(rows.map(({ T }) => T)).toEqual([1 / 12, 0.25]);
});

test("a strike in % of the forward is not taken for one in % of the spot", () => {
  expect(check(`${BLOCKS.BS}¦K (% fwd)|98¦T|2`)[0].K).toBeCloseTo(98 * Math.exp(0.04), 10);
});

test("a label with a unit and no value is a heading for the rates under it", () => {
  const cells = sheet("S0|100¦sigma|0.2¦Taux (%)¦r|3¦q|1");
  expect(put("BS", cells)).toBeCloseTo(put("BS", sheet(BLOCKS.BS)), 8);
});

test("a pair for a column's percentages leaves a set in bp as it is", () => {
  const [withUnits, plain] = [
    check("S0|T|sigma|r|Unit¦100|1|0.2|0.25|%¦100|1|0.2|10|bp", "r=r (%)"),
    check("S0|T|sigma|r¦100|1|0.2|0.0025¦100|1|0.2|0.001"),
  ];
  expect(withUnits.map(({ K }) => K)).toEqual(plain.map(({ K }) => K));
  expect(plain[1].K).toBeCloseTo(100 * Math.exp(0.001), 10);
});

test("a column of names may be headed by the quantity that they describe", () => {
  const rows = check("Volatility|S0|T|sigma¦Low|100|1|0.12¦High|100|1|0.35");
  expect(rows.map(({ verdict }) => verdict)).toEqual(["ok", "ok"]);
});

test("among sets that name their models, an unknown model is not the argument's", () => {
  const rows = check("Model|S0|T|sigma|nu¦Black-Scholes|100|1|0.2¦Varianza Gamma|100|1|0.16|0.3");
  expect(rows.map(({ verdict }) => verdict)).toEqual(["ok", "invalid"]);
});
