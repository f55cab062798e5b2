import type { Calibration } from "../../core/calibration/fit";
import type { Job } from "../../core/job";
import type { Context, Grid, Result } from "../../sheet/cells/cells";
import { readOptions } from "../../sheet/options/options";
import { type BlockRow, parameterBlock } from "../../sheet/params/block";
import { fitQuotes, fitReport } from "../../sheet/quotes/fit";
import { Source } from "../../sheet/quotes/source";
import { readModel } from "../../sheet/text/model";
import { type Opening, openingOf } from "../compare/draft";

/** Calibrate's form as typed. */
export interface FitForm {
  model: string;
  objective: string;
  /** By the labels of `params`. An empty one is left out. */
  market: Record<string, string>;
}

export interface Smile {
  maturity: number;
  /** In order of strike. */
  points: { strike: number; market: number; model: number }[];
}

export interface Fitted {
  modelName: string;
  objective: "vol" | "price";
  calibration: Calibration;
  /** The market and the fitted parameters. */
  block: BlockRow[];
  smiles: Smile[];
  /** What CALIBRATE would spill. */
  report: Result;
  /** The fit on one of its own options. */
  opening: Opening;
}

export function* fit(context: Context, table: Grid, form: FitForm): Job<Fitted> {
  const market = Object.entries(form.market).filter(([, text]) => text.trim() !== "");
  const source = yield* Source.of(table, "quotes", readOptions(`objective=${form.objective}`));
  const result = yield* fitQuotes(context, readModel(form.model), source, market);
  const { underlying, screening, calibration, objective } = result;
  const { quotes } = screening;

  const byMaturity = new Map<number, Smile>();
  for (const { index, marketVolatility, modelVolatility } of calibration.fitted) {
    const { strike, maturity } = quotes[index];
    const smile = byMaturity.get(maturity) ?? { maturity, points: [] };
    smile.points.push({ strike, market: marketVolatility, model: modelVolatility });
    byMaturity.set(maturity, smile);
  }
  const smiles = [...byMaturity.values()].sort((a, b) => a.maturity - b.maturity);
  for (const { points } of smiles) points.sort((a, b) => a.strike - b.strike);

  // The shortest maturity has the heaviest tails, so its at-the-money quote tests a range hardest.
  const [quote] = calibration.fitted
    .map(({ index }) => quotes[index])
    .sort(
      (a, b) =>
        a.maturity - b.maturity ||
        Math.abs(a.strike - underlying.spot) - Math.abs(b.strike - underlying.spot),
    );
  const modelName = underlying.model.name;
  const opening = openingOf(`${modelName} fit`, underlying, { K: quote.strike, T: quote.maturity });
  return {
    modelName,
    objective,
    calibration,
    block: parameterBlock(underlying),
    smiles,
    report: fitReport(result),
    opening,
  };
}
