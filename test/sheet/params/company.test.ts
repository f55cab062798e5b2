// Labels and lines that only the rest of their sheet explains. Prices are Black's formula.

import fc from "fast-check";
import { BLANKS, expectRefusal, filled, records, run, transpose } from "../support";
import { type Market, prices, put, testSheets } from "./blackSheets";
import { sheet } from "./desks";

const check = (text: string) => records(run("CHECK", "BS", filled(sheet(text), null)));

const r = 0.03;
const BLOCK = "S0|100¦r|0.03¦sigma|0.2";

// prettier-ignore
const READ: [cells: string, ...sets: Market[]][] = [
  // Lines that are no sets
  ["|Annual|Daily¦S0|100|100¦r|0.03|0.000119¦sigma|0.2|0.0126", { r }],
  ["|Daily|Annualised¦Spot|100|100¦Vol|0.0126|0.2", {}],
  ["|Input|Decimal¦Spot|100|100¦Rate (%)|3|0.03¦Vol (%)|20|0.2", { r }],
  ["|Today|Yesterday|% change¦Spot|100|99|0.01¦Vol|0.2|0.25|-0.2", {}, { S0: 99, sigma: 0.25 }],
  ["|Current|1d change|YTD change¦Spot|100|1|13¦Rate|0.03|0.0003|0.004¦Vol|0.2|0.006|0.02", { r }],
  ["|Value|Min|Max|Step¦S0|100|50|150|5¦r|0.03|0|0.1|0.005¦sigma|0.2|0.05|0.8|0.05", { r }],
  ["Parameter|Value|Fair value level¦S0|100|1¦sigma|0.2|3", {}],
  ["name|S0|sigma¦a|100|0.2¦b|102|0.22¦std|1.4|0.014¦count|2|2", {}, { S0: 102, sigma: 0.22 }],
  ["name|S0|sigma¦a|100|0.2¦b|50|0.3¦Total|150|0.25", {}, { S0: 50, sigma: 0.3 }],
  ["Spot|100|||Call|Put¦Rate|0.03||Delta|0.6|-0.4¦Vol|0.2||Vega|0.39|0.39¦|||Theta|-0.02|-0.01", { r }],
  ["|Base|Stressed|Change¦Spot|100|120|20¦sigma|0.15|0.25|0.1", { sigma: 0.15 }, { S0: 120, sigma: 0.25 }],
  ["Week|S0|sigma¦1|100|0.2¦2|102|0.22¦St.dev|1.4|0.014", {}, { S0: 102, sigma: 0.22 }],
  ["Input|Mon|Tue|Unit¦Spot|100|90|CHF¦Rate|3|4|%¦q|100|0|bp¦Vol|20|25|%", { r, q: 0.01 }, { S0: 90, r: 0.04, sigma: 0.25 }],
  ["Name|Spot|Rate|Vol¦a|100|3|20¦b|90|3|25¦Unit|JPY|%|%", { r }, { S0: 90, r, sigma: 0.25 }],
  ["Input|Value|Min allowed|Max allowed¦Spot|100|1|1000¦Vol|0.2|0.01|1.5", {}],
  ["Group|Item|Value¦Market|Spot|100¦|Rate|0.03¦Model|Volatility|0.2", { r }],
  ["ID|S0|r|sigma|Comment¦1|100|0.03|0.2|hedge¦2|90|0|0.2|¦3|80|0.04|0.2|new", { r }, { S0: 90 }, { S0: 80, r: 0.04 }],
  ["|S0|sigma¦count|250|250¦mean|100|0.2¦std|6.8|0.04¦min|88|0.14¦50%|99|0.2¦max|118|0.38", {}, { S0: 88, sigma: 0.14 }, { S0: 99 }, { S0: 118, sigma: 0.38 }],
  // Sets that sound like such lines
  ["Name|S0|sigma¦BP|28|0.25¦Shell|30|0.3¦Total|58|0.22", { S0: 28, sigma: 0.25 }, { S0: 30, sigma: 0.3 }, { S0: 58, sigma: 0.22 }],
  ["|Nike|Guess¦S0|100|20¦sigma|0.2|0.45", {}, { S0: 20, sigma: 0.45 }],
  ["Ticker|S0|sigma¦BKNG|5000|0.5¦SE|100|0.2", { S0: 5000, sigma: 0.5 }, {}],
  ["|S0|sigma¦MSFT|100|0.2¦NOTE|2|0.95", {}, { S0: 2, sigma: 0.95 }],
  ["|Base|Shock¦Spot|100|80¦Vol|0.2|0.45", {}, { S0: 80, sigma: 0.45 }],
  ["|Base|Rate shock||Spot|100¦Rate|0.04|0.01||Vol|0.2", { r: 0.04 }, { r: 0.01 }],
  ["|Target|Source||Vol|0.2¦Spot|100|90", {}, { S0: 90 }],
  ["Rung|S0|r|sigma¦90%|90|0.03|0.2¦ATM|100|0.03|0.2¦110%|110|0.03|0.2", { S0: 90, r }, { r }, { S0: 110, r }],
  ["|95%|99%|100%¦S0|95|99|100¦r|0.03|0.03|0.03¦q|0|0|0¦sigma|0.2|0.2|0.2", { S0: 95, r }, { S0: 99, r }, { r }],
  ["|Ford|JAC¦S0|100|90¦sigma|0.2|0.3", {}, { S0: 90, sigma: 0.3 }],
  ["Window|S0|sigma¦Daily|100|0.2¦Monthly|100|0.17", {}, { sigma: 0.17 }],
  // Names
  ["S|100¦X|100¦r|0.03¦b|0¦v|0.2", { r, q: r }],
  [`${BLOCK}¦b|0.02`, { r, q: 0.01 }],
  [`${BLOCK}¦Yield in %|1.5`, { r, q: 0.015 }],
  ["Spot|100¦Base rate|0.01¦Quote rate|0.03¦Vol|0.2", { r, q: 0.01 }],
  ["Stock price|S|100¦Interest rate|r|0.03¦Volatility|σ|0.2¦Dividend yield|δ|0.01", { r, q: 0.01 }],
  ["S0|100¦σ = volatility (% p.a.)|20¦r = continuously compounded risk-free interest rate (% p.a.)|3", { r }],
  ["BTC spot|100¦USD rate|0.03¦Implied vol|0.2", { r }],
  ["Closing price|100¦r_free|0.03¦Erwartete Volatilität|0.2", { r }],
  ["Share price at grant date|100¦Expected volatility|0.2¦Dividend yield|None", {}],
  ["Spot|100¦Terms currency rate|0.03¦Base currency rate|0.01¦Vol|0.2¦Terms|256", { r, q: 0.01 }],
  ["S0|100¦Tasa (E.A.)|0.03¦sigma|0.2", { r: Math.log1p(r) }],
  ["1. Stock price:|100¦2. Interest rate:|0.03¦3. Volatility:|0.2", { r }],
  ["Aktienkurs heute|100¦Zins|0.03|Money market¦Volatilität|0.2", { r }],
  ["S0|100¦Rate|0.03|Same curve as the foreign branch uses¦Dividend yield|0.01¦sigma|0.2", { r, q: 0.01 }],
  ["spot|100¦riskFreeRate|0.03¦compounding|Compounded¦frequency|Annual¦volatility|0.2", { r: Math.log1p(r) }],
  [`${BLOCK}¦q|0.01¦Le taux est un taux actuariel ; le dividende est un rendement continu.`, { r: Math.log1p(r), q: 0.01 }],
  ["All in %; dividend yield in bp¦S0|100¦r|3¦q|100¦sigma|20", { r, q: 0.01 }],
  ["S0|100¦Days|180¦Rate (simple, ACT/360)|0.054¦Vol|0.2", { r: (Math.log1p(0.027) * 365) / 180 }],
  ["S0|100¦T|2¦Rate (simple)|0.05¦Vol|0.2", { r: Math.log(1.1) / 2 }],
  ["Forward|100¦Discrete dividends|3.2¦Rate|0.03¦Vol|0.2", { r, q: r }],
  ["|S0|sigma¦Fitted|100|0.2¦95% CI lower|100|0.18¦95% CI upper|100|0.22", {}],
  ["Spot|100¦Term SOFR|0.03¦Vol|0.2", { r }],
  ["Spot|100¦Constant maturity Treasury (continuous)|0.03¦Vol|0.2", { r }],
  ["Spot|100¦Vol (variance points)|400", {}],
  ["Spot|100|CNH¦Vol|20|vols", {}],
  ["Spot|100¦ATM vol|0.14¦Vol at strike|0.2", {}],
  ["S0|r|sigma¦100|0.03|0.2¦note: q = 1 - p", { r }],
  ["Precio de cierre|100¦Tipo doméstico (%)|3¦Tipo extranjero (%)|1¦Volatilidad (%)|20", { r, q: 0.01 }],
  [`${BLOCK}¦Smax|400¦Smin|1¦dt|0.001`, { r }],
  [`${BLOCK}¦q|0.02|Semi-annual factsheet`, { r, q: 0.02 }],
  ["Spot|100¦sigma (set by the central bank)|0.015", { sigma: 0.015 }],
  [`${BLOCK}¦Spot shock (%)|5¦Bump up (%)|1`, { r }],
  ["Spot|100¦Vol|0.2¦Rate (same basis annually compounded)|0.03", { r: Math.log1p(r) }],
  ["BTC forward|100¦Vol|0.2", {}],
  [`${BLOCK}¦Cost of carry b|0.02`, { r, q: 0.01 }],
  ["|Market|SABR¦S0|100|100¦sigma|0.2|0.21", {}, { sigma: 0.21 }],
  ["SABR¦S0|100¦ATM vol|0.2", {}],
  ["|Normal¦S0|100¦sigma|0.2", {}],
  // Remarks and results
  ["S0|100¦r (each leg)|0.03¦Vol (dagens)|0.2", { r }],
  ["S0|100¦r (Euribor, 6 monthly reset)|0.03¦Vol (% per yr)|0.2", { r }],
  ["S0|100¦r|0.03¦Vol (over the life of the option)|0.2", { r }],
  ["S0|100¦Annual rate (discrete)|0.0305¦Continuous rate|0.03¦Daily std dev|0.0126¦Annual vol|0.2", { r }],
  [`${BLOCK}¦exp(-rT)|0.9704¦sigma*sqrt(T)|0.2¦MC price|6.45¦Bid|6.4¦CPU time (ms)|0.45`, { r }],
  ["Ref. spot (EUR)|100¦SARON (bp)|-25¦Mark IV (%)|20¦Corporate tax rate|0.21", { r: -0.0025 }],
  [`${BLOCK}¦Dividend yield (not cash amount)|0.02`, { r, q: 0.02 }],
  ["S0|100¦Rate|0.03¦Vol*|0.2¦*Rate is quoted with annual compounding", { r: Math.log1p(r) }],
  ["Kurs|100¦Volatilität (täglich)|0.0126¦Volatilität p.a.|0.2", {}],
  [`${BLOCK}¦δ (dividend yield)|0.02`, { r, q: 0.02 }],
  ["|-10%|0%|+10%¦S0|90|100|110¦sigma|0.2|0.2|0.2", { S0: 90 }, {}, { S0: 110 }],
  ["|June|March|Movement¦Spot|100|90|10¦Vol|0.2|0.18|0.02", {}, { S0: 90, sigma: 0.18 }],
  ["S0|100¦Rate (NACQ)|0.08¦Vol|0.2", { r: 4 * Math.log1p(0.02) }],
  [`${BLOCK}¦b (cost of carry)|0.02`, { r, q: 0.01 }],
  ["|2024||2023|¦Share price|100|$|90|$¦Volatility|20|%|25|%¦Rate|3|%|4|%", { r }, { S0: 90, sigma: 0.25, r: 0.04 }],
  ["|Actual|Budget|Variance¦Spot|100|98|2¦Vol|0.2|0.18|0.02", {}, { S0: 98, sigma: 0.18 }],
  ["Spot|100¦Treasury yield|0.04¦Dividend yield|0.01¦Vol|0.2¦The Treasury yield is compounded semi-annually.", { r: 2 * Math.log1p(0.02), q: 0.01 }],
  ["Name|Spot|Rate|Vol|Rate basis¦A|100|0.03|0.2|continuous¦B|90|0.03|0.2|annual compounding", { r }, { S0: 90, r: Math.log1p(r) }],
  ["Spot|100¦Rate (TRY, cont.)|0.45|continuously compounded, not annual¦Vol|0.2", { r: 0.45 }],
  ["S0|100||Price|6.46¦r|0.03||Error (bp)|3¦q|0||Delta|-0.4¦sigma|0.2||Vega (%)|0.39", { r }],
  ["S0|100|Price|6.46¦r|0.03|Error (bp)|3¦q|0|Delta|-0.4¦sigma|0.2|Vol error (bp)|12", { r }],
  ["S0|r|q|sigma¦100|0.03|0|0.2¦Put|Error (bp)|Delta|RMSE (bp)¦6.46|3|-0.4|12", { r }],
  ["S0|100|close|99¦r|3|our funding rate in percent|2.9¦q|0¦sigma|20|%|21", { r }],
  ["Spot|100|EUR|45645¦Rate|3|%|45645¦Vol|20|%|45644", { r }],
  ["Spot|100|our close|1¦Rate|0.03|deposit, annually compounded|2¦q|0|none expected|3¦Vol|0.2|from broker|4", { r: Math.log1p(r) }],
  [`${BLOCK}¦b|`, { r }],
  ["name|S0|r|sigma|a|b¦x|100|0.03|0.2|0|0¦y|90|0.03|0.2|0|0", { r }, { S0: 90, r }],
  [`${BLOCK}¦Yield|see note¦Show forward|TRUE¦Underlying|Future plc`, { r }],
  ["Name|S0|sigma¦a|100|0.2¦b|50|0.3¦c|70|0.26¦Total|220|0.25", {}, { S0: 50, sigma: 0.3 }, { S0: 70, sigma: 0.26 }],
  ["S0|100¦sigma|0.2¦RMSE|0.004¦Cost|0.002", {}],
  ["S0|100¦sigma|0.2¦Average rate|0.05¦r|0.03¦q|0", { r }],
  ["S0|100¦Rate (1)|0.03¦Vol (2)|0.2¦(1) Annual compounding¦(2) From weekly returns", { r: Math.log1p(r) }],
  ["S0|100¦Rate¹|0.03¦Volatility²|0.2¦¹ From the curve¦² From the broker", { r }],
  ["Name|S0|r|q|sigma¦a|100|0.03|0.01|0.2¦|90|||0.2¦b|100|0.04|0|0.2¦|90|||0.2", { r, q: 0.01 }, { S0: 90, r, q: 0.01 }, { r: 0.04 }, { S0: 90, r: 0.04 }],
];

