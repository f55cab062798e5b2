// Selections that take in more than the inputs. Prices are Black's formula.

import { BLANKS, expectRefusal, filled, records, run } from "../support";
import { type Market, prices, put, testSheets } from "./blackSheets";
import { sheet } from "./desks";

const r = 0.03;
const BLOCK = "Spot|100¦Rate|0.03¦Vol|0.2";
const TABLE = "Name|Spot|Rate|Vol¦A|100|0.03|0.2¦B|90|0.03|0.25";
const SETS = [{ r }, { S0: 90, r, sigma: 0.25 }];
const PEERS = "Spot|100||Peers|Div yield¦Rate|0.03||PEP|0.031¦Vol|0.2||KDP|0.026";
const MARGIN = "Forward|100||Margin account|¦Vol|0.2||Balance|48000¦|||Interest rate|0.015";

// prettier-ignore
const READ: [cells: string, ...sets: Market[]][] = [
  // Other subjects
  [PEERS, { r }],
  ["Kurs|100||Vergleichswerte|Kurs|Dividendenrendite¦Zins|0.03||BASF|45|0.07¦Volatilität|0.2||Bayer|27|0.004", { r }],
  ["Share price today|100||At inception|¦Rate|0.03||Spot|86¦Volatility|0.2||Premium paid|2.9", { r }],
  ["Spot|100||Guideline companies|Volatility¦Rate|0.03||Asana|0.66¦Selected volatility|0.2||Intuit|0.33", { r }],
  ["Spot|100||Peers|Div yield¦Rate|0.03||PEP|0¦Vol|0.2||KDP|0.026¦|||KO|0.03", { r }],
  // Results and histories
  [`${BLOCK}¦¦Spot|Put¦90|11¦110|3.5`, { r }],
  ["Spot|100||Vol|Put¦Rate|0.03||0.1|2.6¦Vol|0.2||0.3|10.3", { r }],
  ["Spot|Rate|Vol¦100|0.03|0.2¦¦Spot|90|110¦Put|11|3.5", { r }],
  ["Spot|100||Date|Spot¦Rate|0.03||45470|98¦Vol|0.2||45471|99", { r }],
  [`${BLOCK}¦¦Put prices¦|80|90|100¦0.25|0.1|0.9|3.7¦0.5|0.6|1.9|5¦1|1.6|3.4|6.8`, { r }],
  [`${TABLE}¦¦Correlation|A|B¦A|1|0.45¦B|0.45|1`, ...SETS],
  // Inputs that only look so
  [`${BLOCK}¦¦Peers|KO, PEP¦Dividend yield|0.01`, { r, q: 0.01 }],
  [`${BLOCK}¦¦Company facts¦EPS|3.2¦Dividend yield|0.01`, { r, q: 0.01 }],
  ["Spot|100¦Vol|0.2¦¦Annually compounded yields¦Risk-free rate|0.03¦q|0.01", { r: Math.log1p(r), q: Math.log1p(0.01) }],
  ["Rate|0.03||Vol|0.2¦¦Spot|100|90|80|70¦q|0.01|0.01|0.01|0.01", ...[100, 90, 80, 70].map((S0) => ({ S0, r, q: 0.01 }))],
  ["Spot|100||Peers|Vol¦Rate|0.03||PEP|0.2¦|||KDP|0.25", { r }, { r, sigma: 0.25 }],
  [`${TABLE}¦¦Peers¦Name|Spot|Rate|Vol¦C|80|0.03|0.3`, ...SETS, { S0: 80, r, sigma: 0.3 }],
  [`${TABLE}¦¦Peer C|80|0.03|0.3`, ...SETS, { S0: 80, r, sigma: 0.3 }],
  [`${TABLE}¦¦Stressed¦C|80|0.03|0.3`, ...SETS, { S0: 80, r, sigma: 0.3 }],
  ["Spot|100||Cost of capital|¦Vol|0.2||Risk-free rate|0.03¦q|0||Beta|1.1", { r }],
  ["Spot|100||Discounting|¦Vol|0.2||Rate|0.03¦q|0||Days a year|365", { r }],
  [`${BLOCK}¦Commission|0¦q|0.01`, { r, q: 0.01 }],
  ["|Peer A|Peer B¦Spot|100|90¦Rate|0.03|0.03¦Vol|0.2|0.25", ...SETS],
];

