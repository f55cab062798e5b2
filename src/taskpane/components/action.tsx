import { type ReactNode, useState } from "react";
import { type Message, messageOf } from "./message";
import { Notice } from "./notice";

interface Action {
  busy: boolean;
  /** Runs `work`, and shows the text that it gives, or why it failed. */
  perform(work: () => Promise<string | void>): void;
  outcome: ReactNode;
  clear(): void;
}

/** The state behind a button whose work takes a while and can fail. */
export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [message, setMessage] = useState<Message>();
  return {
    busy,
    outcome: message && <Notice tone={message.tone}>{message.text}</Notice>,
    clear: () => setMessage(undefined),
    perform(work) {
      setBusy(true);
      setMessage(undefined);
      work()
        .then((text) => setMessage(text ? { tone: "success", text } : undefined))
        .catch((error: unknown) => setMessage({ tone: "error", text: messageOf(error) }))
        .finally(() => setBusy(false));
    },
  };
}
