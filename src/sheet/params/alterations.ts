// Remarks that no qualifier accounts for, but whose build shows that they change the number.

import type { Lexicon } from "../layout/lexicon";
import type { Meaning } from "../layout/meaning";
import type { Measure } from "../layout/words";
import { fold, qualifiersIn } from "../text/qualifiers";

/** A clause that defines, bounds, cites or annualises the quantity leaves it as it is. */
const EXPLAINS = /[=<>≤≥]|\b(is|from|as per|based|e\.?g|not)\b|sqrt ?(25\d|260|365|52|12)/;

/** An operation whose other side is left out, and so is the quantity: "x10", "10^-2", "halved". */
const OPERATION = new RegExp(
  "(^|\\bin )([x×*/÷^] ?\\d|\\+ ?1$|1 ?\\+$|([2-9]|\\d\\d+) ?[x×]$|10 ?(\\^|squared)|1e|10+ ?'?s$)|" +
    "^(times|mal|fois|divided|multiplied|(re)?scaled by|geteilt|divise|dividido|multipli\\w+|units of)\\b.*\\d|" +
    "^(in |en )?(half|halved|twice|doubled?|cubed|(re)?scaled|normali[sz]ed|standardi[sz]ed|transformed|" +
    "odds|persistence|logit|exp|a?r?c?tanh|fisher( z)?|tens|\\w+(th|nd)s|tenths|billions?|bn|ticks|pips)$",
);
/** A function that is named alone. Where a qualifier converts it, it does not get here. */
const FUNCTION = /^(log|ln|log ?10|log.scale|sqrt|square root|squared|inverse|reciprocal)$/;
const SIGN =
  /^(abs\w*|magnitude|negative|minus|down\w*|loss|drop)( value)?$|\bsign\b|^[-−|]\p{L}+\|?$|^(gross|multiplier|factor|1 ?\+ ?\w)$/u;
const NET_RATE =
  /^(net of|less|minus|excess|over|above|[-−] ?q)\b(?! ?(night|\d))|differential|^div.*adj/;
const PER =
  /(?:^| )(?:per|pro|par|por|je|each|every) (?! ?sqrt|share|unit|jump|rate|yield|swap|curve|forma|ann|\d+[./-]\d)/;
/** Stems of the words for a day, a week, a month or a quarter. */
const TIME_WORD =
  /^(al |ao |na )?(dag|dzien|giorn|mens[aiu]|mes$|maand|man[ae]d|miesi|settiman|wekel|tygod|veck|(tri|se|bi)mes|[kq][uvw]art|qtr|fortn|halbjahr|decade|bi.?(week|month)|hourl|stundl|(tages|wochen|monats)(basis|wert|zins|vol)|(еже)?(дне|месяч|недел))\S*$|^[^\d]?[日月周週季][^\d本]?$/;
const TIME_UNIT = /^(?:in |en |.*\/ ?)?(\p{L}{2,}(?: days?)?)(?: ?\^? ?[-−]1)?$/u;
/** Symbols side by side are a product: κθ, 2σ, λT. */
const PRODUCT = /[([] ?([κλ][α-ω]|[α-ω][κλ]|[α-ω][*×·][α-ω]|[2-9] ?[α-ω]|[α-ωrq]²? ?T) ?[)\]]/;

/** Its own brackets split a remark, so it is looked for in the whole label. */
const AUTOREGRESSION = /\bAR ?\(1\)/i;

/** Thousands or millions by their letter, perhaps beside a currency: "k", "$m", "T€". */
export const MULTIPLE =
  /^(?:in )?([$€£]|usd|eur|gbp|chf|jpy)? ?(k|mm?|t(?=€))(?: ?([$€£]|usd|eur|gbp|chf|jpy))?$/;

const PER_TIME = /rate|yield|vol|variance|frequency/;
/** These are measured on logs anyway, and a vol is a root. */
const IDLE_FUNCTIONS: Partial<Record<Measure, RegExp>> = {
  rate: /^l/,
  yield: /^l/,
  jump: /^l/,
  volatility: /^[ls]/,
};

/** Other quantities that sheets keep under a parameter's name. */
const RELATIVES: Partial<Record<Measure, RegExp>> = {
  rate: /^(net |cost of )?carry$/,
  "vol of vol": /^var(iance)?$/,
  correlation: /^(r ?(2|squared)|cov(ariance)?)$/,
  frequency: /^ar ?1\b|autocorr/,
};