// prettier-ignore
const REFUSED: [cells: string, words: string][] = [
  ["S0|100¦Cost|0.03¦sigma|0.2", "Cost=<r"],
  ["S0|100¦rho|0.03¦sigma|0.2", "rho=<r"],
  ["S0|100¦Currency|USD|0.03¦sigma|0.2", "no r"],
  ["S0|100¦r (real-world drift)|0.08¦sigma|0.2", "real world"],
  ["S0|100¦r|0.004|monthly, continuously compounded¦sigma|0.2", "monthly"],
  ["S0|100¦Vol (daily returns)|0.0126", "=sigma (252 a year)"],
  ["S0|100¦Vol*|0.0135¦* of daily returns, 252 days a year", "=sigma (<252 a year or annual>)"],
  ["Daily marks¦S0|7.8¦Vol|0.012", "=sigma (<252 a year or annual>)"],
  ["Bachelier model¦F|3¦r|0.03¦sigma|0.9", "not priced here"],
  ["Model|CEV¦S0|100¦r|0.03¦q|0¦sigma|2¦beta|0.5", "not priced here"],
  [`${BLOCK}¦Carry|0`, "Carry=<cost of carry"],
  [`${BLOCK}¦Storage cost|0.01`, "Storage cost=<ignore>"],
  ["S0|100¦Vol (old)|0.31¦Vol|0.27", "Vol (old)=<"],
  ["S0|100¦Vol|0.05|per week, 52 weeks a year", "=sigma (52 a year)"],
  ["S0|100¦Vol|0.04|this is the variance, σ²", "=sigma (variance)"],
  [`${BLOCK}¦is_fwd|TRUE`, "S0=F"],
  [`${BLOCK}¦p|0.5097¦q|0.4903`, "but no q"],
  ["Henry Hub forward ($/MMBtu)|3.12¦r|0.03¦sigma|0.6", "MMBtu)=F"],
  ["Silver spot|30.85¦sigma|0.3", "Silver spot=S0"],
  ["Black-76 on futures¦Underlying price|615¦Rate|0.05¦Vol|0.3", "Underlying price=F"],
  ["Spot|148¦USDC lending rate|0.08¦Vol|0.85", "=<r or q (added)>"],
  ["|EUR|USD¦Rate|0.031|0.046¦Spot|1.052|¦Vol|0.081|", "a label of its own"],
  ["Spot|0.6¦Vol|0.1¦|Foreign|Domestic¦Rate|0.055|0.048", "a label of its own"],
  ["Spot|160¦Vol|0.24¦Discounting at a flat 4.25%", "4.25%=r"],
  ["Spot|150|Rate|0.04¦Case|1|2|3¦Vol|0.15|0.2|0.25", "among the values"],
  ["S0|73¦r|0.04¦Std dev of monthly returns|0.085", "returns=<"],
  ["F|106¦r|0.03¦Price vol (%)|1.6", "=sigma (<% or decimal>)"],
  [`${BLOCK}¦Note: the stock goes ex a $1.10 dividend before expiry`, "but has no q"],
  [`${BLOCK}¦q|0.1¦is_fwd|'True`, "S0=F"],
  [`${BLOCK}¦D1 (in 2 months)|0.5`, "but no q"],
  ["Ticker|Spot|Vol|Comment¦COST|660|0.2|$15 special dividend before expiry", "but has no q"],
  [`${BLOCK}¦Note: dividend of EUR 3.20 goes ex in May`, "but has no q"],
  ["ADR price|36¦FX rate|1.27¦Rate|0.045¦q|0¦Vol|0.24", "ADR price="],
  ["S0|100¦r|0.5¦Vol (%)|20", "r=r (<% or decimal>)"],
  ["S0|100¦r (%)|0.1¦sigma|0.2", "=r (<% or decimal>)"],
  ["S0|2.5¦r|0.03¦Dividend|0.12¦sigma|0.2", "cash dividend"],
  [`${BLOCK}¦Underlying type|Future`, "S0=F"],
  [`${BLOCK}¦exp(-qT)|0.99`, "exp(-qT)="],
  ["Spot|100¦Vol (pts)|20", "Vol (pts)=sigma (%)"],
  ["Spot (bn)|0.1¦Vol|0.2", "Spot (bn)=S0 (billions)"],
  ["Spot ($m)|0.1¦Strike ($k)|100¦Vol|0.2", "Spot ($m)=S0 (millions)"],
  ["Zinssatz in Basispunkten¦S0|100¦r|-0.8¦sigma|0.2", "r=r (<basispunkten or decimal>)"],
  [`${BLOCK}¦The stock goes ex-dividend in two months and pays $0.50 a share.`, "but has no q"],
  ["Black-76, option on the December future¦Underlying price|74¦Rate|0.05¦Vol|0.3", "Underlying price=F"],
  ["|Years|Months¦T|1|6¦S0|100|¦sigma|0.2|", "in one cell"],
  ["BP spot|405¦Vol|0.2", "BP spot=S0 (<bp or decimal>)"],
  ["S0|100¦T|2¦Rate (3M, simple)|0.05¦Vol|0.2", "without its term"],
  [`${BLOCK}¦q|0.01¦Special distribution|2.5`, "dividend@<its ex-date>"],
  ["|Domestic (SEK)|Foreign (EUR)¦Rate|0.02|0.03¦Spot|11|¦Vol|0.06|", "a label of its own"],
  [`${BLOCK}¦PV(D)|0.97`, "but no q"],
  ["Equity index|100¦10y spot rate (continuous)|0.028¦Vol|0.2", "no S0"],
  ["|Numeraire ccy (TRY)|Asset ccy (EUR)¦Rate|0.38|0.02¦Spot|41|¦Vol|0.2|", "a label of its own"],
  ["Raw SVI slice¦Forward|100¦r|0.04¦sigma|0.18", "not priced here"],
  ["EURDKK (rates and vol in per cent)¦Spot|7.46¦Rate|1.85¦Vol|0.4", "Vol=sigma (<% or decimal>)"],
  [`${BLOCK}¦q|0.01¦Marge de prêt-emprunt (pb)|35`, "q (added)"],
  ["forward|100¦sigma|0.5¦mark_price|0.043", "mark_price=<r"],
  ["spot|100¦sigma_1h|0.0068", "1h"],
  ["forward|100¦stdDev|0.14¦discount|0.98¦T|0.5", "total"],
  ["All per monthly time step¦S0|100¦sigma|0.06", "per year"],
  ["Spot|100¦Vol|0.2¦Time value of money (% p.a.)|4", "but no r"],
  ["Spot|100¦Vol|0.2¦PV of $1 at expiry|0.978", "but no r"],
  [`${BLOCK}¦Index decrement (% p.a.)|5`, "but no q"],
  [`${BLOCK}¦DVD_SH_LAST|0.91`, "but no q"],
  [`${BLOCK}¦q|0.01¦Short-sale fee|0.03`, "q (added)"],
  ["NIFTY Fut|22650¦Rate|0.068¦Vol|0.13", "NIFTY Fut=<S0, F"],
  [`${BLOCK}¦D1|0.5¦D2|0.5¦D1 and D2 are cash dividends`, "but no q"],
  ["Fondswert in TCHF|1200¦r|0.01¦Vol|0.2", "TCHF=<S0"],
  ["S0|100¦r|0.03¦Diffusion variance|0.05", "variance=<sigma"],
  ["Spot|100¦Rate|0.07¦Put IV|0.13¦PCR|1.12", "PCR=<sigma"],
  ["Underlying|3.12|Jan future, Black-76¦Rate|0.046|¦Vol|0.68|", "Underlying=F"],
  ["Spot (000s)|0.1¦Strike (000s)|0.1¦Vol|0.2", "Spot (000s)=S0 (thousands)"],
  [`${BLOCK}¦q (monthly fund)|0.002`, "per year"],
  ["株価|100¦ボラティリティ|0.2", "株価=<"],
];

