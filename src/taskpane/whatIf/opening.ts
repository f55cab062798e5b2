import type { Portable } from "../worker/portable";

/** A model and market for What-if to value its book under. */
export interface WhatIfOpening {
  name: string;
  underlying: Portable;
  /** Excel's serial number, for a book whose expiries are dates. */
  valuationDate?: number;
}
