import type { Job } from "../core/job";
import type { Context, Result } from "../sheet/cells/cells";
import { answer, answerLater } from "./driver";
import { enqueue } from "./scheduler";

type Answer<Formulas> = (
  invocation: CustomFunctions.CancelableInvocation | undefined,
  formula: (formulas: Formulas, context: Context) => Job<Result>,
) => ReturnType<typeof answer>;

/** Answers with formulas that load at their first call. A load that failed is tried again. */
export function onDemand<Formulas>(load: () => Promise<Formulas>): Answer<Formulas> {
  let loaded: Formulas | undefined;
  return (invocation, formula) => {
    const formulas = loaded;
    if (formulas) return answer(invocation, (context) => formula(formulas, context));
    return answerLater(invocation, async (context, signal) => {
      loaded = await load();
      return enqueue(formula(loaded, context), { signal });
    });
  };
}

export const answerAnalysis = onDemand(
  () => import(/* webpackChunkName: "analysis" */ "./analysisFormulas"),
);
export const answerVolatility = onDemand(
  () => import(/* webpackChunkName: "volatility" */ "./volatilityFormulas"),
);