// prettier-ignore
const REFUSED: [cells: string, words: string][] = [
  ["Spot|100|Sector averages|¦Rate|0.03|P/E|14.2¦Vol|0.2|Dividend yield|0.034", "Dividend yield=<q or ignore>"],
  [`${BLOCK}¦¦Superseded assumptions¦Dividend yield|0.02`, "Dividend yield=<q or ignore>"],
  [`${BLOCK}¦¦Position¦Q|1`, "Q=<q or ignore>"],
  [`${BLOCK}¦Coupon|0.07¦Yield|0.08`, "but no q"],
  [`${BLOCK}¦Yield (%)|79`, "but no q"],
  [`${BLOCK}¦Include dividends?|No¦Dividend yield|0.03`, "Dividend yield=<q or ignore>"],
  [`${BLOCK}¦Dividend yield|0.03|not applied: the award is protected`, "Dividend yield=<q or ignore>"],
  [`${BLOCK}¦¦Dividends¦Type|Continuous¦Level|0.027`, "Level=<q"],
  ["Futures market¦Price|78¦Vol|0.3¦Rate|0.05", "Price=<S0, F"],
  [MARGIN, "Interest rate=<r or ignore>"],
  ["Spot|100||Issuer bond|¦Rate|0.03||Coupon|0.055¦Vol|0.2||Yield|0.063", "Yield=<q or ignore>"],
  ["Spot|100||Binomial tree|¦r|0.03||u|1.12¦sigma|0.2||q|0.5073", "q=<q or ignore>"],
  ["Spot|100||Previous trade|¦Vol|0.2||Rate|0.05", "Rate=<r or ignore>"],
  ["Spot|Rate|Vol¦100|0.03|0.2¦¦Stock loan¦Repo rate|0.12", "Repo rate="],
  ["|Lower bound|Upper bound¦Spot|50|200¦Vol|0.05|1", "no values of them"],
  ["Solver bounds|Lower|Upper¦Spot|100|100¦Vol|0.05|1", "Lower=<value or name>"],
  ["|Spot|Vol¦Std. error|0.4|0.012", "Std. error=<value or name>"],
];

testSheets(READ, REFUSED);

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test("numbers under a header of their own are not priced as sets", () => {
    const cells = put(`${TABLE}¦¦Results|Put|Delta|Gamma¦A|6.5|0.39|0.03¦B|12|0.6|0.018`, blank);
    expect(cells.filter((cell) => typeof cell === "number")).toEqual(prices(SETS));
  });

  test("a pair says whether another table's rate is the set's", () => {
    expect(put(MARGIN, blank, "Interest rate=ignore")).toEqual(prices([{}]));
    expect(put(MARGIN, blank, "Interest rate=r")).toEqual(prices([{ r: 0.015, q: 0.015 }]));
  });

  test("a pair says that bounds are sets after all", () => {
    const bounds = "|Lower bound|Upper bound¦Spot|100|100¦Vol|0.2|0.3";
    expect(put(bounds, blank, "Lower bound=value")).toEqual(prices([{}]));
    expect(put(bounds, blank, "Lower bound=name; Upper bound=name")).toEqual(
      prices([{}, { sigma: 0.3 }]),
    );
  });
});

test("READ lists the labels of another table, and why they are passed over", () => {
  const fates = records(run("READ", "BS", filled(sheet(PEERS), null)));
  expect(fates.find(({ text }) => text === "Div yield")).toMatchObject({
    row: 1,
    column: 5,
    readAs: "",
    value: 0.031,
    note: 'It is part of another table, as "Peers" shows.',
  });
});

test("READ puts the doubt about another table's rate beside its label", () => {
  const fates = records(run("READ", "BS", filled(sheet(MARGIN), null)));
  expect(fates.at(-1)).toMatchObject({
    text: "Interest rate",
    note: expect.stringContaining("Interest rate=<r or ignore>"),
  });
});

test("READ takes a block beside a ladder of puts for parameters", () => {
  const fates = records(run("READ", "BS", filled(sheet(`${BLOCK}¦¦Spot|Put¦90|11¦110|3.5`), null)));
  expect(fates.map(({ readAs }) => readAs)).toEqual(["S0", "r", "sigma", "", ""]);
});

test("peers' yields beside a table may be proxies", () => {
  const text =
    "Ticker|Spot|Vol||Peer|Dividend yield¦NFLX|100|0.2||DIS|0.01¦SNAP|90|0.2||CMCSA|0.03";
  expectRefusal(put(text, null)[1], "Dividend yield=<q or ignore>");
  expect(put(text, null, "Dividend yield=q")).toEqual(prices([{ q: 0.01 }, { S0: 90, q: 0.03 }]));
});

test("yields in a second table of the same names are not left out", () => {
  const [first] = put(`${TABLE}¦¦Name|Dividend yield¦A|0.03¦B|0.04`, null);
  expectRefusal(first, "Dividend yield");
});

test.each([
  ["Spot|100||Previous trade|¦T|1||Strike|80¦r|0.03||Lots|25¦Vol|0.2", "Strike=<K or ignore>"],
  [`${BLOCK}¦Expected term (years)|6¦Maturity (years)|10`, "T twice"],
  ["Futures price ($/bu)|10.4¦Strike (cents/bu)|1020¦T|1¦Vol|0.2", "different units"],
  [`${BLOCK}¦T|1¦Put struck at|93`, "Put struck at="],
  [`${BLOCK}¦T|1¦Exercise index level|93`, "Exercise index level="],
  ["Spot ref for delta|98¦Strike|105¦T|1¦Vol|0.2", "no S0"],
  ["Spot at strike date (today)|98¦Strike|105¦T|1¦Vol|0.2", "no S0"],
  ["Spot (EUR)|2.45¦Strike (euro cents)|230¦T|1¦Vol|0.3", "different units"],
])("CHECK refuses %s", (text, words) => {
  const [{ message }] = records(run("CHECK", "BS", filled(sheet(text), null)));
  expect(message).toContain(words);
});
