import type { Model } from "../../../core/models/model";
import type { Measure, Measures, Words } from "./words";

/** What a sheet of parameter sets may have besides the market, the option and the model. */
export const SHEET_WORDS: Words = {
  model: "model name, model type, Modell, modele, modelo",
  eps: "epsilon, tolerance, tol, error tolerance",
  order: "cumulant order, cumulants, nc",
  L: "half-width, range L",
  lower: "lower bound, lower limit, range lower",
  upper: "upper bound, upper limit, range upper",
  "cost of carry": "~cost of carry b, ~cost of carry rate",
  K: "~put strike, ~call strike, ~strike rate",
  T: "~time, ~Zeit, ~temps, ~tiempo",
  S0: "~underlying, ~stock, ~Basiswert, ~sous-jacent, ~subyacente",
  "valuation date": "~settle",
};

/** Spellings beside those that the models declare, by the name of a parameter. */
const PARAMETER_WORDS: Words = {
  sigma:
    "~ivol, selected volatility, vol at strike, Volatilitat, Volatilitaet, Vola, volatilite, volatilidad, ~std dev, ~std deviation, ~standard deviation, ~stdev, " +
    "~std dev of returns, ~standard deviation of returns",
  "sigma (variance)":
    "~variance, ~variance of returns, ~variance of annual returns, ~sigma2, ~Varianz, ~varianza",
  "sigma (daily)": "~Tagesvolatilitat, ~Tagesvola",
  lambda:
    "JumpFreq, ~jumps per year, ~arrival rate, ~lamb, ~lambd, ~lmbda, Sprungintensitat, " +
    "intensite des sauts, intensidad de saltos, ~intensite, ~intensidad",
  muJ: "log mean jump, ~mean of log jump, ~mean of log jumps, ~mean of log jump size, ~mean log jump size, ~nu, ~jump mu",
  "muJ (unclear)":
    "~jump size, ~mean jump size, ~average jump size, ~average jump, ~Sprunghohe, ~mittlere Sprunghohe",
  meanJump: "MeanJ, ~kbar, ~mean percentage jump",
  sigmaJ:
    "log jump volatility, ~log jump vol, ~log jump std, ~log jump sd, ~std log jump, ~std dev of log jump, ~std of log jump, ~std dev of log jump size, ~jump std dev, ~delta, ~jump sigma, ~jump stdev, ~sigJ, Sprungvolatilitat",
  "sigmaJ (variance)": "~jump variance, ~variance of log jump, ~log jump variance",
  "lambda (monthly)": "~jumps per month",
  "lambda (daily)": "~jumps per day",
  "lambda (inverse)":
    "~1/lambda, ~time between jumps, ~mean time between jumps, ~average time between jumps, ~years between jumps, ~mean years between jumps",
  "eta1 (inverse)": "~1/eta1",
  "eta2 (inverse)": "~1/eta2",
  nu: "~vov",
  p:
    "~p u, ~prob up, ~prob of up jump, ~probability of up jump, ~probability of an up jump, " +
    "~probability of upward jump, ~probability of an upward jump, ~up jump probability",
  "p (down)":
    "~probability of down jump, ~down jump probability, ~p down, ~down probability, ~probability down",
};

const HESTON_WORDS: Words = {
  eta: "",
  v0: "~variance, ~initial var, Anfangsvarianz, ~aktuelle Varianz, ~Startvarianz, variance initiale, varianza inicial",
  "v0 (vol)":
    "~initial vol, ~initial volatility, ~sigma0, ~vol0, ~spot vol, ~spot volatility, ~current vol, ~current volatility, " +
    "~instantaneous vol, ~instantaneous volatility, ~Anfangsvolatilitat, ~volatilite initiale, " +
    "~volatilidad inicial",
  kappa:
    "mr, ~kappaV, ~reversion rate, ~rate of mean reversion, ~lambda, ~Ruckkehrgeschwindigkeit, " +
    "~Mean-Reversion-Geschwindigkeit, vitesse de retour a la moyenne, ~vitesse de retour, " +
    "velocidad de reversion, ~velocidad de reversion a la media",
  "kappa (half-life)": "~half-life, ~half-life of variance, ~variance half-life, ~half-life of vol",
  theta:
    "ThetaV, ~vT, ~vinf, ~ubar, ~long variance, ~long-run mean, ~long-term mean, " +
    "~long-run average variance, ~long-term average variance, ~variance long terme, " +
    "langfristige Varianz, Langfristvarianz, variance de long terme, variance a long terme, " +
    "varianza a largo plazo, varianza de largo plazo",
  "theta (vol)":
    "~long-run vol, ~long-run volatility, ~long-term vol, ~long-term volatility, " +
    "~langfristige Volatilitat, ~volatilite de long terme, ~volatilidad a largo plazo",
  xi:
    "~vol of var, ~nu, ~gamma, ~Vol der Vol, ~Volatilitat der Varianz, ~vol de vol, ~vol de la vol, " +
    "~Volatilitat der Volatilitat, ~volatilite de la volatilite, ~volatilidad de la volatilidad, ~volatilidad de la varianza, ~volatilite de la variance",
  rho: "RhoSV, ~spot/vol correlation, ~spot/vol corr, ~correlation coefficient, Korrelation, correlacion",
};

const PARAMETER_MEASURES: Readonly<Record<string, Measure>> = {
  lambda: "frequency",
  muJ: "jump",
  meanJump: "jump",
  sigma: "volatility",
  sigmaJ: "volatility",
  theta: "skew",
  beta: "skew",
  p: "probability",
  eta1: "decay",
  eta2: "decay",
  "cost of carry": "rate",
};
const HESTON_MEASURES: Measures = {
  v0: "variance",
  theta: "variance",
  kappa: "frequency",
  xi: "vol of vol",
  rho: "correlation",
};

/** Whether authors disagree on this model's eta and theta: Heston, and what builds on it. */
export function hasHestonLetters(model: Model): boolean {
  return ["theta", "xi"].every((name) => model.parameters.some((each) => each.name === name));
}

export function wordsOf(model: Model): Words[] {
  const named = model.parameters.flatMap((each) => [each, each.substitute ?? []].flat());
  const isOwn = (target: string): boolean =>
    named.some(({ name }) => name === target.split(" ")[0]);
  return [
    Object.fromEntries(named.map(({ name, aliases }) => [name, aliases.join(", ")])),
    Object.fromEntries(Object.entries(PARAMETER_WORDS).filter(([target]) => isOwn(target))),
    hasHestonLetters(model) ? HESTON_WORDS : {},
  ];
}

export function measuresOf(model: Model | undefined): Measures {
  return { ...PARAMETER_MEASURES, ...(model && hasHestonLetters(model) && HESTON_MEASURES) };
}