/** Whether a clause is a formula in the quantity itself: "1+r", "κ·θ", "σ√T". */
function isFormulaOf(clause: string, quantity: string | undefined, lexicon: Lexicon): boolean {
  const terms = clause.split(/[-−+*/×·÷^]|\b(?:x|sqrt)\b/).map((term) => term.trim());
  const isSymbolic = (term: string): boolean =>
    /^([\d.]*|[a-z]\w?)$/.test(term) || (!term.includes(" ") && !!lexicon.meaningOf(term).quantity);
  const isOwn = (term: string): boolean => {
    const meaning = lexicon.meaningOf(term.replace(/ squared/, ""));
    return meaning.quantity === quantity && !meaning.isFallback;
  };
  const [first, ...others] = terms.filter(Boolean).filter((term) => !isOwn(term));
  // A hyphen between words joins them.
  const isJoined = /\p{L}{3}-|\p{L}-\p{L}{3}/u.test(clause);
  return (
    first !== undefined && !isJoined && terms.some(isOwn) && [first, ...others].every(isSymbolic)
  );
}

function alters(clause: string, meaning: Meaning, value: number, lexicon: Lexicon): boolean {
  const { measure, quantity, qualifiers, label } = meaning;
  const said = qualifiersIn(clause, "label");
  const isPrice = measure === "price" || measure === "strike";
  // To call a volatility a vol converts nothing.
  const isIdle = measure === "volatility" && /vol|root/.test(qualifiers.form?.value ?? "");
  const applied = [
    qualifiers.scale,
    isIdle ? undefined : qualifiers.form,
    qualifiers.sense,
    qualifiers.size,
  ];
  const { per, base, period } = qualifiers;
  const isApplied = [...applied, per, base, period].some(
    (each) =>
      each &&
      each.words.length > 1 &&
      clause.replaceAll(" ", "").includes(each.words.replaceAll(" ", "")),
  );
  if (measure === "time" && /half.year/.test(clause)) return true;
  if (RELATIVES[measure]?.test(clause)) return true;
  if (isApplied || EXPLAINS.test(clause) || (!isPrice && /^[/÷] ?100$/.test(clause))) return false;
  if (OPERATION.test(clause) || /^(thous|mill)/.test(said.scale?.value ?? "")) return true;
  if (FUNCTION.test(clause)) return !IDLE_FUNCTIONS[measure]?.test(clause);
  if (measure === "time") return TIME_WORD.test(clause);
  if (measure === "price" && !qualifiers.scale && MULTIPLE.test(clause)) return true;
  if (quantity === "S0" && /^(forward|futures?)( price)?$/.test(clause)) return true;
  if (isPrice) return /(^| )(per|pro|par|por|je) 10+$/.test(clause);
  const isSigned =
    /correlation|jump/.test(measure) || (measure === "number" && /theta|beta/.test(quantity ?? ""));
  if (value > 0 && isSigned && SIGN.test(clause)) return true;
  if (measure === "volatility" && value >= 1 && /^(abs\w*|[$€£])$/.test(clause)) return true;
  if (measure === "rate" && NET_RATE.test(clause)) return true;
  if (PER_TIME.test(measure)) {
    const unit = qualifiersIn(TIME_UNIT.exec(clause)?.[1] ?? "", "label").period?.value;
    if ((unit && !unit.includes("years")) || TIME_WORD.test(clause.replace(/.*\/ ?/, "")))
      return true;

    if (PER.test(clause) && !said.payout) return true;
    if (/^([x×*] ?)?sqrt t$|^[x×*] ?sqrt$/.test(clause) && !/\d/.test(label.text)) return true;
  }
  return isFormulaOf(clause, quantity, lexicon);
}

/** A cell beside a value that is longer than this describes it, and is no unit. */
const LONGEST_UNIT = 16;

/** The remark or the cell of units, if any, that makes a label something else than its quantity. */
export function alterationOf(
  meaning: Meaning,
  units: readonly string[],
  value: number,
  lexicon: Lexicon,
): string | undefined {
  const { label, quantity, isPaired, measure } = meaning;
  if (label.remarks.length + units.length === 0) return undefined;
  if (isPaired || quantity === undefined || measure === "date") return undefined;
  // "ln(1+R)" says how a continuous rate or a log jump was found.
  if (/\b(ln|log) ?\( ?1 ?\+/i.test([label.text, ...units].join())) return undefined;
  const short = units.filter((unit) => unit.length <= LONGEST_UNIT).map(fold);
  // "per Bloomberg" names a source.
  const sources = [label.text, ...units].flatMap(
    (text) => text.match(/per [A-Z]\w+/)?.map(fold) ?? [],
  );
  return (
    PRODUCT.exec(label.text)?.[1] ??
    (quantity === "kappa" ? AUTOREGRESSION.exec(label.text)?.[0] : undefined) ??
    [...label.remarks, ...short]
      .flatMap((remark) => remark.split(/[,;] /))
      .map((clause) => clause.trim())
      .find(
        (clause) =>
          !sources.some((source) => clause.includes(source)) &&
          alters(clause, meaning, value, lexicon),
      )
  );
}
