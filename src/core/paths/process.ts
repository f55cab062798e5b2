import { bates } from "../models/bates";
import { blackScholes } from "../models/blackScholes";
import { cgmy } from "../models/cgmy";
import { heston } from "../models/heston";
import { kou } from "../models/kou";
import type { Law } from "../models/law";
import { merton } from "../models/merton";
import type { Model } from "../models/model";
import { normalInverseGaussian } from "../models/normalInverseGaussian";
import type { Underlying } from "../models/underlying";
import { varianceGamma } from "../models/varianceGamma";
import { Refusal } from "../refusal";
import type { Numeraire } from "./claim";

/** dv = (pull - kappa v) dt + xi sqrt(v) dW. In shares, kappa may be negative. */
export interface Variance {
  readonly v0: number;
  readonly pull: number;
  readonly kappa: number;
  readonly xi: number;
  readonly rho: number;
}

/** How x moves under a numeraire: by a Levy process, and in Heston and Bates by their variance. */
export interface Process {
  /** The Levy part's law over one year. */
  readonly levy: Law;
  readonly variance?: Variance;
  /** k(s) of the whole process at a time, for real s, and about its variance there. */
  momentsAt(time: number): Pick<Law, "realExponent" | "spread">;
}

type Values = readonly number[];

/** The parameters whose exponent is k(1 - z): each Levy family is closed under that change. */
const IN_SHARES = new Map<Model, (values: Values) => Values>([
  [blackScholes, (values) => values],
  [
    merton,
    ([sigma, lambda, muJ, sigmaJ]) => {
      const variance = sigmaJ * sigmaJ;
      return [sigma, lambda * Math.exp(muJ + variance / 2), -muJ - variance, sigmaJ];
    },
  ],
  [
    kou,
    ([sigma, lambda, p, eta1, eta2]) => {
      const [down, up] = [(p * eta1) / (eta1 - 1), ((1 - p) * eta2) / (eta2 + 1)];
      return [sigma, lambda * (down + up), up / (down + up), eta2 + 1, eta1 - 1];
    },
  ],
  [
    varianceGamma,
    ([sigma, theta, nu]) => {
      const room = 1 - theta * nu - (sigma * sigma * nu) / 2;
      return [sigma / Math.sqrt(room), -(theta + sigma * sigma) / room, nu];
    },
  ],
  [normalInverseGaussian, ([alpha, beta, delta]) => [alpha, -beta - 1, delta]],
  [cgmy, ([C, G, M, Y, sigma]) => [C, M - 1, G + 1, Y, sigma]],
]);

function hasVariance(model: Model): boolean {
  return model === heston || model === bates;
}

export function checkProcess(model: Model): void {
  if (hasVariance(model) || IN_SHARES.has(model)) return;
  throw new Refusal(
    `model is ${model.name}, which is a distribution at T and not a process, so it has no early exercise or barriers. Use another model, such as VG.`,
  );
}

function levyLaw(model: Model, values: Values, numeraire: Numeraire): Law {
  const changed = numeraire === "shares" ? IN_SHARES.get(model)?.(values) : undefined;
  return model.law(changed ?? values, 1);
}

export function processOf({ model, values }: Underlying, numeraire: Numeraire): Process {
  checkProcess(model);
  if (!hasVariance(model)) {
    const levy = levyLaw(model, values, numeraire);
    return {
      levy,
      momentsAt: (time) => ({
        realExponent: (s) => time * levy.realExponent(s),
        spread: time * levy.spread,
      }),
    };
  }
  const [v0, kappa, theta, xi, rho, lambda = 0, muJ = 0, sigmaJ = 0] = values;
  const inCash = numeraire === "cash";
  return {
    levy: levyLaw(merton, [0, lambda, muJ, sigmaJ], numeraire),
    variance: {
      v0,
      pull: kappa * theta,
      kappa: inCash ? kappa : kappa - rho * xi,
      xi,
      rho: inCash ? rho : -rho,
    },
    momentsAt(time) {
      const law = model.law(values, time);
      return { realExponent: (s) => law.realExponent(inCash ? s : 1 - s), spread: law.spread };
    },
  };
}
