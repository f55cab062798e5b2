const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_BRACKET_STEPS = 200;

/**
 * Roughly the minimum of a function that has just one on (0, infinity), which may be infinite
 * beyond some point. Brackets by doubling from `start`, then takes golden sections.
 */
export function roughMinimum(
  objective: (x: number) => number,
  start: number,
  sections: number,
): { at: number; least: number } {
  let middle = start;
  let least = objective(middle);
  let ratio = 1 / 2;
  for (let step = 0; step < MAX_BRACKET_STEPS; step++) {
    const value = objective(middle * ratio);
    if (value < least || least === Infinity) {
      middle *= ratio;
      least = value;
    } else if (step === 0) ratio = 2;
    else break;
  }

  let low = middle / 2;
  let high = middle * 2;
  for (let section = 0; section < sections; section++) {
    const upward = high - middle > middle - low;
    const probe = middle + GOLDEN * ((upward ? high : low) - middle);
    const value = objective(probe);
    if (value < least) {
      if (upward) low = middle;
      else high = middle;
      middle = probe;
      least = value;
    } else if (upward) high = probe;
    else low = probe;
  }
  return { at: middle, least };
}
