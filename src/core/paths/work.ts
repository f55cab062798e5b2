/** The most terms of one induction. */
export const MAX_TERMS = 2 ** 17;
export const MIN_TERMS = 32;
/** The most work for one price, counted as terms times dates times states: about ten seconds. */
export const MAX_WORK = 2 ** 27;
/** An American in Heston or Bates has three dimensions to refine, and once begun may go on to this. */
export const MAX_WORK_IN_THREE_DIMENSIONS = 3 * MAX_WORK;
/** A proof is not tried where an induction would take more. */
export const MAX_PROOF_WORK = 2 ** 26;
/** Heston's matrices may hold this many complex numbers, which is 256 MB. */
export const MAX_MATRIX_ENTRIES = 2 ** 24;
/** Roughly, on a laptop. */
export const WORK_PER_MILLISECOND = 15_000;

/** The work of one induction. A step between states costs as much as their FFTs at 48 of them. */
export function inductionWork(dates: number, terms: number, states: number): number {
  return dates * terms * states * (1 + (states - 1) / 48);
}

/** The work of Heston's matrices for so many lengths of step, each from its own exponential. */
export function matrixWork(lengths: number, terms: number, states: number): number {
  return (lengths * terms * states ** 3) / 16;
}
