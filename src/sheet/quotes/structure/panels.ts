import type { Shape } from "./header";
import { type Heading, quantityOf, type Side } from "./heading";

/** The columns of a header that make one quote a row. */
export interface Panel {
  readonly headings: readonly Heading[];
  /** Which of the header's repeated runs of columns it is in, and where that starts. */
  readonly run: number;
  readonly start: number;
  readonly side?: Side;
}

function nameOf({ meaning, side, standing }: Heading): string {
  return `${meaning.label.key} ${meaning.quantity} ${side} ${standing}`;
}

/** The headings that read alike, for each name. */
function namesakes(headings: readonly Heading[]): Heading[][] {
  const groups = new Map<string, Heading[]>();
  for (const heading of headings) {
    if (!groups.get(nameOf(heading))?.push(heading)) groups.set(nameOf(heading), [heading]);
  }
  return [...groups.values()];
}

/**
 * Where a header repeats its values' names, the nth of each name belongs to the nth run. That
 * holds for chains that are mirrored about the strike and for tables side by side alike.
 */
function runsOf(headings: readonly Heading[], { values }: Shape): Omit<Panel, "run">[] {
  const isValue = (heading: Heading): boolean => values.includes(quantityOf(heading) ?? "");
  const groups = namesakes(headings.filter(({ text }) => text !== ""));
  const count = Math.max(...groups.map((group) => (isValue(group[0]) ? group.length : 1)));
  if (count === 1) return [{ headings, start: 0 }];
  const regular = groups.filter((group) => group.length === count);
  const runs = regular[0].map((_, run) => {
    const own = regular.map((group) => group[run]);
    const positions = own.map(({ position }) => position);
    return { headings: own, start: Math.min(...positions), end: Math.max(...positions) };
  });
  const isRegular = new Set(regular.flat());
  const isRepeated = new Set(groups.filter((group) => group.length > 1).flat());
  const symbols = headings.filter((heading) => quantityOf(heading) === "contract");
  for (const heading of headings.filter((each) => !isRegular.has(each))) {
    const { position } = heading;
    const within = runs.find(({ start, end }) => start < position && position < end);
    let owner = isValue(heading) ? within : undefined;
    if (symbols.length === count && symbols.includes(heading))
      owner = runs[symbols.indexOf(heading)];
    else if (isRepeated.has(heading) && quantityOf(heading)) {
      // One strike for each pair of runs, say: each run takes the nearest.
      const rivals = groups.find((group) => group.includes(heading)) ?? [];
      const distance = (at: Heading, { start, end }: (typeof runs)[0]): number =>
        Math.max(start - at.position, at.position - end);
      for (const run of runs) {
        if (rivals.every((rival) => distance(heading, run) <= distance(rival, run))) {
          run.headings.push(heading);
        }
      }
      continue;
    }
    for (const run of owner ? [owner] : runs) run.headings.push(heading);
  }
  return runs;
}

/** A header's panels: its runs, each parted where its headings name calls and puts. */
export function panelsOf(headings: readonly Heading[], shape: Shape): Panel[] {
  return runsOf(headings, shape).flatMap(({ headings, start }, run) => {
    const isValue = (heading: Heading): boolean => shape.values.includes(quantityOf(heading) ?? "");
    const sides = ([undefined, "call", "put"] as const).filter((side) =>
      headings.some((heading) => isValue(heading) && heading.side === side),
    );
    return sides.map((side) => {
      const belongs = (heading: Heading): boolean =>
        heading.side === side || (!isValue(heading) && (!heading.side || sides.length === 1));
      const own = headings.filter(belongs).sort((a, b) => a.position - b.position);
      const symbol = own.find((heading) => quantityOf(heading) === "contract");
      return { headings: own, run, start, side: side ?? symbol?.side };
    });
  });
}