testSheets(READ, REFUSED);

test("rates that are each followed by zeros may be merged cells, which a pair settles either way", () => {
  const rates = [r, 0, 0, 0.04, 0, 0];
  const table = ["S0|r|sigma", ...rates.map((rate) => `100|${rate}|0.2`)].join("¦");
  const cells = put(table, 0);
  expect([cells[0], cells[3]]).toEqual(prices([{ r }, { r: 0.04 }]));
  for (const at of [1, 2, 4, 5]) expectRefusal(cells[at], "r=r (<merged or empty is 0>)");
  const merged = [r, r, r, 0.04, 0.04, 0.04];
  expect(put(table, 0, "r=r (merged)")).toEqual(prices(merged.map((r) => ({ r }))));
  expect(put(table, 0, "r=r (empty is 0)")).toEqual(prices(rates.map((r) => ({ r }))));
});

test("a rate that may be merged over all sets is not taken for 0", () => {
  const [first, ...others] = put("S0|r|sigma¦100|0.03|0.2¦90|0|0.2¦80|0|0.2", 0);
  expect([first]).toEqual(prices([{ r }]));
  expect(others).toHaveLength(2);
  for (const cell of others) expectRefusal(cell, "r=r (<merged or empty is 0>)");
});

test("a single 0 after a rate is 0, and CHECK warns that it may be an empty cell", () => {
  const table = "S0|r|T|sigma¦100|0.03|1|0.2¦90|0|1|0.2";
  expect(put(table, 0)).toEqual(prices([{ r }, { S0: 90 }]));
  expect(check(table)[1].warnings).toContain("desktop Excel sends an empty cell as 0");
});

