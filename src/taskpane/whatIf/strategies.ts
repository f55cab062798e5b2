/** One position as typed. */
export interface Leg {
  quantity: string;
  type: string;
  strike: string;
  maturity: string;
}

export const LEG_TYPES = [
  "call",
  "put",
  "stock",
  "digital call",
  "digital put",
  "American call",
  "American put",
];

/** One listed contract's worth. */
const LOT = 100;
const TENOR = "3M";

type Template = readonly [lots: number, type: string, moneyness?: number];

const TEMPLATES: Record<string, readonly Template[]> = {
  "Call spread": [
    [1, "call", 1],
    [-1, "call", 1.1],
  ],
  "Put spread": [
    [1, "put", 1],
    [-1, "put", 0.9],
  ],
  Straddle: [
    [1, "call", 1],
    [1, "put", 1],
  ],
  Collar: [
    [1, "stock"],
    [1, "put", 0.9],
    [-1, "call", 1.1],
  ],
};

export const STRATEGIES = Object.keys(TEMPLATES);

/** A round strike near a level, as an exchange would list it. */
function strikeNear(level: number): string {
  const step = 10 ** Math.floor(Math.log10(level / 50));
  return String(Number((step * Math.round(level / step)).toPrecision(6)));
}

export function legOf([lots, type, moneyness]: Template, spot: number): Leg {
  const quantity = String(LOT * lots);
  if (moneyness === undefined) return { quantity, type, strike: "", maturity: "" };
  return { quantity, type, strike: strikeNear(moneyness * spot), maturity: TENOR };
}

export function legsOf(strategy: string, spot: number): Leg[] {
  return TEMPLATES[strategy].map((template) => legOf(template, spot));
}

/** The legs as a blotter. */
export function blotterOf(legs: readonly Leg[]): string[][] {
  const rows = legs.map(({ quantity, type, strike, maturity }, index) => {
    const terms = type === "stock" ? ["", ""] : [strike, maturity];
    return [`Leg ${index + 1}`, type, ...terms, quantity];
  });
  return [["name", "type", "K", "T", "quantity"], ...rows];
}
