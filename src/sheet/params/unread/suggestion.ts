import type { Model, Parameter } from "../../../core/models/model";
import { restated } from "../../layout/labels/advice";
import { alterationOf } from "../../layout/labels/alterations";
import { isOfAQuantity, type Lexicon } from "../../layout/labels/lexicon";
import { numbersIn } from "../../layout/values/column";
import { sizesOf } from "../../layout/values/sizes";
import { keyOf, type Label } from "../../text/label";
import { listOf, slipsBetween } from "../../text/nearest";
import { numberIn } from "../../text/number";
import { qualifiersIn } from "../../text/qualifiers";
import { ASPECTS } from "../../text/scan";
import type { Bound } from "../binding";

/** The end of a refusal: when its pair is right, and the pair's right side. */
export interface Suggestion {
  readonly condition: string;
  readonly quantity: string;
}

/** Quantities that sheets hardly ever give in another form, as they do a half-life for kappa. */
const PLAIN = ["S0", "K", "r", "sigma", "v0", "theta", "xi", "rho"];

/** Whether a label may be a misspelling of an optional parameter, such as CGMY's sigma. */
export function isNearOptional({ key }: Label, { name, aliases }: Parameter): boolean {
  return [name, ...aliases]
    .map(keyOf)
    .some(
      (valid) => key.includes(valid) || slipsBetween(key, valid) <= Math.max(1, valid.length / 3),
    );
}

/** The spelling of an absent quantity that a label is a slip or two of the hand away from. */
function nearSpelling(
  label: Label,
  absent: readonly string[],
  lexicon: Lexicon,
): string | undefined {
  let best = { spelling: undefined as string | undefined, slips: Infinity };
  for (const { spelling, quantity } of lexicon.spellings()) {
    const valid = keyOf(spelling);
    if (!absent.includes(quantity) || spelling.startsWith("~") || valid.length < 3) continue;
    // One more word is no slip: "Up-jump intensity".
    if (label.words.slice(1).join("") === valid) continue;
    // Nor is a missing digit, which may be any.
    if (/^eta\d$/.test(valid) && !/\d/.test(label.key)) continue;
    const slips = slipsBetween(label.key, valid);
    if (slips <= (valid.length < 12 ? 1 : 2) && slips < best.slips) best = { spelling, slips };
  }
  return best.spelling;
}

/** The absent price or vol that a label ends with, after words that only say of what: "Brent forward". */
function lastWords(
  { words }: Label,
  absent: readonly string[],
  lexicon: Lexicon,
): string | undefined {
  for (let start = 1; start < words.length; start++) {
    const [lead, rest] = [words.slice(0, start), words.slice(start)].map((part) => part.join(" "));
    const { quantity = "" } = lexicon.meaningOf(rest);
    if (!/^(S0|F|K|sigma)$/.test(quantity) || rest.length < 3) continue;
    const said = qualifiersIn(lead, "label");
    const isPlain = !isOfAQuantity(lead) && !ASPECTS.some((aspect) => said[aspect]);
    return isPlain && absent.includes(quantity === "F" ? "S0" : quantity) ? quantity : undefined;
  }
  return undefined;
}

/**
 * A pair is spelled out only where the label or the elimination leaves one quantity, and the values
 * are usual for it. Otherwise following it could give a wrong price, so its right side is left open.
 */
export function suggestionFor(
  { field: { label, remarks }, cells }: Bound,
  absent: readonly string[],
  lexicon: Lexicon,
  isOnlyCandidate: boolean,
  model: Model | undefined,
): Suggestion {
  // "1/kappa", "r-q" and "log sigma" are some function of the quantity that they name.
  const namesOne =
    label.words.length > 1 && label.words.some((word) => lexicon.meaningOf(word).quantity);
  const isFormula = /[/+*^√|]|\w\(/.test(label.text);
  const spelling = isFormula ? undefined : nearSpelling(label, absent, lexicon);
  // With neither r nor q, a small number may be either.
  const needed = absent.filter((name) => name !== "q" || absent.includes("r"));

  const isOnly =
    needed.length === 1 &&
    isOnlyCandidate &&
    !isFormula &&
    !namesOne &&
    !label.words.includes("yield") &&
    !(label.words.includes("price") && needed[0] === "r");
  const only = isOnly && PLAIN.includes(needed[0]) ? needed[0] : undefined;
  const isRequired = (quantity: string): boolean =>
    !model?.parameters.some(({ name, omitted }) => name === quantity && omitted !== undefined);
  const ending = /[+*^√|]/.test(label.text)
    ? undefined
    : lastWords(label, absent.filter(isRequired), lexicon);
  const name = spelling === undefined ? (ending ?? only) : lexicon.meaningOf(spelling).quantity;
  // Haug and R's fOptions write b for r - q.
  const choices = absent.flatMap((each) =>
    each === "S0" ? [each, "F"] : each === "q" && label.key === "b" ? "cost of carry" : each,
  );
  const open = `<${listOf([...choices.slice(0, 4), "ignore"], "or")}>`;
  const leftOpen = { condition: "To say what it is", quantity: open };
  const isNegative =
    cells.some((cell) => numberIn(cell) < 0) && /^(S0|K|sigma|v0|xi)$/.test(name ?? "");
  const said = qualifiersIn(label.words.join(" "), "label");
  const isQualified =
    spelling === undefined &&
    (said.sense ||
      said.scale ||
      (said.per?.value ?? "annual") !== "annual" ||
      (name === "sigma" && said.form?.value === "variance"));
  if (name === undefined || isNegative || isQualified) return leftOpen;

  const meaning = lexicon.assign(label, name);
  if (alterationOf(meaning, remarks, 1, lexicon)) return leftOpen;
  const question =
    spelling && `Did you mean ${spelling === name ? name : `${spelling} (${name})`}?`;
  const condition = question ? `${question} If so` : `If it is ${name}`;
  const size = Math.abs(numbersIn(cells).at(-1) ?? NaN);
  const [least, most] = sizesOf(meaning.measure).usual;
  const { scale, form, unknown } = meaning.qualifiers;
  const isRate = name === "r" || name === "q";

  // A percentage may as well be of a vol, which people quote so more often than a variance.
  if (meaning.measure === "variance" && scale && !form && spelling === undefined)
    return { condition, quantity: `${name} (<vol or variance>)` };
  if (scale && meaning.measure === "volatility" && size > 0.5 && size <= 3)
    return { condition, quantity: `${name} (<% or decimal>)` };
  if (scale || form || !(size < least || size > most)) {
    return unknown && spelling === undefined && !isRate && !/^[SF]/.test(ending ?? "")
      ? leftOpen
      : { condition, quantity: restated(meaning) };
  }
  const isPercent =
    (name === "r" && size >= 0.5 && size < 20 && Math.abs(size - 1) > 0.15) ||
    (meaning.measure === "volatility" && size > 5);
  if (isPercent)
    return { condition: `${condition}, in percent`, quantity: restated(meaning, [], "%") };
  const units = meaning.measure === "variance" ? "<vol or variance>" : "<its unit>";
  return { condition, quantity: `${name} (${units})` };
}