test.each([
  ["NIG", "Fit to daily returns¦S0|100¦alpha|60¦beta|-4¦delta|0.009", "per year"],
  ["NIG", "S0|100¦alpha|60¦beta|-4¦delta (per day)|0.009", "per day"],
  ["Heston", "Parameters per day¦S0|100¦v0|0.9¦kappa|0.02¦theta|0.9¦xi|0.14¦rho|-0.4", "per year"],
  [
    "Heston",
    "MCMC estimates, daily units¦S0|100¦v0|0.85¦kappa|0.02¦theta|0.9¦xi|0.14¦rho|-0.4",
    "per year",
  ],
  ["Heston", "Daily MLE¦S0|100¦v0|0.0001¦kappa|0.02¦theta|0.00012¦xi|0.002¦rho|-0.6", "per year"],
])("%s on %s is refused as a day's parameters", (model, text, words) => {
  expectRefusal(run("PUT", model, filled(sheet(text), null), 100, 1)[0][0], words);
});

test.each(["entered as a volatility", "this is a vol, not a variance", "square before use"])(
  "a v0 of 0.2 that is described as %p is not taken for a variance",
  (words) => {
    const cells = sheet(`S0|100¦v0|0.2|${words}¦kappa|2¦theta|0.04¦xi|0.5¦rho|-0.6`);
    expectRefusal(run("PUT", "Heston", filled(cells, null), 100, 1)[0][0], "v0=v0 (vol)");
  },
);

