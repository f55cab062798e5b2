import { labelRefusal } from "../../layout/labels/advice";
import { qualified } from "../../layout/labels/meaning";
import { quote } from "../../text/cell";
import { fold } from "../../text/fold";
import type { Frame } from "./edge";
import { assign, type Heading, isSideAlone, quantityOf } from "./heading";
import type { Sheet } from "./sheet";
import { GRID_CONTENTS, VALUES } from "./words";

/** The note on a body that no caption describes, whose numbers must then look like vols. */
export const UNNAMED = "The body of a grid, taken for vols.";

/** What the captions say that a grid holds. */
export function contentsOf(sheet: Sheet, captions: readonly string[]): string | undefined {
  const read = captions.map((text) => sheet.read(text));
  const paired = read.find(
    (each) => each.meaning.isPaired && VALUES.includes(quantityOf(each) ?? ""),
  );
  if (paired) return quantityOf(paired);
  // "Strike price" and "Spot price" do not speak of the body.
  const speaking = read.filter(
    (each) =>
      !each.meaning.isPaired &&
      !/^\W*(source|note)/i.test(each.text) &&
      (!quantityOf(each) || VALUES.includes(quantityOf(each) ?? "")),
  );
  for (const [pattern, contents] of GRID_CONTENTS) {
    const caption = speaking.find(({ text }) =>
      pattern.test(
        fold(text).replace(
          /(strike|spot|stock|exercise|forward|closing|close) prices?|change:/g,
          "",
        ),
      ),
    );
    if (caption === undefined) continue;
    if (contents !== "other") return contents;
    throw labelRefusal(
      `${sheet.argument} has a grid under ${quote(caption.text)}, which does not say implied vols or prices.`,
      "Leave it out. If it holds vols",
      caption.meaning.label,
      "vol",
    );
  }
  return undefined;
}

/** "Bid" in a grid of vols is a bid vol. */
function withKind(contents: string, kind: string | undefined): string {
  if (kind === "bid" || kind === "ask") return contents === "price" ? kind : `${kind} vol`;
  return kind === undefined || kind === "price" || kind === "last" ? contents : kind;
}

export function qualify(heading: Heading, captions: readonly string[]): void {
  for (const text of captions) heading.meaning = qualified(heading.meaning, text, "caption");
}

/** What each column of a grid's body holds. `contents` is what captions have said that it does. */
export function bodyHeadings(
  sheet: Sheet,
  frame: Frame,
  captions: readonly string[],
  contents: string | undefined,
): Heading[] {
  const text = fold(captions.join(" ; "));
  const [bid, ask] = [/\bbids?\b/.test(text), /\b(asks?|offers?)\b/.test(text)];
  const half = bid === ask ? undefined : bid ? "bid" : "ask";
  const caption = captions.find((each) => contentsOf(sheet, [each])) ?? "";
  const title = sheet.headings
    .filter((each) => caption !== "" && (each.source ?? each.text) === caption)
    .pop();
  const made = new Map<string, Heading>();
  return frame.positions.map((position, index) => {
    const kind = frame.kinds?.[index];
    const named = kind && !isSideAlone(kind) ? kind : undefined;
    const quantity = withKind(contents ?? "vol", named ? quantityOf(named) : half);
    const known = made.get(quantity);
    if (known) return known;
    const place = named ?? title ?? { line: frame.lines[0], position };
    const paired = sheet.read(caption, place);
    const heading = {
      ...(paired.meaning.isPaired ? paired : sheet.read("", place)),
      text: named?.text ?? caption,
    };
    if (quantityOf(heading) !== quantity) assign(sheet.lexicon, heading, quantity);
    heading.note = contents ? "The body of a grid." : UNNAMED;
    qualify(heading, captions);
    // A title that states something else keeps its own row in READ.
    made.set(quantity, sheet.record(heading, title && !named && !quantityOf(title) ? 0 : -1));
    return heading;
  });
}
