import { Button } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useContext, useRef, useState } from "react";
import type { Layout } from "../workbook/layout";
import {
  type Destination,
  destinationAtSelection,
  writeAt,
  writeToNewSheet,
} from "../workbook/workbook";
import { useAction } from "./action";
import { InExcel } from "./host";
import { Notice } from "./notice";
import { Buttons, Hint, Stack } from "./parts";

interface WriterProps {
  layout: Layout;
  /** Whether to offer the selection as well as a new sheet. */
  atSelection?: boolean;
  /** Of the button that writes to a new sheet. */
  label?: string;
  /** Further buttons for the same row. */
  children?: ReactNode;
}

/** Buttons that put a layout in the workbook, and that ask before replacing anything. */
export function Writer({ layout, atSelection, label, children }: WriterProps): ReactElement {
  const inExcel = useContext(InExcel);
  const { busy, perform, outcome } = useAction();
  // The question is about these cells, wherever the selection has gone since. It lapses with its layout.
  const [question, setQuestion] = useState<{ destination: Destination; layout: Layout }>();
  const asker = useRef<HTMLButtonElement>(null);

  async function write(destination: Destination): Promise<string> {
    await writeAt(destination, layout);
    return `Wrote ${destination.address}.`;
  }

  function toSelection(): void {
    setQuestion(undefined);
    perform(async () => {
      const destination = await destinationAtSelection(layout);
      if (destination.isEmpty) return write(destination);
      setQuestion({ destination, layout });
    });
  }

  function toNewSheet(): void {
    setQuestion(undefined);
    perform(async () => `Added the sheet “${await writeToNewSheet(layout)}”.`);
  }

  function answer(replace: boolean): void {
    setQuestion(undefined);
    asker.current?.focus();
    if (replace && question) perform(() => write(question.destination));
  }

  return (
    <>
      <Buttons>
        {atSelection && (
          <Button ref={asker} disabled={!inExcel} disabledFocusable={busy} onClick={toSelection}>
            Write at selection
          </Button>
        )}
        <Button disabled={!inExcel} disabledFocusable={busy} onClick={toNewSheet}>
          {label ?? "Write to new sheet"}
        </Button>
        {children}
      </Buttons>
      {!inExcel && <Hint>Writing to a sheet needs Excel.</Hint>}
      {question?.layout === layout && (
        <Notice tone="warning" role="alert">
          <Stack>
            {question.destination.address} is not empty. Replace what is there? Excel may not be
            able to undo this.
            <Buttons>
              <Button onClick={() => answer(true)}>Replace</Button>
              <Button autoFocus onClick={() => answer(false)}>
                Keep my cells
              </Button>
            </Buttons>
          </Stack>
        </Notice>
      )}
      {outcome}
    </>
  );
}
