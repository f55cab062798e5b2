import type { Job } from "./job";
import { Refusal } from "./refusal";

/** A job's result, or the refusal that it throws. Any other exception is a bug. */
export function* attemptJob<Result>(job: Job<Result>): Job<Result | Refusal> {
  try {
    return yield* job;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
