import type { Job } from "../../core/job";
import type { RefusalKind } from "../../core/refusal";

/** Named jobs whose arguments and results are plain data, so that they can cross threads. */
export type Tasks = Record<string, (...inputs: never[]) => Job<unknown>>;

/** A refusal travels as data, because an exception loses its class and its kind on the way. */
export type Outcome = { value: unknown } | { refusal: string; kind: RefusalKind };

/** What a worker offers to the thread that started it. */
export interface Service {
  /** Resolves when the worker can price, with whether it has the SIMD kernel. */
  ready(): Promise<boolean>;
  run(
    id: number,
    name: string,
    inputs: unknown[],
    onProgress?: (fraction: number) => void,
  ): Promise<Outcome>;
  cancel(id: number): void;
}
