import type { OptionType } from "../../core/option";
import { Refusal } from "../../core/refusal";
import { describe, tidy } from "./cell";
import { readType, typeNamed } from "./optionType";

/** All that the name of a contract can say. */
export interface ContractType {
  readonly type: OptionType | "touch";
  readonly exercise?: "american" | "bermudan" | "european";
  readonly knock?: "out" | "in";
  readonly direction?: "down" | "up" | "double";
}

type Meaning = Partial<ContractType> & { readonly isDigital?: true };

/** Parts of a name, which may be run together in any order. */
const PARTS: readonly (readonly [string, Meaning])[] = [
  ["put puts", { type: "put" }],
  ["call calls", { type: "call" }],
  ["digital binary cashornothing", { isDigital: true }],
  ["american amer", { exercise: "american" }],
  ["bermudan bermuda bermudian berm", { exercise: "bermudan" }],
  ["european euro", { exercise: "european" }],
  ["out", { knock: "out" }],
  ["in", { knock: "in" }],
  ["touch onetouch", { type: "touch", knock: "in" }],
  ["notouch", { type: "touch", knock: "out" }],
  ["down", { direction: "down" }],
  ["up", { direction: "up" }],
  ["double", { direction: "double" }],
  ["knock and option options barrier style exercise reverse", {}],
];
/** Short forms, which count only as whole words. */
const SHORT_FORMS = new Map(
  (
    "p=put c=call pe=europeanput ce=europeancall am=american ko=out ki=in rko=out rki=in " +
    "dko=doubleout dki=doublein do=downout di=downin uo=upout ui=upin dop=downoutput " +
    "doc=downoutcall dip=downinput dic=downincall uop=upoutput uoc=upoutcall uip=upinput " +
    "uic=upincall ot=touch nt=notouch dot=doubletouch dnt=doublenotouch d&o=downout " +
    "d&i=downin u&o=upout u&i=upin &=and n=and"
  )
    .split(" ")
    .map((pair) => pair.split("=") as [string, string]),
);
const MEANINGS = new Map(
  PARTS.flatMap(([words, meaning]) => words.split(" ").map((word) => [word, meaning] as const)),
);
const PART = new RegExp(
  [...MEANINGS.keys()].sort((first, second) => second.length - first.length).join("|"),
  "gy",
);
const LONGEST_NAME = 60;

function meaningOf(text: string): Meaning | undefined {
  const name = tidy(text)
    .toLowerCase()
    .replace(/(\w\w)&/g, "$1 & ")
    .split(/[\s_\-.,:/()[\]]+/)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join("");
  const parts: string[] = name.match(PART) ?? [];
  if (parts.join("") !== name) return undefined;
  const meaning: Record<string, unknown> = {};
  for (const [key, value] of parts.flatMap((part) => Object.entries(MEANINGS.get(part) ?? {}))) {
    if ((meaning[key] ?? value) !== value) return undefined;
    meaning[key] = value;
  }
  // "Barrier call" does not say whether it knocks out or in.
  const hintsAtBarrier = meaning.direction || parts.includes("knock") || parts.includes("barrier");
  return hintsAtBarrier && !meaning.knock ? undefined : meaning;
}

/** What a name such as "Put (American)", "down-and-in put" or "DNT" stands for. */
export function contractTypeNamed(cell: unknown): ContractType | undefined {
  if (typeof cell !== "string") return undefined;
  const { type, isDigital, ...rest } = (cell.length <= LONGEST_NAME && meaningOf(cell)) || {};
  if (type === undefined) {
    const european = typeNamed(cell);
    return european && { type: european };
  }
  const isEarly = rest.exercise === "american" || rest.exercise === "bermudan";
  if (isEarly && (rest.knock || isDigital)) return undefined;
  if (!isDigital || type === "touch") return { type, ...rest };
  return rest.knock ? undefined : { type: type === "put" ? "digitalput" : "digitalcall", ...rest };
}

/** A type of PRICE, GREEKS and WHATIF. */
export type PricedType = OptionType | "american put" | "american call";

export function isAmerican(type: PricedType): type is "american put" | "american call" {
  return type === "american put" || type === "american call";
}

export function pricedTypeNamed(cell: unknown): PricedType | undefined {
  const named = contractTypeNamed(cell);
  if (!named || named.type === "touch" || named.knock || named.exercise === "bermudan") {
    return undefined;
  }
  if (named.exercise !== "american") return named.type;
  return named.type === "put" ? "american put" : "american call";
}

/** The refusal of a type that another function prices. */
export function elsewhere(cell: unknown, { exercise, knock }: ContractType): Refusal {
  const [name, needs] = knock
    ? ["BARRIER", "a barrier option"]
    : exercise === "bermudan"
      ? ["BERMUDAN", "a Bermudan option"]
      : ["PRICE", exercise === "american" ? "an American option" : "a European option"];
  return new Refusal(`type is ${describe(cell)}, which is ${needs}. Use ${name} for it.`);
}

export function readPricedType(cell: unknown): PricedType {
  const type = typeNamed(cell) ?? pricedTypeNamed(cell);
  if (type !== undefined) return type;
  const named = contractTypeNamed(cell);
  if (named) throw elsewhere(cell, named);
  return readType(cell, ["american put", "american call"]);
}
