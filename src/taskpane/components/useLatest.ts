import { useEffect, useState } from "react";
import { messageOf } from "./message";

interface Answer<Result> {
  result?: Result;
  failure?: string;
}

/**
 * What `compute` gives for the latest `input`, which is plain data. While that is pending the
 * previous result stays, so that nothing flickers. A change cancels the work in hand, whose answer
 * is dropped even if it still arrives.
 */
export function useLatest<Input, Result>(
  input: Input | undefined,
  compute: (input: Input, signal: AbortSignal) => Promise<Result>,
): Answer<Result> & { isPending: boolean } {
  const [answer, setAnswer] = useState<Answer<Result> & { key?: string }>({});
  const key = JSON.stringify(input);

  useEffect(() => {
    if (input === undefined) return setAnswer({});
    const controller = new AbortController();
    const settle = (outcome: Answer<Result>): void => {
      if (!controller.signal.aborted) setAnswer({ key, ...outcome });
    };
    compute(input, controller.signal).then(
      (result) => settle({ result }),
      (error: unknown) => settle({ failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [key]);

  if (input === undefined) return { isPending: false };
  if (answer.key === key) return { ...answer, isPending: false };
  return { result: answer.result, isPending: true };
}
