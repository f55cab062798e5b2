// The package's library. Every export here is a promise to keep.
export type { Assessment } from "./audit/compare";
export { calibrate, type CalibrateOptions, type Fit, type Quote } from "./library/calibration";
export type { Params } from "./library/inputs";
export { call, compare, explain, type Options, price, put, range } from "./library/pricing";
export type { Explanation } from "./european/explanation";
export type { OptionType } from "./option";
export type { Range } from "./ranges/range";
export { Refusal } from "./refusal";
export {
  american,
  barrier,
  type BarrierTerms,
  type BarrierType,
  bermudan,
  type Dates,
  type PathDetails,
} from "./library/paths";
export { type Book, book, type Exposure, type Position, scenarios } from "./library/book";
