import { FURTHER_GREEKS, greekNames } from "../../core/european/greeks";
import type { Model } from "../../core/models/model";
import { OPTION_TYPES } from "../../core/option";
import { Refusal } from "../../core/refusal";
import { quoteRoleOf, roleOf } from "../layout/labels/vocabulary";
import { describe } from "../text/cell";
import { labelOf } from "../text/label";
import { nearest } from "../text/nearest";
import { type PricedType, pricedTypeNamed } from "../text/pathType";
import { singleCell } from "../text/single";

/** What WHATIF tabulates: the implied volatility, or one of a type's Greeks, the price among them. */
export type Output = "vol" | { readonly type: PricedType; readonly greek: string };

const greeksOf = (model: Model): string[] => [...greekNames(model), ...FURTHER_GREEKS];

/** The Greek that a label's key names. An empty key is the price. */
export function greekNamed(key: string, model: Model, junike: boolean): string | undefined {
  const name = key.startsWith("d/") ? `d/${roleOf(labelOf(key.slice(2)), model, junike)}` : key;
  return greeksOf(model).find((greek) => greek === (name || "price"));
}

export function readOutput(argument: unknown, model: Model, junike: boolean): Output {
  const cell = singleCell(argument, "output");
  const text = typeof cell === "string" ? cell : "";
  const label = labelOf(text.replace(/\((american)\)/i, " $1 "));
  if (quoteRoleOf(label) === "vol" && label.key !== "sigma") return "vol";
  // Keys have no spaces, so try each place where the type may end.
  for (let end = label.key.length; end > 0; end--) {
    const [head, tail] = [label.key.slice(0, end), label.key.slice(end)];
    const type = pricedTypeNamed(head);
    const greek = type && greekNamed(tail, model, junike);
    if (type && greek && !/\(/.test(label.text.replace(/\(0\)/, ""))) return { type, greek };
  }
  const outputs = [...OPTION_TYPES, "american put", "american call"].flatMap((type) => [
    type,
    ...greeksOf(model).map((greek) => `${type} ${greek}`),
  ]);
  const guess =
    label.key === "" ? "" : ` Did you mean ${nearest(label.text, ["vol", ...outputs])}?`;
  throw new Refusal(
    `output is ${describe(cell)}.${guess} It must be a type such as put, or vol, ` +
      'or a type and a Greek such as "put delta".',
  );
}
