// Whole sheets as people and tools lay them out. A row is cells parted by |, and rows by ¦.

/** The cells of a sheet. A number after ' stays text. */
export function sheet(text: string): unknown[][] {
  return text.split("¦").map((row) =>
    row.split("|").map((cell) => {
      if (cell === "") return null;
      if (/^(TRUE|FALSE)$/.test(cell)) return cell === "TRUE";
      return /^-?[\d.]+(e-?\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, "");
    }),
  );
}

const BS = "S0=100;r=0.03;q=0.01;sigma=0.2";
const NO_Q = "S0=100;r=0.03;sigma=0.2";
const SMALL = "S0=100;r=0.0075;q=0.005;sigma=0.2";
const FX = "S0=100;r=0.04;q=0.02;sigma=0.1";
const HESTON = "S0=100;r=0.03;q=0.01;v0=0.04;kappa=1.5;theta=0.06;xi=0.7;rho=-0.65";
const JUMPS = "lambda=0.5;muJ=-0.1;sigmaJ=0.25";
const M = "S0|100¦r|0.03¦q|0.01";
const B = `${M}¦sigma|0.2`;
const P = "v0|0.04¦kappa|1.5¦theta|0.06¦xi|0.7¦rho|-0.65";
const H = `${M}¦${P}`;
const bs = (S0: number, sigma: number, r = 0, q = 0) => `S0=${S0};r=${r};q=${q};sigma=${sigma}`;
const THREE = [bs(90, 0.1), bs(100, 0.2), bs(110, 0.3)];

/** A model, a sheet, and the clean sets that it stands for, in order. */
export type Desk = [model: string, cells: string, ...sets: string[]];

