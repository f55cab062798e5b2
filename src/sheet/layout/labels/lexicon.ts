import { fold, tokensOf } from "../../text/fold";
import { keyOf, type Label, labelOf } from "../../text/label";
import { memoize } from "../../text/memo";
import type { Pair } from "../../text/pairs";
import { mentions } from "../../text/phrases";
import { isAllQualifiers, type Qualifiers, qualifiersIn, type Source } from "../../text/qualifiers";
import { ASPECTS } from "../../text/scan";
import { isNoInput } from "./asides";
import { bearsOn } from "./bearing";
import { IGNORE, type Meaning, merge, sided } from "./meaning";
import {
  GENERAL_WORDS,
  MEASURES,
  type Measures,
  OF_A_QUANTITY_WORDS,
  RATE_NAME_WORDS,
  type Words,
} from "./words";

/** What one spelling means. */
interface Entry {
  readonly quantity: string;
  readonly implied: Qualifiers;
  readonly isFallback: boolean;
}

/** A label of more words than this is a sentence. */
const MOST_WORDS = 8;
const GENERAL_KEYS = new Set(GENERAL_WORDS.split(", ").map(keyOf));

const namesRate = mentions(RATE_NAME_WORDS);
export const isOfAQuantity = mentions(OF_A_QUANTITY_WORDS);

function remarksOf({ remarks }: Label, source: Source): Qualifiers {
  return remarks.length === 0 ? {} : qualifiersIn(remarks.join(" , "), source);
}

/** The same for every way to type one whole label, with its remarks. */
function signatureOf(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}%‰$€£¥₹@#]/gu, "") || text.trim();
}

function namesWhole({ label }: Pair, text: string): boolean {
  const [named, whole] = [label, text].map(signatureOf);
  return /(\.\.\.|…)$/.test(label) ? whole.startsWith(named) : whole === named;
}

/** The spellings of some quantities, and the rules that find a label's meaning among them. */
export class Lexicon {
  readonly meaningOf: (text: string) => Meaning = memoize((text) => this.interpret(labelOf(text)));
  private table: Map<string, Entry[]> | undefined;
  private readonly underPairs = new WeakMap<readonly Pair[], Lexicon>();

  /** Where two tables have one spelling, the first counts. */
  constructor(
    private readonly words: readonly Words[],
    private readonly measures: Measures = {},
    readonly pairs: readonly Pair[] = [],
  ) {}

  /** The same words under the user's pairs. */
  withPairs(pairs: readonly Pair[] | undefined): Lexicon {
    if (pairs === undefined || pairs.length === 0) return this;
    let paired = this.underPairs.get(pairs);
    if (paired === undefined) {
      paired = new Lexicon(this.words, this.measures, [...pairs, ...this.pairs]);
      paired.table = this.entries;
      this.underPairs.set(pairs, paired);
    }
    return paired;
  }

  /** The pair that names a label: as typed, else in any spelling, else without its remarks. */
  pairOf(text: string): Pair | undefined {
    if (this.pairs.length === 0 || text === "") return undefined;
    return (
      this.pairs.find(({ label }) => label === text.trim()) ??
      this.pairs.find((pair) => namesWhole(pair, text)) ??
      this.pairs.find(({ label }) => signatureOf(label) === signatureOf(keyOf(text)))
    );
  }

