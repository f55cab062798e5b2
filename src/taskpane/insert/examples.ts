import { greekNames } from "../../core/european/greeks";
import { SAMPLE_SET } from "../calibrate/sample";
import { sampleTable } from "../check/sample";
import { type Area, Layout, type Value } from "../workbook/layout";
import { unpack } from "../worker/portable";
import { type Inputs, writeInputs } from "./block";

export interface Example {
  title: string;
  description: string;
  /** `quotes` gives the synthetic quotes, which take some pricing. */
  build(quotes: () => Promise<Value[][]>): Layout | Promise<Layout>;
}

const STRIKES = [80, 90, 100, 110, 120];
const TENORS = ["1M", "3M", "6M", "1Y", "2Y"];
/** The column where results start, clear of the block's descriptions. */
const RIGHT = 4;
const BLOCK_WIDTHS = [70, 70, 230, 16];

const down = (values: Value[]): Value[][] => values.map((value) => [value]);

function sheet(name: string, title: string, note: string, widths: number[]): Layout {
  const layout = new Layout(name, widths);
  layout.value(0, 0, title, "title");
  layout.value(1, 0, note);
  return layout;
}

function sheetWithInputs(name: string, title: string, note: string): [Layout, Inputs] {
  const layout = sheet(name, title, note, [...BLOCK_WIDTHS, ...Array<number>(12).fill(68)]);
  return [layout, writeInputs(layout, 3, SAMPLE_SET)];
}

/** Writes a captioned grid's two edges, and gives them and the cells between. */
function frame(
  layout: Layout,
  row: number,
  caption: string,
  side: Value[],
  top: Value[],
): Record<"side" | "top" | "body", Area> {
  layout.value(row, RIGHT, caption, "heading");
  return {
    top: layout.values(row + 1, RIGHT + 1, [top], "heading"),
    side: layout.values(row + 2, RIGHT, down(side), "heading"),
    body: { row: row + 2, column: RIGHT + 1, rows: side.length, columns: top.length },
  };
}

function pricing(): Layout {
  const [layout, inputs] = sheetWithInputs(
    "COS pricing",
    "Pricing",
    "Change any input. Every price stays within eps.",
  );
  const set = [inputs.model, inputs.params];
  const option = [inputs.add("K", 100), inputs.add("T", "6M")];
  const tolerance = inputs.add("eps", 1e-8);
  for (const [index, [label, name]] of [
    ["put", "PUT"],
    ["call", "CALLPRICE"],
  ].entries()) {
    const row = inputs.end + 1 + index;
    layout.value(row, 0, label, "heading");
    layout.formula({ row, column: 1 }, name, [...set, ...option, tolerance]);
  }

  const calls = frame(layout, 3, "Calls: strikes down, maturities across", STRIKES, TENORS);
  layout.formula(calls.body, "CALLPRICE", [...set, calls.side, calls.top, tolerance]);
  const smile = frame(layout, 11, "Implied volatilities", STRIKES, TENORS);
  layout.formula(smile.body, "SMILE", [...set, smile.side, smile.top], "percent");

  layout.value(19, RIGHT, "A blotter", "heading");
  layout.values(20, RIGHT, [["type", "K", "T", "price"]], "heading");
  const trades = layout.values(21, RIGHT, [
    ["put", 95, "3M"],
    ["call", 105, "1Y"],
    ["digitalput", 90, "6M"],
    ["digitalcall", 100, "2W"],
  ]);
  const [types, strikes, maturities, prices] = columnsOf(trades, 4);
  layout.formula(prices, "PRICE", [types, ...set, strikes, maturities, tolerance]);
  return layout;
}

/** The first `count` columns from the area's left edge, each as tall as the area. */
function columnsOf(area: Area, count: number): Area[] {
  return Array.from({ length: count }, (_, index) => ({
    ...area,
    column: area.column + index,
    columns: 1,
  }));
}

function greeks(): Layout {
  const [layout, inputs] = sheetWithInputs(
    "COS Greeks",
    "Greeks",
    "Plain derivatives: theta is per year, and rho and vega are per unit.",
  );
  const type = inputs.add("type", "put", "put, call, digitalput or digitalcall");
  const maturity = inputs.add("T", "6M");
  layout.value(3, RIGHT, "K", "heading");
  const strikes = layout.values(4, RIGHT, down(STRIKES), "heading");
  const columns = greekNames(unpack(SAMPLE_SET).model).length;
  const table = { row: 3, column: RIGHT + 1, rows: 1 + STRIKES.length, columns };
  layout.formula(table, "GREEKS", [type, inputs.model, inputs.params, strikes, maturity]);
  layout.style({ ...table, rows: 1 }, "heading");
  return layout;
}

