/** A number, and how far from it the exact one can be. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}
