// One input of a clean sheet at a time, as desks, students and other tools write it.

export const CLEAN: Record<string, Record<string, number>> = {
  BS: { S0: 100, r: 0.03, q: 0.01, sigma: 0.2 },
  Heston: { S0: 100, r: 0.03, q: 0.01, v0: 0.04, kappa: 1.5, theta: 0.0625, xi: 0.7, rho: -0.65 },
  Merton: { S0: 100, r: 0.03, q: 0.01, sigma: 0.2, lambda: 0.5, muJ: -0.1, sigmaJ: 0.25 },
  Kou: { S0: 100, r: 0.03, q: 0.01, sigma: 0.16, lambda: 1, p: 0.3, eta1: 10, eta2: 5 },
  VG: { S0: 100, r: 0.03, q: 0.01, sigma: 0.12, theta: -0.14, nu: 0.2 },
};

/** Labels, parted by |, that all hold `cell` where the clean sheet has `clean`. */
type Spelling = [model: string, quantity: string, labels: string, cell?: unknown, clean?: number];

const annual = Math.expm1(0.03);
const meanJump = Math.expm1(-0.1 + 0.25 ** 2 / 2);

/** These must give the clean price. */
// prettier-ignore
export const READ: Spelling[] = [
  ["BS", "S0", "Spot (S&P 500)|Spot (USD per EUR)|Spot (T+2)|Spot ($/bbl)|Spot (per 30.06.2025)|Spot (month end)|Aktueller Aktienkurs S"],
  ["BS", "r", "r (SOFR + 50bp)|r (SOFR + spread)|r (O/N)|r (eff. fed funds)|r (par yield)|r (per Bloomberg)|r (ln(1+R))|Zins (Tagesgeld)|r (three months)|Risikofreier Zins r"],
  ["BS", "sigma", "Vol (VIX/100)|Vol (daily x sqrt(252))|Vol (σ√252)|Vol (close-to-close)|Vol (1σ)|Vol (per √yr)|Vol (last month)|Vol (scaled to 1 year)"],
  ["Heston", "kappa", "kappa (κ*)|kappa (2κθ > ξ²)|kappa (per unit time)|kappa (yr^-1)"],
  ["Merton", "muJ", "muJ (ln(1+k))|muJ (down)|muJ (per jump)"],
  ["BS", "S0", "Spot (close)|Spot (USD)|Spot ($)|Spot $|Spot price (EUR)|Spot (Xetra)|S (t=0)|Spot (daily close)|Stock price (S)|Spot (ex-div)|Spot (t)|Underlying price (mid)|Spot @ close|Index level (points)|Spot (pence)|Spot (as of 2025-06-20)|S0 [€]|Spot (100 = par)"],
  ["BS", "S0", "Kurs (S0)|Aktienkurs|Kurs|Aktueller Kurs|Cours du sous-jacent|Cours (S)|Precio del subyacente|Precio actual|Koers (S0)|株価 (S0)|Current stock price|Current Share Price ($)|AssetPrice|Underlying|Price of the underlying|Spot rate|FX spot|Closing spot|Prezzo [S0]|spot_price|Initial stock price (S0)"],
  ["BS", "r", "r (3M SOFR)|r (OIS)|rf|r_f|Rate (cont.)|r (continuously compounded)|r (annual)|Rate (p.a.)|r (annualised)|r (decimal)|Risk-free rate (10Y UST)|r (EONIA)|r (ACT/365)|r (overnight)|r (daily fixing)|Rate (USD)|r (repo)|r (effective fed funds)|r (SOFR compounded)|Rate (e.g. 5%)|r (0.05 = 5%)|r (1Y zero)|r (per year)|Rate (rf)|r (from the 6M bill)|Interest rate (annual, continuous)|r (log)|r (nominal)|r (not annually compounded)|r (no %)"],
  ["BS", "r", "Zins|Zinssatz|Risikoloser Zinssatz|Zins (stetig)|Taux sans risque|Taux d'intérêt|Tasa libre de riesgo|Tipo de interés|Ränta (r)|Funding cost|Funding rate|USD rate|3M rate|Annual risk-free rate|Domestic interest rate|intr|SOFR|Risk free rate (r)|Continuously compounded rate|riskFreeRate"],
  ["BS", "r", "r (%)|Rate %|Rate in %|Rate [%]|r (% p.a.)|rate_pct|Zins (%)|Zins in Prozent|Zins (v.H.)|Taux (en pourcentage)|Taux en %|Tasa (porcentaje)|r (%, 3M SOFR)|r (3M, in %)|r (x100)|Rate/%|% rate|Rate (%, Dec 2025)", 0.75, 0.0075],
  ["BS", "r", "r (bp)|r (bps, 3M)|Rate in bps|Zins (Basispunkte)|Taux (pb)|Rate (basis points)", 300],
  ["BS", "r", "r|Zins|r (%)|Rate (annual)", "3% p.a."],
  ["BS", "r", "r (annually compounded)|r (annual compounding)|Rate (effective annual)|r (APY)|Zins (jährliche Verzinsung)|Taux (actuariel)|Tasa (TAE)|Effective annual rate|EAR|r (compounded yearly)|r (compounded p.a.)|Taux (composé annuellement)", annual],
  ["BS", "r", "r (semi-annually compounded)|r (BEY)|r (annual rate, compounded semi-annually)", 2 * Math.expm1(0.015)],
  ["BS", "r", "r (quarterly compounding)", 4 * Math.expm1(0.0075)],
  ["BS", "r", "r (%, annually compounded)", 100 * annual],
  ["BS", "r", "r@1Y|r@6M|Zins@2Y|r @ 0.5", 0.03],
  ["BS", "r", "discount@1Y|DF@12M|Discount factor @ 1", Math.exp(-0.03)],
  ["BS", "r", "r@1Y (simple)", annual],
  ["BS", "q", "Dividend|Dividends|Div yield (trailing 12m)|q (continuous)|Dividend yield (USD)|Dividend (yield)|q (paid quarterly)|Dividend yield (annual)|Foreign rate (EUR)|q (foreign)|Dividend yield (not cash)|Dividend (cont.)"],
  ["BS", "q", "Dividendenrendite|Dividende (q)|Taux de dividende|Rentabilidad por dividendo|Rate (foreign)|Foreign interest rate|Foreign risk-free rate|Rate (q)|Rate (dividend)|divr|Annual dividend yield|Auslandszins|Taux étranger|Convenience yield|Continuous dividend yield|q@1Y"],
  ["BS", "q", "Dividend (%)|Div yield %|Dividend yield (trailing 12m, %)|Dividende in %|Dividend (% of spot)", 0.6, 0.006],
  ["BS", "q", "F@1Y", 100 * Math.exp(0.02)],
  ["BS", "q", "Cost of carry", 0.02],
  ["BS", "sigma", "Vol (30 day realised)|Vol (1M ATM)|Volatility (annualised)|Vol (from daily returns)|Vol (daily returns, annualised)|Volatility (daily data)|sigma (p.a.)|Vol (implied)|Vol (lognormal)|Volatility (std dev)|sigma (sqrt of variance)|Vol (252 days)|Vol (GARCH)|Volatility (σ)|Vol (log returns)|Vol (decimal)|Vol (annualised from monthly)|Volatility (%)|Vol (K)|Vol (25 delta)|Volatility (daily)"],
  ["BS", "sigma", "Volatilität|Implizite Volatilität|Volatilité|Volatilidad anual|Annualized volatility|Historical vol|ATM vol|30 day vol|Annual standard deviation|Volatilitet (sigma)|Stock volatility"],
  ["BS", "sigma", "Vol (%)|Volatilität (in %)|Volatilité (pour cent)|Volatilidad (por ciento)|Vol (vol points)|Annual vol %|Vol (30d, %)", 20],
  ["BS", "sigma", "sigma (squared)|sigma^2|σ²|Variance|sigma (variance)|Annual variance|Varianz|Variance (σ²)|Vol squared", 0.04],
  ["Heston", "v0", "v0 (variance)|v0 (vol squared)|v0 (vol^2)|v0 (20% vol)|v0 (from ATM vol)|v0 (calibrated)|v0 (σ0²)|Initial variance (v0)|Anfangsvarianz|Variance initiale|V(0)|v0 (annualised)|v0 (= 0.2^2)|v0 (vol = 20%)"],
  ["Heston", "v0", "v0 (vol)|v0 (as vol)|√v0|sqrt(v0)|sqrt_v0|v0^0.5|Initial vol|Initial volatility|v0 (Volatilität)|Initial vol (√v0)|v0 (sqrt)|Volatility (v0)", 0.2],
  ["Heston", "v0", "v0 (vol, %)|Initial vol (%)|v0 (vol pts)|√v0 (%)", 20],
  ["Heston", "v0", "Spot vol|Current volatility", 0.2],
  ["Heston", "v0", "Current vol (%)", 20],
  ["Heston", "xi", "eta (vol of vol)"],
  ["Merton", "muJ", "Mean of log jump"],
  ["Merton", "sigmaJ", "log_jump_std|Std dev of log jump"],
  ["Kou", "p", "Probability of up jump"],
  ["VG", "nu", "vov"],
  ["Heston", "v0", "v0 (%)", 4],
  ["Heston", "theta", "theta (long-run variance)|ThetaV|Long-term variance (θ)|theta (mean of variance)|vbar|v̄|Langfristige Varianz"],
  ["Heston", "theta", "theta (long-run vol)|√θ|Long-run vol|Long term volatility|sqrt(theta)", 0.25],
  ["Heston", "kappa", "kappa (mean reversion)|k|mr|Mean reversion (λ)|kappa (per year)|kappa (speed of vol mean reversion)|Rückkehr (kappa)|kappa (1/yr)"],
  ["Heston", "xi", "xi (vol of vol)|xi (vol of variance)|sigma (vol of vol)|SigmaV|vov|Vol of vol (%)|Vol of vol (σ)|Vol of vol (eta)|nu|Vol (xi)|xi (volatility)"],
  ["Heston", "xi", "Vol of vol (%)", 70],
  ["Heston", "rho", "rho (spot/vol)|RhoSV|Korrelation|Corrélation|Correlación|Correlation (%)|rho (negative)|Corr (S, v)"],
  ["Heston", "rho", "Correlation (%)", -65],
  ["Merton", "muJ", "mu|muJ (log)|meanLogJump|logMeanJump|Jump mean (log)|mu (jump)|Mean jump (log)|nu"],
  ["Merton", "muJ", "MeanJ|meanJump|muJ (relative)|Jump mean (arithmetic)", meanJump],
  ["Merton", "lambda", "JumpFreq|jumpIntensity|lambda (per year)|lambda (jumps a year)|Jumps per year|Rate (lambda)"],
  ["Merton", "sigmaJ", "JumpVol|jumpVolatility|Jump vol (log)|delta|Volatility (sigmaJ)"],
  ["Merton", "sigmaJ", "Jump variance|sigmaJ^2", 0.0625],
  ["Kou", "p", "p (up)|p (prob. of up jump)|p (up; 1-p is down)|p (%)"],
  ["Kou", "p", "p (down)|p_down|Probability (downward jump)|Down probability", 0.7],
  ["Kou", "eta2", "eta2 (down)|eta2 (1/mean down jump)|eta2 (inverse mean size)"],
  ["VG", "sigma", "sigma (Variance Gamma)|sigma (VG)"],
  ["VG", "theta", "theta (drift)|theta (skew)"],
  ["VG", "nu", "nu (variance rate)|nu (variance of the gamma clock)"],
];