  /** Every spelling, as its table has it, with what it means as a pair would give it. */
  *spellings(): Generator<{ spelling: string; target: string; quantity: string }> {
    for (const [target, others] of this.words.flatMap((words) => Object.entries(words))) {
      const quantity = target.replace(/ \(.*/, "");
      const spellings = [target === quantity ? quantity : [], others ? others.split(", ") : []];
      for (const spelling of spellings.flat()) yield { spelling, target, quantity };
    }
  }

  /** The meaning of a label that is known to stand for `target`, such as "v0 (vol)". */
  assign(label: Label, target: string): Meaning {
    const [quantity, implied = ""] = target.split(" (");
    const entry = { quantity, implied: qualifiersIn(implied, "label"), isFallback: false };
    return this.meaning(label, [entry]);
  }

  /** Built on first use, so that a formula pays only for the lexicon that it needs. */
  private get entries(): Map<string, Entry[]> {
    if (this.table !== undefined) return this.table;
    const table = new Map<string, Entry[]>();
    for (const { spelling, target, quantity } of this.spellings()) {
      const isFallback = spelling.startsWith("~");
      const key = keyOf(spelling.slice(+isFallback));
      const implied = target === quantity ? {} : remarksOf(labelOf(target), "label");
      const [entry, earlier = []] = [{ quantity, implied, isFallback }, table.get(key)];
      if (earlier[0]?.isFallback !== false) {
        table.set(key, isFallback ? [...earlier, entry] : [entry]);
      }
    }
    return (this.table = table);
  }

  private meaning(label: Label, [entry, ...others]: readonly Entry[], more?: Qualifiers): Meaning {
    const { pillar } = label;
    // With a date, a bare "dividend" is an amount.
    const isCash = pillar !== undefined && entry?.implied.noun && !remarksOf(label, "label").scale;
    const quantity = isCash ? "dividend" : entry?.quantity;
    const measure = this.measures[quantity] ?? MEASURES[quantity] ?? "number";
    const remarks = remarksOf(label, "label");
    // "Vol (day)" is a vol per day, but "Vol (last month)" says when it was measured.
    const isAlone = label.remarks.some((remark) =>
      remark.split(/, ?/).includes(remarks.period?.words ?? ""),
    );
    const span = measure === "volatility" && isAlone ? remarks.period?.value : undefined;
    const { per } = span ? qualifiersIn(`per ${span.slice(0, -1)}`, "label") : remarks;
    const qualifiers = merge(measure, remarks, more ?? {}, entry?.implied ?? {}, { per });
    const otherwise = others.length > 0 ? this.meaning(label, others, more) : undefined;
    // A "spot rate" that compounds is no spot.
    if (otherwise && measure === "price" && (remarks.compounding ?? more?.compounding))
      return otherwise;
    const isFallback = entry?.isFallback ?? false;
    const isPaired = false;
    return sided({ label, quantity, measure, qualifiers, pillar, isPaired, isFallback, otherwise });
  }

  private interpret(label: Label): Meaning {
    const pair = this.pairOf(label.text);
    return pair === undefined ? this.unpaired(label) : this.paired(label, pair);
  }

  /** A pair replaces what it names. The label's units hold until the pair gives others. */
  private paired(label: Label, pair: Pair): Meaning {
    const target = labelOf(pair.quantity);
    const found = this.unpaired(target);
    const quantity = target.key === IGNORE ? IGNORE : (found.quantity ?? IGNORE);
    const inName = qualifiersIn(label.words.length > 1 ? label.words.join(" ") : "", "caption");
    const { scale, period } = {
      ...inName,
      ...this.unpaired(label).qualifiers,
      ...remarksOf(label, "label"),
    };
    // Under a pair, a label's billions are taken as typed.
    const own = scale?.value === "billions" ? undefined : scale;
    const units: Qualifiers = { scale: own && { ...own, source: "hint" }, period };
    const kept = namesWhole(pair, label.text)
      ? units
      : { ...remarksOf(label, "label"), unknown: undefined };
    const stated = { ...found.qualifiers, ...remarksOf(target, "pair"), unknown: undefined };
    const qualifiers = merge(found.measure, { ...stated, noun: undefined }, kept);
    const pillar = found.pillar ?? label.pillar;
    const { measure } = found;
    return sided({
      label,
      quantity,
      measure,
      qualifiers,
      pillar,
      isPaired: true,
      isFallback: false,
    });
  }

  /** A label's meaning as if the options had no pairs, by the first rule that finds one. */
  unpaired(label: Label): Meaning {
    return (
      this.spelled(label) ??
      this.composed(label) ??
      this.withSymbol(label) ??
      this.bracketed(label) ??
      this.meaning(label, [])
    );
  }

  /** The spellings that stand in a label's brackets. */
  private entriesInRemarks({ remarks }: Label): Entry[] {
    return remarks.flatMap((remark) => this.entries.get(keyOf(remark.split(/[,;]/)[0]))?.[0] ?? []);
  }

  /** A spelling of the tables. "Rate (q)" is a yield, but "Spot (t)" and "Vol (K)" are what they say. */
  private spelled(label: Label): Meaning | undefined {
    const named = this.entries.get(label.key);
    if (named === undefined) return undefined;
    const general = named[0].quantity;
    const specific = (GENERAL_KEYS.has(label.key) ? this.entriesInRemarks(label) : []).find(
      ({ quantity }) =>
        !/^(S0|K|T|r|.*date|cost of carry)$/.test(quantity) &&
        (quantity !== "F" || general === "S0"),
    );
    const isOther = specific !== undefined && specific.quantity !== general;
    return this.meaning(label, isOther ? [{ ...specific, isFallback: false }] : named);
  }

  /** A composed label before or after its symbol: "Risikofreier Zins r", "q = annual dividend yield". */
  private withSymbol(label: Label): Meaning | undefined {
    const { words } = label;
    for (const at of words.length > 2 ? [words.length - 1, 0] : []) {
      const symbol = this.entries.get(words[at])?.[0];
      const rest =
        symbol && this.composed({ ...label, words: words.filter((_, index) => index !== at) });
      if (rest && rest.quantity === symbol.quantity) return { ...rest, label };
    }
    return undefined;
  }

  /** Any words, with a symbol or a unit of time in brackets: "Koers (S0)", "Remaining (days)". */
  private bracketed(label: Label): Meaning | undefined {
    const name = label.words.join(" ");
    const symbol = this.entriesInRemarks(label).find(({ isFallback }) => !isFallback);
    // A small delta is a symbol, and no sensitivity.
    if (symbol === undefined || (isOfAQuantity(name) && !label.text.startsWith("δ")))
      return undefined;
    // "Spot at the fixing (today)" is no date.
    if (MEASURES[symbol.quantity] === "date" && label.words[0] === "spot") return undefined;
    const entries = [{ ...symbol, isFallback: true }];
    if (symbol.implied.period) {
      // "Settlement days", "3 months" and "Variance half-life (years)" are no maturities.
      const whole = [name, ...label.remarks].join(" ");
      const { tenor, sense, form } = qualifiersIn(whole, "label");
      if (!isAllQualifiers(whole) || tenor || sense || form) return undefined;
      return { ...this.meaning({ ...label, remarks: [whole] }, entries), label };
    }
    const more = { ...qualifiersIn(name, "label"), unknown: name };
    const remarks = label.remarks.filter((remark) => !this.entries.has(keyOf(remark)));
    return { ...this.meaning({ ...label, remarks }, entries, more), label };
  }

  /** A spelling with qualifiers around it, or with another of the same: "Mean reversion κ". */
  private composed(label: Label): Meaning | undefined {
    const words = label.words.flatMap((word) => word.split(/(\/)/)).filter(Boolean);
    if (words.length > MOST_WORDS || isNoInput(words.join(" "))) return undefined;
    for (let length = words.length - 1; length > 0; length--) {
      for (let start = words.length - length; start >= 0; start--) {
        const entries = this.entries.get(words.slice(start, start + length).join(""));
        if (entries === undefined) continue;
        const rest = [...words.slice(0, start), ...words.slice(start + length)];
        const synonym = this.entries.get(rest.filter((word) => word !== "/").join(""))?.[0];
        if (synonym?.quantity === entries[0].quantity) {
          const implied = { ...synonym.implied, ...entries[0].implied };
          const isBare = synonym.implied.noun && entries[0].implied.noun;
          return this.meaning(label, [
            { ...entries[0], implied: { ...implied, noun: isBare ? implied.noun : undefined } },
          ]);
        }
        const found = this.withQualifiers(label, entries, rest.join(" "));
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  private withQualifiers(label: Label, entries: Entry[], rest: string): Meaning | undefined {
    if (!isAllQualifiers(rest) || tokensOf(rest).length === 0) return undefined;
    const more = qualifiersIn(rest, "label");
    const fallbacks = entries.map((entry) => ({ ...entry, isFallback: true }));
    const found = this.meaning(label, fallbacks, more);
    // "Spot vol" is not a spot, and "Rate shock" not a rate.
    const fits = ASPECTS.every((aspect) => !more[aspect] || bearsOn(more, aspect, found.measure));
    // Nor is "Term SOFR" a maturity.
    if (found.measure === "time" && namesRate(rest)) return undefined;
    return fits && more.sense?.value !== "change" ? found : undefined;
  }
}
