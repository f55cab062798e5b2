import { Button, Field, Textarea } from "@fluentui/react-components";
import {
  type ReactElement,
  type ReactNode,
  type Ref,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from "react";
import { gridOfText } from "../../sheet/text/pasted";
import { readSelection, type Selection } from "../workbook/workbook";
import { useAction } from "./action";
import { InExcel } from "./host";
import { Buttons } from "./parts";

interface SourceProps {
  /** "Check" makes the buttons "Check selection" and "Check pasted table". */
  verb: string;
  /** A tiny table, to show in the empty paste box. */
  placeholder: string;
  primary?: boolean;
  withSurroundings?: boolean;
  /** Whether to offer a paste in Excel too. */
  canPaste?: boolean;
  /** What it returns or throws is shown under the button. */
  onRead(selection: Selection): Promise<string> | void;
  /** That message is withdrawn when this changes to anything but what was read. */
  subject?: string;
  /** Receives a function that runs further work, and shows its outcome as that of a reading. */
  performer?: Ref<(work: () => Promise<string>) => void>;
  /** Lays out the button among its neighbours. */
  children(button: ReactNode): ReactNode;
}

/** Where cells come from: the selection in Excel, and a pasted table in the demo. */
export function Source({
  verb,
  placeholder,
  primary,
  withSurroundings,
  canPaste,
  onRead,
  subject,
  performer,
  children,
}: SourceProps): ReactElement {
  const inExcel = useContext(InExcel);
  const { busy, perform, outcome, clear } = useAction();
  const [isPasting, setPasting] = useState(false);
  const [text, setText] = useState("");
  const appearance = primary && !isPasting ? "primary" : "secondary";

  useImperativeHandle(performer, () => perform);
  const toggle = useRef<HTMLButtonElement>(null);
  const source = useRef<string>();
  useEffect(() => {
    if (subject !== source.current) clear();
  }, [subject]);

  function read(selection: Selection): Promise<string> | void {
    source.current = selection.source;
    return onRead(selection);
  }
  const readSheet = (): void => perform(async () => read(await readSelection(withSurroundings)));
  const readText = (): void =>
    perform(async () => {
      const report = await read({ source: "Pasted table", grid: gridOfText(text) });
      // The box makes way for the result, and keeps its text for next time.
      setPasting(false);
      toggle.current?.focus();
      return report;
    });

  const button = (
    <>
      {inExcel && (
        <Button appearance={appearance} disabledFocusable={busy} onClick={readSheet}>
          {verb} selection
        </Button>
      )}
      {(canPaste || !inExcel) && (
        <Button
          appearance={inExcel ? "secondary" : appearance}
          ref={toggle}
          aria-expanded={isPasting}
          onClick={() => setPasting(!isPasting)}
        >
          Paste a table
        </Button>
      )}
    </>
  );
  return (
    <>
      {children(button)}
      {isPasting && (
        <>
          <Field size="small" label="Cells copied from a spreadsheet, or CSV">
            <Textarea
              autoFocus
              rows={6}
              placeholder={placeholder}
              wrap="off"
              resize="vertical"
              spellCheck={false}
              value={text}
              onChange={(_, { value }) => setText(value)}
            />
          </Field>
          <Buttons>
            <Button
              appearance="primary"
              disabledFocusable={busy || !text.trim()}
              onClick={readText}
            >
              {verb} pasted table
            </Button>
          </Buttons>
        </>
      )}
      {outcome}
    </>
  );
}