/** These may be refused. Then the pair that the message ends with must give the clean price. */
// prettier-ignore
export const READ_OR_SETTLED: Spelling[] = [
  ["BS", "S0", "Spot (k)|Spot ($k)|Spot (kEUR)|Kurs (T€)|Spot (in k)|Spot (in 1,000)", 0.1],
  ["BS", "S0", "Spot ($m)|Spot (mm)", 0.0001],
  ["BS", "S0", "Koers|Price|Prezzo|sopt|Ref level"],
  ["BS", "S0", "Spot (000s)|Spot (in thousands)|Kurs (Tsd.)", 0.1],
  ["BS", "S0", "ln(S0)|log spot|Spot (log)", Math.log(100)],
  ["BS", "r", "Ränta|rtae|Domestic ccy|Cost of money|Tasso|Rente|Ccy2|Money market|Yield|r (%)|Zins (%)|Ränta (%)|Fit cost of capital|Book funding"],
  ["BS", "r", "Ränta|Tasso (%)|Stopa procentowa", 3],
  ["BS", "r", "Ränta|Tasso (%)|r (процент)|r (százalék)", 0.75, 0.0075],
  ["BS", "r", "r (daily)|Rate (per day)|Daily rate|Zins (täglich)", 0.03 / 365],
  ["BS", "r", "r (monthly)|Rate per month|Taux mensuel|Tasa mensual", 0.0025],
  ["BS", "r", "r (simple)|r (not continuous)|r (effective)|r (30/360)|r (linear)|r (discrete)|Rate (money market)|Zins (einfach)|Ränta (annually compounded)", annual],
  ["BS", "r", "Discount factor|r (discount factor)|DF|exp(-rT)|r (DF)", Math.exp(-0.03)],
  ["BS", "r", "1+r|r (gross)|Growth factor", 1 + annual],
  ["BS", "r", "Rate (semi-annual)|Rate (quarterly)|r-q|T-bill discount rate", 0.0302],
  ["BS", "sigma", "log sigma", 0.5],
  ["BS", "r", "r (real)|Real rate", 0.01],
  ["BS", "q", "Utdelning|Foreign ccy|divdend yield|Holding cost|Borrow|Yield|Carry|Repo|Base ccy"],
  ["BS", "q", "Dividend yield (quarterly)|q (per quarter)|Quarterly dividend yield", 0.0025],
  ["BS", "sigma", "Volatility (daily)|Daily vol|Vol (per day)|Vol (Tag)|Vol (1-day)|Vol (1 trading day)|Vol (1d)|Volatilität (täglich)|Tagesvolatilität|Volatilité quotidienne|Volatilidad diaria|sigma (dzienna)|Vol/day|Daily std dev (sigma)|Dagvolatiliteit (sigma)|volatilty (daily)", 0.2 / Math.sqrt(252)],
  ["BS", "sigma", "Vol (monthly)|Monthly volatility|Vol (per month)|Vol (month)|Vol (non-annualised)|Volatilité mensuelle|Vol (maandelijks)|sigma (havi)", 0.2 / Math.sqrt(12)],
  ["BS", "sigma", "Vol (weekly)|Vol (pro Woche)", 0.2 / Math.sqrt(52)],
  ["BS", "sigma", "Vol (daily, %)|Daily vol (%)", 20 / Math.sqrt(252)],
  ["BS", "sigma", "Daily variance|Variance (per day)", 0.04 / 252],
  ["BS", "sigma", "Vol (%)", 0.8, 0.8],
  ["BS", "sigma", "Vol (normal)|Normal vol|Vol (Bachelier)", 2],
  ["BS", "sigma", "Total vol|sigma (total)|σ√T|Total variance", 0.14],
  ["BS", "sigma", "Volatilitet|Zmienność", 20],
  ["Heston", "v0", "Startvola|vol0|sigma0|sig0|ATM vol|v0 (volatiliteit)|v0 (σ)|v0 (sd)|v0 (IV)|v0 (Standardabweichung)", 0.2],
  ["Heston", "v0", "Startvola (%)", 20],
  ["BS", "r", "Prime"],
  ["Heston", "v0", "Startvarians|v0 (initial vol)|Initial vol|sigma0"],
  ["Heston", "kappa", "Half-life|Half-life of variance (years)|kappa (half-life)|Mean reversion (half-life, years)", Math.LN2 / 1.5],
  ["Heston", "kappa", "kappa (per day)|kappa (daily)", 1.5 / 252],
  ["Heston", "kappa", "1/kappa|Mean reversion time|log(kappa)", 1 / 1.5],
  ["Heston", "xi", "eta|vol|gamma|omega|epsilon|zeta"],
  ["Heston", "xi", "xi^2|xi (squared)|sigma²", 0.49],
  ["Heston", "rho", "-rho|abs(rho)", 0.65],
  ["Merton", "muJ", "Jump size|Mean jump size|Avg jump|Expected jump|Jump mean (% change)", meanJump],
  ["Merton", "muJ", "Jump size|Sprunghöhe|a"],
  ["Merton", "lambda", "lambda (per day)|Jumps per day|Jump intensity (daily)", 0.5 / 252],
  ["Merton", "lambda", "Years between jumps|Mean time between jumps (years)|Years between jumps (lambda)|1/lambda|lambda (mean waiting time)", 2],
  ["Kou", "p", "1-p|q_down|P(down)|p (baisse)|Prob of fall|p (fall)", 0.7],
  ["Kou", "eta2", "1/eta2|eta2 (mean size)|Mean down jump|eta2 (average jump)", 0.2],
];

