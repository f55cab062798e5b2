import type { Model } from "../../../core/models/model";
import { MODELS } from "../../../core/models/registry";
import { holdsNumber, kindOf } from "../../layout/kind";
import { labelRefusal } from "../../layout/labels/advice";
import { IGNORE } from "../../layout/labels/meaning";
import { quote } from "../../text/cell";
import { labelOf } from "../../text/label";
import { memoize } from "../../text/memo";
import { isOneOf, mentions } from "../../text/phrases";
import type { Bound } from "../binding";
import type { Row } from "../row";
import { namesOf } from "../values";
import { BLACK_WORDS, FOREIGN_MODEL_WORDS, MODEL_TITLE_WORDS } from "./influenceWords";

const LARGEST_FIRST = [...MODELS].sort((a, b) => b.parameters.length - a.parameters.length);
/** A longer fallback is a description, such as "ATM vol", and not another author's letter. */
const LONGEST_LETTER = 5;

const FOREIGN = Object.entries(FOREIGN_MODEL_WORDS).map(([name, list]) => ({
  name,
  has: isOneOf(list),
}));
const isTitleWord = isOneOf(MODEL_TITLE_WORDS);
const headedBy = memoize((title) => {
  const [clause] = title.split(/[,:] | [-–] /);
  const words = labelOf(clause).words.filter((word) => !isTitleWord(word));
  return FOREIGN.filter(({ has }) => has(clause) || has(words.join(" "))).map(({ name }) => name);
});
const isBlacks = mentions(BLACK_WORDS);

/** The field that `other` needs for one parameter while `model` takes it for another. */
function misreadField(row: Row, model: Model, other: Model): Bound | undefined {
  const lexicon = row.layout.view.vocabulary.lexiconOf(other);
  const meantBy = ({ field: { label } }: Bound): string | undefined => {
    const { quantity, isFallback } = lexicon.meaningOf(label.text);
    return isFallback && label.text.length > LONGEST_LETTER ? undefined : quantity;
  };
  const numbers = row.binding.all.filter(
    (each) => row.cell(each) === 0 || holdsNumber(row.cell(each)),
  );
  const theirs = numbers.map(meantBy);
  const count = (name: string | undefined): number => theirs.filter((each) => each === name).length;
  const lacking = other.parameters.filter((each) => !namesOf(each).some(count)).length;
  // Of five or more, one may go by a name that is not known.
  if (lacking > (other.parameters.length > 4 ? 1 : 0)) return undefined;
  const used = model.parameters.flatMap(namesOf).flatMap((name) => row.fields(name));
  return used.find((bound) => {
    const [meant, { quantity, isPaired }] = [meantBy(bound), bound.meaning];
    return !isPaired && meant !== undefined && meant !== quantity && count(meant) === 1;
  });
}

/** Refuses a block that is another model's, where one of its labels would be misread in this one. */
export function refuseOtherModel(row: Row, model: Model): void {
  const { argument, view } = row.layout;
  const foreign = row.binding.others.filter(({ field }) =>
    view.vocabulary.isParameter(field.label.text),
  );
  if (foreign.length < 2) return;
  for (const other of LARGEST_FIRST) {
    const isLarger = other.parameters.length > model.parameters.length;
    const misread = isLarger ? misreadField(row, model, other) : undefined;
    if (misread === undefined) continue;
    const { label, quantity } = misread.meaning;
    throw labelRefusal(
      `${argument} holds the parameters of ${other.name}, where ${quote(label.text)} is not ` +
        `${model.name}'s ${quantity}. Use that model.`,
      `Or, once ${quantity} has a label of its own`,
      label,
      IGNORE,
    );
  }
}

/** The captions, and the labels that have no value. */
function titlesOf(row: Row): string[] {
  const bare = row.binding.others.filter((bound) => kindOf(row.cell(bound)) === "blank");
  return [...row.layout.captions, ...bare.map(({ field }) => field.label)].map(({ text }) => text);
}

/** Refuses a block that is headed by a model which is not priced here, such as "Bachelier model". */
export function refuseForeignModel(row: Row): void {
  const { argument, count, view } = row.layout;
  const named = row.fields("model").map((bound) => `${row.cell(bound)}`);
  // Over one of several sets, a model's name may say where its numbers came from.
  const corner = view.textAt(view.lines.start, view.positions.start);
  const titles = titlesOf(row).filter((title) => count < 2 || title === corner);
  for (const title of [...named, ...titles]) {
    const name = headedBy(title).find((each) => row.has(each));
    const misread = name && row.fields(name)[0]?.meaning;
    if (!misread || misread.isPaired || [title, misread.label.text].some(isBlacks)) continue;
    throw labelRefusal(
      `${argument} says ${quote(title)}, a model that is not priced here and has a ${name} of its own.`,
      `If ${quote(misread.label.text)} is this model's`,
      misread.label,
      `<${name}>`,
    );
  }
}
