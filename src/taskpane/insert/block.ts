import { parameterBlock } from "../../sheet/params/block";
import { COMMON_FIELDS } from "../components/labels";
import type { Area, Layout, Value } from "../workbook/layout";
import { type Portable, unpack } from "../worker/portable";

/** The cells that formulas point at. */
export interface Inputs {
  model: Area;
  params: Area;
  /** The first free row. */
  end: number;
  /** Adds a labelled value beneath. */
  add(label: string, value: Value, description?: string): Area;
}

/** Writes the model's name and its parameter block from `row` down, in the first three columns. */
export function writeInputs(layout: Layout, row: number, set: Portable): Inputs {
  const underlying = unpack(set);
  const block = parameterBlock(underlying);
  layout.value(row, 0, "model", "heading");
  const inputs: Inputs = {
    model: layout.value(row, 1, underlying.model.name, "heading"),
    params: { ...layout.values(row + 1, 0, block), columns: 2 },
    end: row + 1 + block.length,
    add(label, value, description = COMMON_FIELDS[label].description) {
      return {
        ...layout.values(inputs.end++, 0, [[label, value, description]]),
        column: 1,
        columns: 1,
      };
    },
  };
  return inputs;
}