/** These must give the prices of their clean sets. */
export const READ: Desk[] = [
  // Students
  [
    "BS",
    "Black-Scholes calculator¦¦Inputs¦Stock price (S)|100¦Exercise price (X)|100¦Time to maturity (T)|1|years¦Risk-free rate (r)|0.03¦Volatility (σ)|0.2¦¦Outputs¦d1|0.25¦d2|0.05¦N(d1)|0.5987¦N(d2)|0.5199¦Call|9.41¦Put|6.46",
    NO_Q,
  ],
  [
    "BS",
    "S|100|Current stock price¦X|100|Exercise price¦r|0.03|Risk-free rate of interest¦T|1|Time to maturity of option (in years)¦Sigma|0.2|Stock volatility¦¦d1|0.25|(LN(S/X)+(r+0.5*sigma^2)*T)/(sigma*SQRT(T))¦Call price|9.41",
    NO_Q,
  ],
  ["BS", `${B}¦¦Delta|-0.41¦Gamma|0.019¦Vega|38.7¦Theta|-2.9¦Rho|-48`, BS],
  ["BS", `${B}¦Discount factor|0.9704¦PV(K)|97.04¦sigma^2|0.04¦sqrt(T)|1¦Days per year|365`, BS],
  ["BS", `${B}¦Daily vol|0.0126¦Historical vol|0.18`, BS],
  [
    "BS",
    "S0|100¦r|0.03¦sigma|0.2¦Steps|100¦Paths|10000¦Seed|42¦Notional|1000000¦Transaction cost|0.001",
    NO_Q,
  ],
  [
    "BS",
    "S0|100¦r|0.03¦sigma|0.2¦RMSE (vega weighted)|0.004¦Cost|0.002¦R²|0.98¦Fit time|1.5",
    NO_Q,
  ],
  ["BS", `${B}¦Expected return|0.08¦Beta|1.2¦Inflation|0.02¦Tax rate|0.25`, BS],
  ["BS", `${B}¦T|1¦Implied forward|102.02`, BS],
  ["BS", `${B}¦1Y forward|102.0201`, BS],
  ["BS", `${B}¦Annual dividend|1¦Dividend growth|0.04¦Ex-dividend date|46100`, BS],
  ["BS", `${B}¦Cost of carry|0.02`, BS],
  ["BS", `${B}¦Borrow|0¦Repo|0`, BS],
  ["BS", `${B}¦SOFR|0.043¦Rate shock|0.01¦Spot shock|0.1¦Vol bump|0.01`, BS],
  [
    "BS",
    "Kurs|100|EUR¦Basispreis|100|EUR¦Zinssatz|3|%¦Dividendenrendite|1|%¦Volatilität|20|%¦Restlaufzeit|365|Tage",
    BS,
  ],
  [
    "BS",
    "Cours|100¦Prix d'exercice|100¦Taux sans risque|3 %¦Dividende|1 %¦Volatilité|20 %¦Maturité (jours)|365",
    BS,
  ],
  [
    "BS",
    "Precio del subyacente|100¦Tasa libre de riesgo (%)|3¦Dividendos (%)|1¦Volatilidad (%)|20¦Plazo (días)|365",
    BS,
  ],
  ["BS", "Koers (S)|100¦Rente (r)|0.03¦Dividendrendement (q)|0.01¦Beweeglijkheid (σ)|0.2", BS],
  // Percentages
  ["BS", "Spot|100¦Rate (%)|0.05¦Vol (%)|20", bs(100, 0.2, 0.0005)],
  ["BS", "Spot|100¦Rate (%)|-0.5¦Vol|0.2", bs(100, 0.2, -0.005)],
  ["BS", "Spot|100¦Rate (%)|3¦Div (%)|0.1¦Vol|0.2", bs(100, 0.2, 0.03, 0.001)],
  ["BS", "Spot|100¦Rate (%)|5¦Vol (%)|2.5", bs(100, 0.025, 0.05)],
  ["BS", "Spot|100¦Rate|0.03|%¦Div|0.01|%¦Vol|0.2|%", BS],
  ["BS", `All rates in %¦${B}`, BS],
  ["BS", "Rates and vols in %¦S0|100¦r|0.75¦q|0.5¦sigma|20", SMALL],
  ["BS", "S0|100¦r|3¦q|0.5¦sigma|20¦¦Note: all figures in percent", bs(100, 0.2, 0.03, 0.005)],
  ["BS", "Alle Angaben in Prozent¦S0|100¦r|0.75¦q|0.5¦sigma|20", SMALL],
  ["BS", "S0|100¦r*|75¦q|0.005¦sigma|0.2¦* in basis points", SMALL],
  [
    "BS",
    "Spot price|S0|100¦Interest rate (%)|r|0.75¦Dividend yield (%)|q|0.5¦Volatility (%)|sigma|20",
    SMALL,
  ],
  [
    "BS",
    "S0|100|spot¦r|0.75|interest rate in percent¦q|0.5|yield in percent¦sigma|20|vol in percent",
    SMALL,
  ],
  ["BS", "S0|r|q|sigma¦EUR|% p.a.|% p.a.|%¦100|0.75|0.5|20", SMALL],
  ["BS", "S0|r|q|sigma¦100|75|50|0.2¦|bp|bp|", SMALL],
  ["BS", "Spot|100|Rate|75|bp|q|50|bp¦¦name|sigma¦a|0.2¦b|0.2", SMALL, SMALL],
  ["BS", `Scenario: spot +10%, vol -5%¦${B}¦Errors are in bp`, BS],
  ["BS", `Daily calibration, weekly report¦${B}`, BS],
  ["Heston", `Heston stochastic volatility model (monthly run)¦${H}`, HESTON],
  [
    "Heston",
    `${M}¦v0|0.04|Initial volatility¦kappa|1.5|Mean reversion of vol¦theta|0.06|Long-run volatility¦xi|0.7|Volatility of variance¦rho|-0.65|Correlation between spot and vol`,
    HESTON,
  ],
  // FX desks
  ["BS", "Spot|100¦r_d|0.04¦r_f|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦Domestic rate|0.04¦rf|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦r_dom|0.04¦r_for|0.02¦Vol|0.1", FX],
  ["BS", "Pair|EURUSD¦Spot|100¦USD rate|0.04¦EUR rate|0.02¦ATM vol|0.1", FX],
  ["BS", "EUR/USD option¦Spot|100¦Rate (EUR)|0.02¦Rate (USD)|0.04¦Vol|0.1", FX],
  ["BS", "Spot (USD per EUR)|100¦Rate (EUR)|0.02¦Rate (USD)|0.04¦Vol|0.1", FX],
  ["BS", "|Domestic|Foreign|¦Spot|Rate|Rate|Vol¦100|0.04|0.02|0.1", FX],
  ["BS", "Spot|100|¦Rate|0.04|domestic¦Rate|0.02|foreign¦Vol|0.1|", FX],
  ["BS", "Kassakurs|100¦Zins Inland|0.04¦Zins Ausland|0.02¦Vola|0.1", FX],
  ["BS", "Spot|100¦Tasa doméstica|0.04¦Tasa extranjera|0.02¦Volatilidad|0.1", FX],
  ["BS", "S0|100¦rf|0.03¦q|0.01¦sigma|0.2", BS],
  ["BS", "S0|100¦Spot rate|0.03¦q|0.01¦sigma|0.2", BS],
  // Captions and margins
  ["BS", "Assume r = 3% and q = 1%¦S0|100¦sigma|0.2", BS],
  ["BS", "S0|100¦sigma|0.2¦Rate: 3%¦Dividend yield: 1%", BS],
  ["BS", "S0|100¦sigma|0.2¦Zins 3%", NO_Q],
  ["BS", "Put prices (r=0.03)¦name|S0|sigma¦a|100|0.2¦b|100|0.2", NO_Q, NO_Q],
  ["BS", `For example, r = 5% is typed 0.05¦${B}`, BS],
  ["BS", "name|S0|sigma||r|0.03¦a|100|0.2||q|0.01¦b|100|0.2", BS, BS],
  ["BS", "name|S0|sigma¦a|100|0.2||Rate|0.03¦b|100|0.2||Div yield|0.01", BS, BS],
  ["BS", "S0|100¦sigma|0.2¦r||0.03", NO_Q],
  ["BS", "S0|100||Funding rate|0.03¦sigma|0.2", NO_Q],
  ["BS", "S0|q|sigma¦100|0.01|0.2¦¦Funding cost|0.03", BS],
  // Sets that look like something else
  ["BS", "Scenario|S0|sigma¦Lower|90|0.1¦Central|100|0.2¦Upper|110|0.3", ...THREE],
  ["BS", "|Min|Base|Max¦S0|90|100|110¦sigma|0.1|0.2|0.3", ...THREE],
  [
    "BS",
    "Parameter|Minimum|Today|Maximum¦S0|90|100|110¦sigma|0.15|0.2|0.3",
    bs(90, 0.15),
    ...THREE.slice(1),
  ],
  ["BS", "Ticker|S0|sigma¦AAPL|100|0.2¦SE|110|0.3", ...THREE.slice(1)],
  ["BS", "|AAPL|SE¦S0|100|110¦sigma|0.2|0.3", ...THREE.slice(1)],
  ["BS", "Ticker|S0|sigma¦LB|90|0.1¦MSFT|100|0.2¦UB|110|0.3", ...THREE],
  ["BS", "name|S0|sigma¦BP|90|0.1¦Shell|100|0.2¦Total|110|0.3", ...THREE],
  ["BS", "name|S0|sigma¦BP|90|0.1¦Shell|100|0.2¦SUM|110|0.3", ...THREE],
  ["BS", "name|S0|sigma¦Source|90|0.1¦Notes|100|0.2¦Date|110|0.3", ...THREE],
  ["BS", "name|S0|sigma¦Guess|90|0.1¦Gap|100|0.2¦Nike|110|0.3", ...THREE],
  ["BS", "Ticker|S0|sigma¦F|90|0.1¦T|100|0.2¦K|110|0.3", ...THREE],
  ["BS", "Ticker|S0|sigma¦S|90|0.1¦IR|100|0.2¦DIV|110|0.3", ...THREE],
  ["BS", "Ticker|S0|sigma¦X|90|0.1¦ON|100|0.2¦DF|110|0.3", ...THREE],
  ["BS", "Case|S0|sigma¦Low vol|90|0.1¦Historical vol|100|0.2¦Stress|110|0.3", ...THREE],
  ["BS", "name|S0|sigma¦a|90|0.1¦b|100|0.2¦Summe|190|0.3", ...THREE.slice(0, 2)],
  ["BS", "name|S0|sigma¦a|90|0.1¦b|100|0.2¦Total|190|", ...THREE.slice(0, 2)],
  [
    "BS",
    "name|S0|r|sigma¦a|90|0.03|0.1¦b|100||0.2¦c|110|0.04|0.3",
    bs(90, 0.1, 0.03),
    bs(100, 0.2, 0.03),
    bs(110, 0.3, 0.04),
  ],
  ["BS", "name|S0|q|sigma¦a|90|0.03|0.1¦b|100|-|0.2", bs(90, 0.1, 0, 0.03), bs(100, 0.2)],
  // Fits from other tools
  [
    "Heston",
    "Parameter|Initial guess|Calibrated¦S0|100|100¦r|0.03|0.03¦q|0.01|0.01¦v0|0.1|0.04¦kappa|1|1.5¦theta|0.1|0.06¦xi|0.5|0.7¦rho|-0.5|-0.65",
    HESTON,
  ],
  [
    "Heston",
    `${M}¦¦|coef|std err|z|P>z|[0.025|0.975]¦v0|0.04|0.01|4|0.001|0.02|0.06¦kappa|1.5|0.1|15|0.001|1.3|1.7¦theta|0.06|0.01|6|0.001|0.04|0.08¦xi|0.7|0.1|7|0.001|0.5|0.9¦rho|-0.65|0.1|-6|0.001|-0.8|-0.4`,
    HESTON,
  ],
  [
    "Heston",
    `${M}¦¦|Estimate|Std. Error|2.5 %|97.5 %¦v0|0.04|0.01|0.02|0.06¦kappa|1.5|0.1|1.3|1.7¦theta|0.06|0.01|0.04|0.08¦xi|0.7|0.1|0.5|0.9¦rho|-0.65|0.1|-0.8|-0.4`,
    HESTON,
  ],
  [
    "Heston",
    `|Estimate|SE|tStat|pValue¦${H.replaceAll("¦", "|0.01|4|0.001¦")}|0.01|4|0.001`,
    HESTON,
  ],
  ["Heston", `Parameter|SPX|LB|UB¦${H.replaceAll("¦", "|-1|500¦")}|-1|1`, HESTON],
  ["Heston", `Parameter|Wert|Untergrenze|Obergrenze¦${H.replaceAll("¦", "|-1|500¦")}|-1|1`, HESTON],
  [
    "Heston",
    `name|value|standard error|relative error|initial value|min|max|vary¦${H.replaceAll("¦", "|0.01|(2.5%)|0.5|-inf|inf|TRUE¦")}|0.01|(2.5%)|0.5|-inf|inf|TRUE`,
    HESTON,
  ],
  [
    "Heston",
    "[[Variables]]¦S0: 100 (fixed)¦r: 0.03 (fixed)¦q: 0.01 (fixed)¦v0: 0.04 +/- 0.001 (2.50%) (init = 0.1)¦kappa: 1.5 +/- 0.1 (6.67%) (init = 1)¦theta: 0.06 +/- 1e-03 (1.67%) (init = 0.1)¦xi: 0.7 +/- 0.02 (2.86%) (init = 0.5)¦rho: -0.65 +/- 0.01 (1.54%) (init = -0.5)",
    HESTON,
  ],
  [
    "Heston",
    "params = {'S0': 100, 'r': 0.03, 'q': 0.01, 'v0': np.float64(0.04), 'kappa': np.float64(1.5), 'theta': 0.06, 'sigma': 0.7, 'rho': -0.65}",
    HESTON,
  ],
  [
    "Heston",
    "list(S = 100, X = 100, tau = 1, r = 0.03, q = 0.01, v0 = 0.04, vT = 0.06, rho = -0.65, k = 1.5, sigma = 0.7)",
    HESTON,
  ],
  [
    "Heston",
    "dict(spot=100, intr=0.03, divr=0.01, sigma=0.04, vov=0.7, rho=-0.65, mr=1.5, theta=0.06)",
    HESTON,
  ],
  [
    "Heston",
    "riskFreeRate|dividendYield|s0|v0|kappa|theta|sigma|rho¦0.03|0.01|100|0.04|1.5|0.06|0.7|-0.65",
    HESTON,
  ],
  ["Heston", `${M}¦v|0.04¦vbar|0.06¦lambda|1.5¦eta|0.7¦rho|-0.65`.replace("¦v|", "¦v0|"), HESTON],
  ["Heston", `${H}¦lambda|0`, HESTON],
  ["Heston", `${H}¦lambda|0.5¦muJ|-0.1¦sigmaJ|0.25`, HESTON],
  ["Heston", `${H}¦Initial vol|0.2¦Long-run vol|0.2449¦Half-life|0.46¦Feller ratio|0.37`, HESTON],
  ["Heston", `${H}¦Delta|-0.35¦Gamma|0.02¦Vega|30¦Theta|-3.2¦Rho|-42`, HESTON],
  [
    "Heston",
    `${M}¦v0|0.04||Delta|-0.35¦kappa|1.5||Gamma|0.02¦theta|0.06||Theta|-3.2¦xi|0.7||Vega|30¦rho|-0.65||Rho|-42`,
    HESTON,
  ],
  ["Heston", `${M}¦v0|0.04 ± 0.002¦kappa|1.5 ± 0.1¦theta|0.06¦xi|0.7¦rho|-0.65`, HESTON],
  ["Bates", `${H}¦lambda|0.5¦nu|-0.1¦delta|0.25`, `${HESTON};${JUMPS}`],
  [
    "Bates",
    `${H.replace("xi", "nu")}¦lambda|0.5¦muJ|-0.1¦sigmaJ|0.25¦Delta|0.55`,
    `${HESTON};${JUMPS}`,
  ],
  ["Bates", `${H}¦lambda|0.5¦muJ|-0.1¦vJ|0.0625`, `${HESTON};lambda=0.5;meanJump=-0.1;sigmaJ=0.25`],
  [
    "Merton",
    "AssetPrice|100¦Settle|45828¦Rate|0.03¦DividendYield|0.01¦Sigma|0.2¦MeanJ|0.02¦JumpVol|0.08¦JumpFreq|2",
    `${BS};lambda=2;meanJump=0.02;sigmaJ=0.08`,
  ],
  ["Merton", `${B}¦mu|0.08¦lambda|0.5¦mu_J|-0.1¦sigma_J|0.25`, `${BS};${JUMPS}`],
  ["BS", `${B}¦${P}`, BS],
  ["BS", `${B}¦lambda|0.5¦muJ|-0.1¦sigmaJ|0.25`, BS],
  ["CGMY", `${M}¦C|1¦G|5¦M|5¦Y|0.5¦Notional (M)|10`, "S0=100;r=0.03;q=0.01;C=1;G=5;M=5;Y=0.5"],
  // Curves
  ["BS", "S0|100¦Rate 6M|0.02¦Rate 1Y|0.03¦Rate 2Y|0.05¦sigma|0.2", NO_Q],
  ["BS", "S0|100¦r@6M (%)|0.1¦r@1Y (%)|3¦sigma|0.2", NO_Q],
];