test("a vol that is typed as 20 among fractions gets no pair, which would misread the others", () => {
  const [, slip] = put("S0|sigma¦100|0.2¦100|20", null);
  expectRefusal(slip, "percentage");
  expect(slip.message).not.toContain("option");
});

test.each([
  ["T|0.25|3 months", 0.25],
  ["T|1|twelve months", 1],
  ["T (six months)|0.5", 0.5],
  ["T (months/12)|0.5", 0.5],
  ["T (month end)|2", 2],
  ["Days|30¦Days per year|365", 30 / 365],
  ["T|1¦Half-life of variance (years)|0.5", 1],
])("CHECK reads %s as %d years", (rows, years) => {
  const [{ T }] = check(`S0|100¦r|0¦q|0¦sigma|0.2¦${rows}`);
  expect(T).toBeCloseTo(years, 12);
});

test.each([
  ["S0|100¦Days|21¦Days per year|252", "Days=T (252 a year)"],
  ["S0|60¦Strike (delta)|25¦T|1", "delta"],
  ["Fair value of common stock|4.12¦Strike|4.12¦T|6", "no S0"],
  ["Trade price|42¦Strike|40¦T|1", "no S0"],
  ["S0|42¦Deal strike|40¦T|1", "no K"],
  ["S0|120¦Strike (% OTM)|5¦T|1", "otm"],
  ["S0|104¦Current time t|0.25¦Maturity T|1", "time that is left"],
  ["S0|100¦Days|21¦Trading days per year|252", "Days=T (252 a year)"],
  ["Share price (p)|452¦Exercise price (£)|4.2¦T|3", "different units"],
  ["S0|100¦Low strike|90¦T|1", "no K"],
  ["S0|100¦Days|90¦Days per year|360", "Days=T (<360 a year or days>)"],
  ["S0|58¦Long put strike|55¦T|1", "no K"],
  ["Spot|6.25¦Option price|5¦T|3", "no K"],
  ["Spot|3.42¦Warrant exercise price|11.5¦T|4", "Warrant exercise price=K"],
  ["S0|100¦Time to expiry|63¦Trading days per year|252", "=T (252 a year)"],
  ["T|1¦Last|7.97", "no S0"],
  ["F|100¦ln(K/F)|-0.1¦T|1", "but no K"],
  ["Spot (GBp)|72.5¦Strike (GBP)|0.7¦T|1", "different units"],
  ["Spot (EUR)|680¦Strike (USD)|720¦T|1", "different units"],
  ["Share price on 30 June|18.4¦K|20¦T|1", "no S0"],
])("CHECK refuses %s", (rows, words) => {
  expect(check(`${rows}¦r|0¦q|0¦sigma|0.2`)[0].message).toContain(words);
});

