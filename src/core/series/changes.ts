import type { Law } from "../models/law";
import { Scratch } from "../numerics/scratch";
import type { Range } from "../ranges/range";
import { harmonicsLength, sumHarmonics, transformChanges } from "./harmonics";
import { fillPut } from "./series";

const coefficients = new Scratch();

/**
 * How the put's series changes, to first order, from `law` to each of `nudged`: a list for each,
 * per unit of each strike. As in the Greeks, every term gains the factor dk. Nothing is bounded.
 */
export function putChanges(
  law: Law,
  nudged: readonly Law[],
  { range: { lower, upper }, terms }: { readonly range: Range; readonly terms: number },
  logStrikes: readonly number[],
): number[][] {
  const width = upper - lower;
  const length = harmonicsLength(terms);
  const transforms = transformChanges(law, nudged, lower, Math.PI / width, terms);
  const all = coefficients.take(length * nudged.length).fill(0);
  const columns = nudged.map((_, at) => {
    const harmonics = all.subarray(at * length, (at + 1) * length);
    const transform = transforms.subarray((at * transforms.length) / nudged.length);
    return { harmonics, level: fillPut(harmonics, transform, width, terms) };
  });
  const strikes = logStrikes.map((logStrike) => {
    const x = Math.min(Math.max(logStrike - lower, 0), width);
    const angle = Math.PI * (x / width);
    // Above the range only the put struck at its end changes.
    const share = logStrike > upper ? Math.exp(upper - logStrike) : Number(x > 0);
    return { angle, decay: Math.exp(-x), share };
  });
  return columns.map(({ harmonics, level }) =>
    strikes.map(
      ({ angle, decay, share }) => share * (sumHarmonics(harmonics, angle) + decay * level),
    ),
  );
}