/** No pair makes these the clean sheet, so they must be refused. */
// prettier-ignore
export const REFUSED: Spelling[] = [
  ["BS", "r", "r (carry)|Rate (cost of carry)", 0.02],
  ["Heston", "xi", "xi (variance)", 0.25],
  ["Heston", "rho", "rho (R²)|rho (covariance)", 0.49],
  ["Heston", "kappa", "kappa (AR(1) coefficient)|kappa (autocorrelation)", 0.99],
  ["BS", "S0", "Spot (x10)|Spot (per 100)|Spot (/100)|Spot (10^3)|Spot (sqrt)|Spot (32nds)", 10],
  ["BS", "r", "r (x10)|r (×1000)|r (per fortnight)|r (per 6 months)|r (month)|r (mensile)|r (月)|r (r-q)|r (rT)|r (net of dividends)|Zins (pro Halbjahr)|Ränta (x10)", 0.015],
  ["BS", "sigma", "sigma (σ√T)|Vol (x sqrt(T))|Vol (2σ)|sigma (σ*σ)|Vol (halved)|Vol (per 10 days)|sigma (inverse)", 0.1],
  ["Heston", "kappa", "kappa (1/κ)|kappa (log)|kappa (days)|kappa (κθ)|kappa (kappa*theta)", 0.6],
  ["Heston", "rho", "rho (abs)|rho (squared)|rho (negative)|rho (-ρ)|rho (Fisher z)", 0.65],
  ["Merton", "muJ", "muJ (down)|muJ (1+k)|muJ (multiplier)", 0.9],
  ["Kou", "p", "p-value", 0.3],
  ["Merton", "sigmaJ", "Option delta", 0.25],
  ["Kou", "p", "p (1-p)|p (odds)", 0.7],
  ["BS", "q", "Dividend ($)|Dividend (USD)|Dividend|Div|Dividend per share|Cash dividend|DPS|Dividende (EUR)|Dividende je Aktie|Dividendo por acción|Dividend amount|Dividend (discrete)|Div (pts)|q ($)|Annual dividend|Next dividend|Dividend $|Dividende par action", 0.82],
  ["BS", "q", "Dividend ($)|Dividend (cash)|Dividend per share|Dividend (€)|Dividend (cents)|Dividend (kr)|Dividend (lump sum)|q (cash)|Dividend (GBp)|Dividend (CNY)", 0.12],
  ["BS", "q", "Dividend|q|Dividend yield", "$0.05"],
  ["Merton", "muJ", "mu (drift)|mu (expected return)|Drift", 0.08],
];

export const cases = (spellings: Spelling[]) =>
  spellings.flatMap(([model, quantity, labels, cell, clean]) =>
    labels.split("|").map((label) => {
      const value = cell ?? CLEAN[model][quantity];
      const truth = { ...CLEAN[model], [quantity]: clean ?? CLEAN[model][quantity] };
      const block = Object.entries(truth).map((row) =>
        row[0] === quantity ? [label, value] : row,
      );
      return { model, label, value, block, clean: Object.entries(truth) };
    }),
  );