/** These must give those prices, or be refused. With no set, they must be refused. */
export const READ_OR_REFUSED: Desk[] = [
  ["BS", "Spot|100¦Rate (%)|3¦Vol (%)|0.2", NO_Q],
  ["BS", "Spot|100¦Rate (%)|0.25¦Vol (%)|0.3", bs(100, 0.3, 0.25)],
  ["BS", "Rates in %¦S0|100¦r|0.75¦q|0.5¦sigma|0.2", SMALL],
  ["BS", "S0|100¦Rates (%)¦r|0.75¦q|0.5¦sigma|0.2", SMALL],
  ["BS", "|in %|in %|¦S0|r|q|sigma¦100|0.75|0.5|0.2", SMALL],
  ["BS", "Taux en pourcentage¦S0|100¦r|0.75¦q|0.5¦sigma|0.2", SMALL],
  ["BS", "S0|100¦r (1)|0.75¦q (1)|0.5¦sigma|0.2¦(1) per cent", SMALL],
  ["BS", "name|S0|Vol (%)¦a|100|20¦b|100|0.2¦c|100|20", bs(100, 0.2), bs(100, 0.2), bs(100, 0.2)],
  ["BS", `${M}¦sigma|0.0126|daily`],
  ["BS", `${M}¦sigma|0.0126|Daily volatility`],
  ["BS", `${M}¦sigma|0.0126|daily standard deviation of returns`],
  ["BS", `${M}¦sigma*|0.0126¦* per trading day`],
  ["BS", `Vols are daily¦${M}¦sigma|0.0126`],
  ["BS", `Daily volatilities¦${M}¦sigma|0.0126`],
  ["BS", `Daily figures¦${M}¦sigma|0.0126`],
  ["BS", `Input|Value (daily)¦${M}¦sigma|0.0126`],
  ["BS", `${M}¦sigma|0.04|variance`, BS],
  ["BS", `Rates are annually compounded¦S0|100¦r|${Math.expm1(0.03)}¦sigma|0.2`, NO_Q],
  ["BS", `S0|100¦r|${Math.expm1(0.03)}|annual compounding¦sigma|0.2`, NO_Q],
  ["BS", "S0|100¦r|0.05|simple¦sigma|0.2"],
  ["BS", "S0|100¦r|0.05|ACT/360¦sigma|0.2"],
  ["BS", "Prices in thousands¦S0|0.1¦r|0.03¦sigma|0.2", NO_Q],
  [
    "Heston",
    `v0 and theta are quoted as vols¦${M}¦v0|0.2¦kappa|1.5¦theta|${Math.sqrt(0.06)}¦xi|0.7¦rho|-0.65`,
    HESTON,
  ],
  ["Heston", `${M}¦v0|0.2|vol¦kappa|1.5¦theta|${Math.sqrt(0.06)}|vol¦xi|0.7¦rho|-0.65`, HESTON],
  ["Heston", `${M}¦sigma|0.04¦vov|0.7¦kappa|1.5¦theta|0.06¦rho|-0.65`, HESTON],
  ["Heston", `${M}¦v0|0.04¦kappa|1.5¦eta|0.06¦theta|0.7¦rho|-0.65`, HESTON],
  ["BS", "Spot|100¦r|0.04¦rf|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦r|0.04¦r*|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦r|0.03¦rf|0.03¦Vol|0.1", bs(100, 0.1, 0.03, 0.03)],
  ["BS", "Spot|100¦USD rate|0.03¦EUR rate|0.03¦Vol|0.1", bs(100, 0.1, 0.03, 0.03)],
  ["BS", "Spot|100¦Rate (USD)|0.04¦Rate (EUR)|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦Rate|0.04¦EUR rate|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦Rate|0.04¦Euribor|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦Rate 1|0.04¦Rate 2|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦USD|0.04¦EUR|0.02¦Vol|0.1", FX],
  ["BS", "Spot|100¦r|0.04¦Forward points|202¦Vol|0.1"],
  ["BS", `${B}¦Repo rate|0.02`],
  ["BS", `${B}¦Stock loan fee|0.02`, bs(100, 0.2, 0.03, 0.03)],
  ["BS", `${B}¦Borrow (bp)|200`, bs(100, 0.2, 0.03, 0.03)],
  ["BS", `${B}¦Wertpapierleihe|0.02`, bs(100, 0.2, 0.03, 0.03)],
  ["BS", `${B}¦Convenience yield|0.02`, bs(100, 0.2, 0.03, 0.03)],
  ["BS", `${B}¦Storage cost|0.02`],
  ["BS", `${B}¦Hard to borrow|0.02`, bs(100, 0.2, 0.03, 0.03)],
  ["BS", `${B}¦Special dividend|5`],
  ["BS", `${B}¦Cash dividend|2.5`],
  ["BS", `${B}¦PV of dividends|2.5`],
  ["BS", `${B}¦Implied forward|105`, "F=105;r=0.03;sigma=0.2"],
  ["BS", `${B}¦Futures|105`, "F=105;r=0.03;sigma=0.2"],
  ["BS", "S0|100¦r|0.03¦q|0¦sigma|0.2¦Dividend 1|2¦Dividend 2|2"],
  ["BS", "S0|100¦r|0.03¦sigma|0.2¦Dividend|0.15|per share"],
  ["BS", "S0|100¦r|0.03¦sigma|0.2¦Dividend|0.15|cash amount paid in June"],
  ["BS", "Priced at 3% interest¦S0|100¦sigma|0.2", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Note|assumes a risk-free rate of 3%", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Ränta|3 % årlig", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Ränta: 3%", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Ränta||0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Zins|drei Prozent", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Funding|SOFR + 50bp"],
  ["BS", "S0|100¦sigma|0.2¦Index|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Risk premium free|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Prime rate|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Call money|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦10-year note|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Time value of money|0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦Ränta¦0.03", NO_Q],
  ["BS", "S0|100¦sigma|0.2¦r¦0.03", NO_Q],
  ["BS", "name|S0|sigma|note¦a|100|0.2|r = 3%¦b|100|0.2|r = 5%", NO_Q, bs(100, 0.2, 0.05)],
  ["BS", "name|S0|sigma¦r = 3%¦a|100|0.2¦r = 5%¦b|100|0.2", NO_Q, bs(100, 0.2, 0.05)],
  ["BS", "name|S0|sigma¦a|100|0.2¦b|100|0.2¦¦Ränta|0.03", NO_Q, NO_Q],
  [
    "BS",
    "name|S0|r|q|sigma¦a|90|0.03|0.01|0.1¦b|100|||0.2¦c|110|||0.3",
    bs(90, 0.1, 0.03, 0.01),
    bs(100, 0.2, 0.03, 0.01),
    bs(110, 0.3, 0.03, 0.01),
  ],
  [
    "BS",
    "|a|b|c¦S0|90|100|110¦r|0.03||¦sigma|0.1|0.2|0.3",
    bs(90, 0.1, 0.03),
    bs(100, 0.2, 0.03),
    bs(110, 0.3, 0.03),
  ],
  [
    "BS",
    "name|S0|r|sigma¦a|90||0.1¦b|100|0.03|0.2¦c|110||0.3",
    bs(90, 0.1, 0.03),
    bs(100, 0.2, 0.03),
    bs(110, 0.3, 0.03),
  ],
  [
    "BS",
    'name|S0|r|sigma¦a|90|0.03|0.1¦b|100|"|0.2¦c|110|same|0.3',
    bs(90, 0.1, 0.03),
    bs(100, 0.2, 0.03),
    bs(110, 0.3, 0.03),
  ],
  ["BS", `${M}¦v0|0.04¦kappa|1.5¦theta|0.06¦sigma|0.7¦rho|-0.65`],
  ["BS", `${M}¦V0|0.04¦k|1.5¦vT|0.06¦sigma|0.7¦rho|-0.65`],
  ["Merton", `${M}¦v0|0.04¦kappa|1.5¦theta|0.06¦sigma|0.7¦rho|-0.65¦lambda|0.5¦nu|-0.1¦delta|0.25`],
  [
    "Merton",
    `${M}¦v0|0.04¦kappa|1.5¦theta|0.06¦sigma|0.7¦rho|-0.65¦lambda|0.5¦muJ|-0.1¦sigmaJ|0.25`,
  ],
  ["BS", `${M}¦sigma|0.12¦theta|-0.14¦nu|0.2`, "S0=100;r=0.03;q=0.01;sigma=0.12"],
  ["Merton", `${B}¦mu|0.08¦lambda|0.5¦Avg. size of a jump|-0.1¦sigmaJ|0.25`, `${BS};${JUMPS}`],
  ["Merton", `${B}¦mu|0.08¦lambda|0.5¦m|-0.1¦sigmaJ|0.25`, `${BS};${JUMPS}`],
  ["CGMY", `${M}¦C|1¦G|5¦M|5¦Y|0.5¦ATM vol|0.2`, "S0=100;r=0.03;q=0.01;C=1;G=5;M=5;Y=0.5"],
];
