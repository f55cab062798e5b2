import { adviceRefusal, labelRefusal } from "../../layout/labels/advice";
import { figuresIn } from "../../layout/sections/captions";
import { quote } from "../../text/cell";
import { fold } from "../../text/fold";
import { labelOf } from "../../text/label";
import { mentions } from "../../text/phrases";
import { qualifiersIn } from "../../text/qualifiers";
import type { Row } from "../row";
import { EXAMPLE_WORDS, OTHER_FIGURE_WORDS, SENTENCE_WORDS } from "./influenceWords";

const LONGEST_SENTENCE = 300;
const FIGURE =
  /[1-9][\d.,]* ?(%|bps?\b|percent|Prozent)|= ?0?[.,]\d|(rate|interest|satz|yield)( of| is)? 0[.,]0\d|\d (\w+ )?dividend|dividend of \D{0,4}\d|dividend.* pa(ys|id) [$€£]\d/;
/** "Word: 3%" may be a rate in any language, or anything else. */
const LONE_PERCENTAGE = /^\p{L}+ ?[:=] ?\d([.,]\d+)? ?%$/u;

const speaksOf = { r: mentions(SENTENCE_WORDS.r), q: mentions(SENTENCE_WORDS.q) };
const isExample = mentions(EXAMPLE_WORDS);
const hasOtherFigure = mentions(OTHER_FIGURE_WORDS);

/** Whether a sentence has one figure, of which it says nothing but that it is r, or q. */
function isPlain(text: string): boolean {
  const said = qualifiersIn(fold(text).replace(/[\d%]/g, ""), "label");
  return (
    figuresIn(text).length === 1 &&
    speaksOf.r(text) !== speaksOf.q(text) &&
    !(said.sense || said.direction || said.side || hasOtherFigure(text)) &&
    (said.per?.value ?? "annual") === "annual" &&
    (said.compounding?.value ?? "continuous") === "continuous"
  );
}

/** Refuses a title or a note that gives a rate which the set lacks: "Priced at 3% interest". */
export function refuseRateInSentence(row: Row, absent: readonly string[]): void {
  const lacking = (["r", "q"] as const).filter((name) => absent.includes(name));
  if (lacking.length === 0) return;
  const { argument, captions, view } = row.layout;
  const notes = row.binding.others
    .map((bound) => row.cell(bound))
    .filter((cell): cell is string => typeof cell === "string" && /=|dividend/.test(cell));
  const stating = [...captions.map(({ text }) => text), ...notes].filter(
    (text) => FIGURE.test(text.slice(0, LONGEST_SENTENCE)) && !isExample(text),
  );
  const isPaired = (figure: string): boolean =>
    view.vocabulary.pairs?.some(({ label }) => label === figure) ?? false;
  for (const text of stating) {
    const name = lacking.find(
      (each) => speaksOf[each](text) || (each === "r" && LONE_PERCENTAGE.test(text)),
    );
    const figures = figuresIn(text);
    const isSettled = figures.length > 0 && figures.every(isPaired);
    if (name === undefined || isSettled || view.vocabulary.pairedWith(text)) continue;
    const problem = `${argument} says ${quote(text)}, but has no ${name}. Give ${name} a label and a value, even 0.`;
    if (notes.includes(text) || figures.length === 0) {
      throw labelRefusal(
        problem,
        "If it is no input",
        labelOf(text.slice(0, LONGEST_SENTENCE)),
        "<ignore>",
      );
    }
    const figure = stating.length === 1 && isPlain(text) ? figures[0] : "<its figure>";
    throw adviceRefusal(problem, `Or if that is ${name}, add the option ${figure}=${name}`);
  }
}