test("CHECK applies a column of units that follows several sets", () => {
  const rows = check("|A|B|Unit¦Spot|25|25|GBP¦Maturity|3|6|months¦sigma|0.2|0.2|%");
  expect(rows.map(({ T }) => T)).toEqual([0.25, 0.5]);
});

test("CHECK does not take the first of a row of strikes in a block", () => {
  const text = "Spot|100¦sigma|0.2¦T|1¦Strike|90|95|100";
  expect(check(text)[0].message).toContain("several values");
  expect(put(text, null)).toEqual(prices([{}]));
});

test("a block is not priced without the dividends that are listed beside it", () => {
  const cells = put("Spot|40||Ex-date|Amount¦Rate|0.09||15-Mar-2025|0.5¦Vol|0.3||45823|0.5", null);
  expectRefusal(cells[0], "Ex-date");
});

test("a block of results anywhere around the inputs changes no price", () => {
  const inputs = sheet("S0|100¦r|0.03¦q|0.01¦sigma|0.2");
  const results = sheet(
    "Error (bp)|3¦Vega (%)|0.39¦Theta (per day)|-0.01¦Notional (000s)|500¦P&L (daily)|1200¦" +
      "Rate sensitivity (bp)|4¦Coupon (annual compounding)|0.05¦Variance of residuals|0.0004",
  );
  const arrangement = fc.record({
    own: fc.shuffledSubarray(inputs, { minLength: inputs.length }),
    others: fc.shuffledSubarray(results, { minLength: 1, maxLength: 4 }),
    gap: fc.nat(2),
    isBeside: fc.boolean(),
    isFirst: fc.boolean(),
    isTurned: fc.boolean(),
    blank: fc.constantFrom(...BLANKS),
  });
  let read = 0;
  fc.assert(
    fc.property(arrangement, ({ own, others, gap, isBeside, isFirst, isTurned, blank }) => {
      const [first, second] = isFirst ? [own, others] : [others, own];
      const space = Array(gap).fill(null);
      const rows = isBeside
        ? own.map((_, at) => [...(first[at] ?? [null, null]), ...space, ...(second[at] ?? [])])
        : [...first, ...space.map(() => []), ...second];
      const grid = filled(rows, blank);
      const cells = run("PUT", "BS", isTurned ? transpose(grid) : grid, 100, 1, 1e-9).flat();
      const numbers = cells.filter((cell) => typeof cell === "number");
      expect(numbers).toEqual(numbers.length > 0 ? prices([{ r, q: 0.01 }]) : []);
      read += numbers.length;
    }),
    { seed: 3, numRuns: 500 },
  );
  expect(read).toBeGreaterThan(480);
});

