import { Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import type { Control } from "../../functions/scheduler";
import { type Message, messageOf } from "./message";
import { Notice } from "./notice";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", gap: "12px" },
  bar: { flexGrow: 1, display: "grid", gap: "4px" },
});

interface LongTask<Result> {
  /** The latest run's result: none while another runs, or after it failed or was cancelled. */
  result?: Result;
  /** Starts a run, which replaces any other. */
  start(work: (control: Control) => Promise<Result>): void;
  /** Progress with a cancel button, or why there is no result. */
  status: ReactNode;
}

/** Long work in the worker, such as an audit or a fit. `activity` labels its progress bar. */
export function useLongTask<Result>(activity: string): LongTask<Result> {
  const [state, setState] = useState<{ fraction?: number; result?: Result; message?: Message }>({});
  const running = useRef<AbortController>();
  const opener = useRef<Element | null>(null);

  function start(work: (control: Control) => Promise<Result>): void {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    opener.current = document.activeElement;
    const update: typeof setState = (next) => {
      if (!signal.aborted) setState(next);
    };
    update({ fraction: 0 });
    work({ signal, onProgress: (fraction) => update({ fraction }) }).then(
      (result) => update({ result }),
      (error: unknown) => update({ message: { tone: "error", text: messageOf(error) } }),
    );
  }

  function cancel(): void {
    running.current?.abort();
    setState({ message: { tone: "info", text: "Cancelled." } });
    if (opener.current instanceof HTMLElement) opener.current.focus();
  }

  const { fraction, result, message } = state;
  const status =
    fraction === undefined ? (
      message && <Notice tone={message.tone}>{message.text}</Notice>
    ) : (
      <Progress activity={activity} fraction={fraction} onCancel={cancel} />
    );
  return { result, start, status };
}

function Progress(props: { activity: string; fraction: number; onCancel(): void }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.row}>
      <div className={styles.bar}>
        {props.activity}… {Math.floor(100 * props.fraction)}%
        <ProgressBar aria-label={props.activity} value={props.fraction} thickness="large" />
      </div>
      <Button onClick={props.onCancel}>Cancel</Button>
    </div>
  );
}
