import { cumulant } from "../../../core/models/moments";
import type { Underlying } from "../../../core/models/underlying";
import { show } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import type { Layout } from "../../layout/layout";
import { sizesOf } from "../../layout/values/sizes";
import { quote } from "../../text/cell";
import { labelOf } from "../../text/label";
import { mentions } from "../../text/phrases";
import { DAILY_WORDS } from "./influenceWords";

const MOST_CAPTIONS = 50;
const isDaily = mentions(DAILY_WORDS);

/** Refuses a set whose title says "daily", and whose year is as calm as a day, whatever its model. */
export function refuseDailyFit({ argument, captions, view }: Layout, underlying: Underlying): void {
  const title = captions
    .slice(0, MOST_CAPTIONS)
    .find(({ text }) => isDaily(text) && !view.vocabulary.pairedWith(text))?.text;
  if (title === undefined) return;
  const volatility = Math.sqrt(cumulant(underlying, 1, 2));
  if (!(volatility < sizesOf("volatility").usual[0])) return;
  throw labelRefusal(
    `${argument} says ${quote(title)}, and its parameters give a year a vol of only ` +
      `${show(100 * volatility, 2)}%. They must be per year.`,
    "If they are",
    labelOf(title),
    "<ignore>",
  );
}