test("counts and ranges of strikes are no strike, so CHECK takes the forward", () => {
  const [{ K }] = check(
    "S0|r|q|T|sigma|n_strikes|Strike count|Min strike|strike_high|rmse¦100|0|0|1|0.2|113|113|60|140|0.01",
  );
  expect(K).toBe(100);
});

test("each clause of a note may define a label", () => {
  const note = "v0 is a variance, theta is the long-run vol";
  const cells = sheet(`S0|100¦v0|0.04¦kappa|2¦theta|0.25¦xi|0.5¦rho|-0.6¦${note}`);
  expectRefusal(run("PUT", "Heston", filled(cells, null), 100, 1)[0][0], "theta=theta (vol)");
});

test("a header over v0 speaks of the theta beside it too", () => {
  const cells = sheet("|Quoted as volatility¦S0|v0|theta|kappa|xi|rho¦100|0.15|0.2|3|0.7|-0.6");
  const [[cell]] = run("PUT", "Heston", filled(cells, null), 100, 1, null, "v0=v0 (vol)");
  expectRefusal(cell, "theta=theta (vol)");
});

test("once a pair says that 0.6 is a percentage, a vol of 0.35 under the same title may be one", () => {
  const pegged = "All in percent¦S0|100¦r|0.6¦Vol|0.35";
  expectRefusal(put(pegged, null, "r=r (%)")[0], "Vol=sigma (<% or decimal>)");
});

test("days are refused where a note leaves the weekends out", () => {
  const [{ message }] = check(`${BLOCK}¦Days to expiry|21¦Weekends and holidays not counted`);
  expect(message).toContain("trading days");
  expect(check(`${BLOCK}¦dayCounter|Business252¦Days|42`)[0].message).toContain("trading days");
});

