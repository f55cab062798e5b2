import { useEffect, useRef, useState } from "react";
import { messageOf } from "../components/message";

export interface Following<Subject, Input, Result> {
  /** The newest answer, with what it answers, which a slider may have left already. */
  answer?: { subject: Subject; input: Input; result?: Result; failure?: string };
  isPending: boolean;
}

/**
 * Follows an `input` of plain data that changes faster than `compute` can answer. Cancelling at
 * each change would show nothing until a slider came to rest, so the work in hand is finished and
 * shown, and then the newest input is taken. Only another `subject` cancels.
 */
export function useFollowing<Subject, Input, Result>(
  subject: Subject | undefined,
  input: Input,
  compute: (subject: Subject, input: Input, signal: AbortSignal) => Promise<Result>,
): Following<Subject, Input, Result> {
  const [answer, setAnswer] = useState<Following<Subject, Input, Result>["answer"]>();
  const running = useRef<AbortController>();
  const key = JSON.stringify(input);
  const isPending =
    subject !== undefined && (answer?.subject !== subject || JSON.stringify(answer.input) !== key);

  useEffect(
    () => () => {
      running.current?.abort();
      running.current = undefined;
    },
    [subject],
  );

  useEffect(() => {
    if (!isPending || running.current) return;
    const { signal } = (running.current = new AbortController());
    const settle = (outcome: { result?: Result; failure?: string }): void => {
      if (signal.aborted) return;
      running.current = undefined;
      setAnswer({ subject, input, ...outcome });
    };
    compute(subject, input, signal).then(
      (result) => settle({ result }),
      (error: unknown) => settle({ failure: messageOf(error) }),
    );
  }, [subject, key, answer]);

  return { answer: subject === undefined ? undefined : answer, isPending };
}
