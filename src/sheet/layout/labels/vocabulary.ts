import type { Model } from "../../../core/models/model";
import { MODELS } from "../../../core/models/registry";
import { keyOf, type Label } from "../../text/label";
import type { Pair } from "../../text/pairs";
import { Lexicon } from "./lexicon";
import { IGNORE, type Meaning } from "./meaning";
import { hasHestonLetters, measuresOf, SHEET_WORDS, wordsOf } from "./modelWords";
import { CURVE_WORDS, QUOTE_MEASURES, QUOTE_WORDS } from "./quoteWords";
import { CONTRACT_WORDS, MARKET_WORDS } from "./words";

const COMMON_WORDS = [MARKET_WORDS, CONTRACT_WORDS, SHEET_WORDS];
const COMMON = new Lexicon(COMMON_WORDS, measuresOf(undefined));
const BY_MODEL = new Map(
  MODELS.map((model) => [
    model,
    new Lexicon([...wordsOf(model), ...COMMON_WORDS], measuresOf(model)),
  ]),
);
/** Every model's labels at once: enough to find the labels of a range, but not to read them. */
const ANY_MODEL = new Lexicon([...COMMON_WORDS, ...MODELS.flatMap(wordsOf)], measuresOf(MODELS[1]));

const QUOTES = new Lexicon([QUOTE_WORDS, CURVE_WORDS], QUOTE_MEASURES);

const MARKET_QUANTITIES = new Set(Object.keys(MARKET_WORDS));
const SYMBOLS = new Set(
  [...COMMON_WORDS, ...MODELS.flatMap(wordsOf)].flatMap((words) => Object.keys(words).map(keyOf)),
);

/** The labels of parameter sets, under the user's pairs. */
export class Vocabulary {
  /** With `trustsFallbacks`, a label such as "Spot rate" is enough to find a layout by. */
  constructor(
    readonly pairs?: readonly Pair[],
    private readonly trustsFallbacks = false,
  ) {}

  /** With no model, the labels that all models share. */
  lexiconOf(model: Model | undefined): Lexicon {
    return this.paired((model && BY_MODEL.get(model)) ?? COMMON);
  }

  /** What a text means in some model. */
  anyMeaning(text: string): Meaning {
    return this.paired(ANY_MODEL).meaningOf(text);
  }

  /** The quantity of a text that counts as a label when the layout is looked for. */
  quantityOf(text: string): string | undefined {
    const { quantity, isFallback } = this.anyMeaning(text);
    return quantity === IGNORE || (isFallback && !this.trustsFallbacks) ? undefined : quantity;
  }

  isMarket(text: string): boolean {
    return MARKET_QUANTITIES.has(this.quantityOf(text) ?? "");
  }

  isParameter(text: string): boolean {
    const { quantity } = this.anyMeaning(text);
    return (
      quantity !== undefined && this.lexiconOf(undefined).meaningOf(text).quantity !== quantity
    );
  }

  /** The right side of the pair that names a text, as a key. */
  pairedWith(text: string): string | undefined {
    const pair = this.pairs && this.paired(ANY_MODEL).pairOf(text);
    return pair && keyOf(pair.quantity);
  }

  private paired(lexicon: Lexicon): Lexicon {
    return lexicon.withPairs(this.pairs);
  }
}

export const UNPAIRED = new Vocabulary();

export function vocabularyOf(pairs: readonly Pair[] | undefined): Vocabulary {
  return pairs === undefined ? UNPAIRED : new Vocabulary(pairs);
}

/** What a name stands for, as WHATIF and `fix` take it. `junike` asks for the paper's Heston letters. */
export function roleOf(label: Label, model?: Model, junike = false): string | undefined {
  if (junike && model !== undefined && hasHestonLetters(model)) {
    if (label.key === "eta") return "theta";
    if (label.key === "theta") return "xi";
  }
  return UNPAIRED.lexiconOf(model).meaningOf(label.text).quantity;
}

export function quoteRoleOf(label: Label): string | undefined {
  return QUOTES.meaningOf(label.text).quantity;
}

/** Whether a label is a canonical name rather than a synonym. */
export function isSymbol(label: Label): boolean {
  return SYMBOLS.has(label.key);
}
