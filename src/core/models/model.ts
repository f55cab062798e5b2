import type { Law } from "./law";

/** Where calibration looks for a parameter, and the scale on which it steps. */
export interface SearchInterval {
  readonly lower: number;
  readonly upper: number;
  /** "square" suits a parameter that prices depend on through its square. */
  readonly scale: "linear" | "log" | "square";
}

export interface Parameter {
  readonly name: string;
  /** Other labels for it, Greek letters spelled in Latin. */
  readonly aliases: readonly string[];
  readonly description: string;
  readonly example: number;
  readonly search: SearchInterval;
  /** Its value when absent. Without one the parameter is required. */
  readonly omitted?: number;
  /** A volatility, so a value such as 20 is probably a percentage. */
  readonly isVolatility?: boolean;
  /** Another quantity that may be given instead; `values` holds the other parameters. */
  readonly substitute?: {
    readonly name: string;
    readonly aliases: readonly string[];
    convert(value: number, values: readonly number[]): number;
  };
}

/** `values` are always in the order of `parameters`. */
export interface Model {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly parameters: readonly Parameter[];
  /** Why these finite values are outside the domain, at this maturity if one is given. */
  violation(values: readonly number[], maturity?: number): string | undefined;
  /** What is valid but worth knowing. */
  warnings?(values: readonly number[]): string[];
  law(values: readonly number[], maturity: number): Law;
  /** Starting points for calibration, best first, given the at-the-money implied variance. */
  starts(variance: number): number[][];
}

/** The parameter sigma, which most models have. */
export function volatility(
  description: string,
  example: number,
  aliases: string[] = [],
): Parameter {
  return {
    name: "sigma",
    aliases: ["vol", "volatility", "sig", "diffusion vol", "diffusion volatility", ...aliases],
    description,
    example,
    search: { lower: 1e-3, upper: 5, scale: "log" },
    isVolatility: true,
  };
}
