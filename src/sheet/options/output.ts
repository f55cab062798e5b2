import { greekNames } from "../../core/european/greeks";
import type { Model } from "../../core/models/model";
import { OPTION_TYPES, type OptionType } from "../../core/option";
import { Refusal } from "../../core/refusal";
import { quoteRoleOf, roleOf } from "../layout/vocabulary";
import { describe } from "../text/cell";
import { labelOf } from "../text/label";
import { nearest } from "../text/nearest";
import { typeNamed } from "../text/optionType";
import { singleCell } from "../text/single";

/** What WHATIF tabulates: the implied volatility, or one of a type's Greeks, the price among them. */
export type Output = "vol" | { readonly type: OptionType; readonly greek: string };

function greekNamed(key: string, model: Model, junike: boolean): string | undefined {
  const name = key.startsWith("d/") ? `d/${roleOf(labelOf(key.slice(2)), model, junike)}` : key;
  return greekNames(model).find((greek) => greek === (name || "price"));
}

export function readOutput(argument: unknown, model: Model, junike: boolean): Output {
  const cell = singleCell(argument, "output");
  const label = labelOf(typeof cell === "string" ? cell : "");
  if (quoteRoleOf(label) === "vol" && label.key !== "sigma") return "vol";
  // Keys have no spaces, so try each place where the type may end.
  for (let end = label.key.length; end > 0; end--) {
    const [head, tail] = [label.key.slice(0, end), label.key.slice(end)];
    const type = typeNamed(head);
    const greek = type && greekNamed(tail, model, junike);
    if (type && greek && !/\(/.test(label.text.replace(/\(0\)/, ""))) return { type, greek };
  }
  const outputs = OPTION_TYPES.flatMap((type) => [
    type,
    ...greekNames(model).map((greek) => `${type} ${greek}`),
  ]);
  const guess =
    label.key === "" ? "" : ` Did you mean ${nearest(label.text, ["vol", ...outputs])}?`;
  throw new Refusal(
    `output is ${describe(cell)}.${guess} It must be a type such as put, or vol, ` +
      'or a type and a Greek such as "put delta".',
  );
}