function whatIf(): Layout {
  const [layout, inputs] = sheetWithInputs(
    "COS what-if",
    "What if",
    "Each grid is one formula. Change its edges or any input.",
  );
  const base = [inputs.model, inputs.params, inputs.add("K", 95), inputs.add("T", "6M")];
  const prices = frame(
    layout,
    3,
    "Put: xi down, rho across",
    [0.2, 0.4, 0.7, 1, 1.5],
    [-0.9, -0.65, -0.3, 0, 0.3],
  );
  layout.formula(prices.body, "WHATIF", ["put", ...base, "xi", prices.side, "rho", prices.top]);
  const deltas = frame(layout, 11, "Put delta: S0 down, T across", STRIKES, TENORS);
  layout.formula(deltas.body, "WHATIF", ["put delta", ...base, "S0", deltas.side, "T", deltas.top]);
  return layout;
}

function earlyExercise(): Layout {
  const [layout, inputs] = sheetWithInputs(
    "COS early exercise",
    "Early exercise and barriers",
    'Add the option "show=details" to a formula for one option to see its error and its boundary.',
  );
  const set = [inputs.model, inputs.params];
  const maturity = inputs.add("T", "6M");
  const dates = inputs.add("dates", "1M", "A step, a count or a list of dates");
  const level = inputs.add("lower", 75, "The put is knocked out at or below it");
  const kinds = ["Knock-out", "European", "Bermudan", "American"];
  const { side, body } = frame(layout, 3, "Puts by strike", STRIKES, kinds);
  const option = [...set, side, maturity];
  const [knockOut, european, bermudan, american] = columnsOf(body, kinds.length);
  layout.formula(knockOut, "BARRIER", ["down-and-out put", ...option, level, "", dates]);
  layout.formula(european, "PUT", option);
  layout.formula(bermudan, "BERMUDAN", ["put", ...option, dates]);
  layout.formula(american, "AMERICAN", ["put", ...option]);
  return layout;
}

function checking(): Layout {
  const table = sampleTable();
  const note = "The cases of Junike and Pankrashkin (2022). One formula audits them all, below.";
  const layout = sheet("COS checking", "Checking parameter sets", note, [110, 60, 540, 80]);
  const sets = layout.values(3, 0, table);
  layout.style({ ...sets, rows: 1 }, "heading");
  const audit = { ...sets, row: sets.row + sets.rows + 1 };
  layout.formula(audit, "CHECK", ["", sets]);
  layout.style({ ...audit, rows: 1 }, "heading");
  return layout;
}

async function calibration(synthetic: () => Promise<Value[][]>): Promise<Layout> {
  const { modelName, values, spot, rate, dividendYield } = SAMPLE_SET;
  const { parameters } = unpack(SAMPLE_SET).model;
  const origin = parameters.map(({ name }, index) => `${name} ${values[index]}`).join(", ");
  const note = `Synthetic quotes, not market data: ${modelName} with ${origin}, rounded.`;
  const layout = sheet(
    "COS calibration",
    "Calibration on synthetic quotes",
    note,
    [80, 80, 24, 56, 56, 56, 64],
  );
  layout.value(3, 0, "model", "heading");
  const model = layout.value(3, 1, modelName, "heading");
  const market = layout.values(4, 0, [
    ["S0", spot],
    ["r", rate],
    ["q", dividendYield],
  ]);

  const quotes = layout.values(3, 3, await synthetic());
  layout.value(3, 6, "fitted vol");
  layout.style({ ...quotes, rows: 1, columns: 4 }, "heading");
  const [strikes, maturities, quoted, fitted] = columnsOf(
    { ...quotes, row: 4, rows: quotes.rows - 1 },
    4,
  );
  layout.style(quoted, "percent");

  layout.value(8, 0, "Fit", "heading");
  const fit = layout.formula({ row: 9, column: 0, rows: 15, columns: 2 }, "CALIBRATE", [
    model,
    quotes,
    market,
  ]);
  layout.formula(fitted, "SMILE", [model, fit, strikes, maturities], "percent");
  return layout;
}

export const EXAMPLES: readonly Example[] = [
  { title: "Pricing", description: "One option, a surface and a blotter", build: pricing },
  { title: "Greeks", description: "Every sensitivity, across strikes", build: greeks },
  { title: "What-if", description: "Two-way grids of a price and a delta", build: whatIf },
  {
    title: "Early exercise",
    description: "American, Bermudan and barrier puts",
    build: earlyExercise,
  },
  { title: "Checking", description: "An audit of the paper's cases", build: checking },
  { title: "Calibration", description: "A fit to synthetic quotes", build: calibration },
];
