import { type Pair, pairsText } from "../../sheet/text/pairs";

/** Calibrate's form as typed. An empty field is left out. */
export interface FitForm {
  model: string;
  /** By the labels of `params`. */
  market: Record<string, string>;
  /** By the names of the options. */
  options: Record<string, string>;
}

function filled(fields: Record<string, string>): [string, string][] {
  return Object.entries(fields).filter(([, text]) => text.trim() !== "");
}

function textOf(fields: Record<string, string>): string {
  return filled(fields)
    .map(([name, text]) => `${name}=${text.trim()}`)
    .join("; ");
}

/** The form as CALIBRATE's `params`, so that the pane and the formula it writes read the same. */
export function paramsText({ market }: FitForm): string {
  return textOf(market);
}

export function optionsText({ options }: FitForm, pairs: readonly Pair[]): string {
  return [textOf(options), pairsText(pairs)].filter(Boolean).join("; ");
}