test("a strike that may be merged is refused where it arrives as empty, and a 0 asks for the forward", () => {
  const second = (blank: unknown) =>
    records(
      run("CHECK", "BS", filled(sheet("|A|B¦S0|100|100¦K|90|¦T|0.5|1¦sigma|0.2|0.2"), blank)),
    )[1];
  expect(second(null).message).toContain("K=K (merged)");
  expect(second(0).K).toBe(100);
});

test("a small rate is in doubt where most of its column is typed in percent, but not beside one slip", () => {
  const table = (...rates: number[]) =>
    ["S0|r|sigma", ...rates.map((rate) => `100|${rate}|0.2`)].join("¦");
  expectRefusal(put(table(0.09, 1.55, 4.4), null)[0], "r=r (<% or decimal>)");
  expect(put(table(0.09, 1.55, 4.4), null, "r=r (%)")).toEqual(
    prices([0.0009, 0.0155, 0.044].map((r) => ({ r }))),
  );
  expect(put(table(r, r, 4), null).slice(0, 2)).toEqual(prices([{ r }, { r }]));
});

test("a pegged vol among percentages is refused with the pair that reads it", () => {
  const table = "S0|Vol (%)¦100|0.4¦100|18¦100|20";
  expectRefusal(put(table, null)[0], "Vol (%)=sigma (<%>)");
  expect(put(table, null, "Vol (%)=sigma (%)")).toEqual(
    prices([0.004, 0.18, 0.2].map((sigma) => ({ sigma }))),
  );
});

test("a schedule of dividends beside a block is not left out", () => {
  const text =
    "Spot|71||Dividend schedule|¦Rate|0.04||Ex-date|Amount¦Vol|0.2||45457|0.48¦|||45548|0.48";
  expectRefusal(put(text, null)[0], "but no dividend");
});

test("a strike may be a multiple of the spot, and is refused beside words that are not understood", () => {
  expect(check("Spot|64¦Strike|0.85|× spot¦T|1¦Vol|0.3")[0].K).toBeCloseTo(54.4, 12);
  expect(check("Spot|64¦Strike|0.85|Times the close¦T|1¦Vol|0.3")[0].message).toContain(
    "far below the spot",
  );
});

test("a block headed by the 3/2 model is not priced as Heston", () => {
  const cells = sheet(
    "3/2 stochastic volatility model¦S0|100¦v0|0.06¦kappa|22¦theta|0.2¦xi|8¦rho|-0.9",
  );
  expectRefusal(run("PUT", "Heston", filled(cells, null), 100, 1)[0][0], "not priced here");
});

test.each([
  ["VG", "theta", "sigma|18¦theta|-12¦nu|0.25", -0.12],
  ["VG", "theta", "sigma|18¦theta|-0.6¦nu|0.25", -0.6],
  ["NIG", "beta", "alpha|15¦beta|-8¦delta|0.5", -8],
])("under a title in percent, %s's %s in %s is %p", (model, name, text, value) => {
  const cells = filled(sheet(`All figures in %¦S0|100¦r|3¦${text}`), null);
  expect(records(run("READ", model, cells)).find(({ readAs }) => readAs === name)?.value).toBe(
    value,
  );
});

test("a title's bp does not reach VG's theta", () => {
  const cells = filled(sheet("Errors in bp¦S0|100¦sigma|0.2¦theta|-0.17¦nu|0.25"), null);
  expect(records(run("READ", "VG", cells)).find(({ readAs }) => readAs === "theta")?.value).toBe(
    -0.17,
  );
});

test("the factors of a double Heston model are not priced as sets", () => {
  const text =
    "Double Heston¦S0|100|100¦v0|0.04|0.05¦kappa|1|2¦theta|0.04|0.05¦xi|0.1|0.2¦rho|-0.5|-0.5";
  expectRefusal(run("PUT", "Heston", filled(sheet(text), null), 100, 1)[0][0], "not priced here");
});

test("an eta with no digit is not said to be eta1", () => {
  const text = "S0|100¦sigma|0.1¦lambda|3¦p|0.6¦η (baja)|45¦η (alza)|25";
  expectRefusal(run("PUT", "Kou", filled(sheet(text), null), 100, 1)[0][0], "=<eta1, eta2");
});

test("a column headed Decimal is not under the % of the one beside it", () => {
  const [, second] = put(
    "Input|As quoted (%)|Decimal¦Rate|3|0.03¦Volatility|20|0.2¦Spot||100",
    null,
  );
  expect([second]).toEqual(prices([{ r }]));
});

test("a pair takes a spot in billions as typed, or multiplies it out", () => {
  expect(put("Assets (bn)|100¦Vol|0.2", null, "Assets (bn)=S0")).toEqual(prices([{}]));
  expect(put("Spot (bn)|0.0000001¦Vol|0.2", null, "Spot (bn)=S0 (billions)")).toEqual(prices([{}]));
});
