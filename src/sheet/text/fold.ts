import { tidy } from "./cell";

/** In the order of their code points, from α. */
const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

/** Lower case, with Greek letters, roots and squares spelled out, and without accents. */
export function fold(text: string): string {
  // NFKD turns subscripts into digits, and the variant and mathematical letters into plain Greek.
  return tidy(text.replace(/²|\^ ?2\b|\*\*2\b/g, " squared ").normalize("NFKD"))
    .replace(/\bGBp\b/g, "GBX")
    .replace(/\bVaR\b/g, "risk")
    .replace(/√|\^ ?\(?(0[.,]5|1\/2)\)?/g, " sqrt ")
    .replace(/v[\u0304\u0305]/g, "vbar")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/([a-z]{2}|To)(?=[A-Z])/g, "$1 ")
    .toLowerCase()
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - "α".charCodeAt(0)])
    .replace(/\+ ?(?=spread)/g, " plus ")
    .replace(/% ?(?=spot|fwd|forward)/g, "% of ")
    .replace(/\(\w+ ?< ?0\)/, "(down)")
    .replace(/[×*] ?(?=10)|× ?(?=spot|s0|fwd|forward)/g, " x ");
}

/** The words, numbers and signs of a folded text. */
export function tokensOf(folded: string): string[] {
  return folded.match(/\p{L}+|\d+(?:[.,]\d+)?|[%‰$€£¥₹/,;:=()]/gu) ?? [];
}
