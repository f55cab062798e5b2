import { readModel } from "../../sheet/text/model";
import { PRESETS } from "../compare/presets";
import type { Value } from "../workbook/layout";

/** The paper's cases as a desk would keep them: a set a row, with mixed models. */
export function sampleTable(): Value[][] {
  const labels = [...new Set(PRESETS.flatMap(({ inputs }) => Object.keys(inputs)))];
  return [
    ["name", "model", "description", "cumulant order", ...labels],
    ...PRESETS.map(({ name, modelName, cumulantOrder, inputs }) => [
      name,
      modelName,
      readModel(modelName).description,
      cumulantOrder ?? "",
      ...labels.map((label) => inputs[label] ?? ""),
    ]),
  ];
}
