import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CUMULANT_ORDERS } from "../../core/method";
import { Refusal } from "../../core/refusal";
import { currentContext } from "../../functions/setting";
import type { Pair } from "../../sheet/text/pairs";
import type { Opening } from "../compare/draft";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { LabelList, pairsFor } from "../components/labelList";
import { COMMON_FIELDS } from "../components/labels";
import { Buttons, Columns, Hint, Section, Stack } from "../components/parts";
import { useLongTask } from "../components/progress";
import { Source } from "../components/source";
import type { Selection } from "../workbook/workbook";
import { runTask } from "../worker/client";
import type { CheckForm, Outcome } from "./audit";
import { FindingsList } from "./findings";
import { sampleTable } from "./sample";

const BLANK: CheckForm = {
  model: "",
  K: "",
  T: "",
  eps: "",
  cumulantOrder: "",
};

export function CheckView({ onOpen }: { onOpen(opening: Opening): void }): ReactElement {
  const [form, setForm] = useState(BLANK);
  const { result, start, status } = useLongTask<Outcome>("Checking");
  // The labels stay in view while a correction is checked.
  const [read, setRead] = useState<Outcome & { selection: Selection; pairs: Pair[] }>();

  const bind = (name: keyof CheckForm): { value: string; onChange(value: string): void } => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });

  function check(selection: Selection, settings = form, pairs = pairsFor(selection, read)): void {
    setRead(read?.selection.source === selection.source ? { ...read, pairs } : undefined);
    start(async (control) => {
      const outcome = await runTask(
        "audit",
        [currentContext(), selection.grid, settings, pairs],
        control,
      );
      if (!control.signal?.aborted) setRead({ ...outcome, selection, pairs });
      if (outcome.refusal !== undefined) throw new Refusal(outcome.refusal);
      return outcome;
    });
  }

  function checkSample(): void {
    setForm(BLANK);
    check({ source: "The paper's cases", grid: sampleTable() }, BLANK);
  }

  return (
    <Columns>
      <Stack>
        <Section title="Check a sheet of parameter sets">
          <Hint>
            Finds the sets that are invalid, or that the cumulant range misprices. Include the
            labels. Empty fields come from the table.
          </Hint>
          <Fields>
            <Choice label="Model" span={2} {...bind("model")}>
              <option value="">From the table</option>
              <ModelOptions />
            </Choice>
            <Choice label="Cumulant order" {...bind("cumulantOrder")}>
              <option value="">Default</option>
              {CUMULANT_ORDERS.map((order) => (
                <option key={order}>{order}</option>
              ))}
            </Choice>
            <TextField label="K" {...COMMON_FIELDS.K} placeholder="forward" {...bind("K")} />
            <TextField label="T" {...COMMON_FIELDS.T} placeholder="from the table" {...bind("T")} />
            <TextField label="eps" {...COMMON_FIELDS.eps} {...bind("eps")} />
          </Fields>
        </Section>
        <Source
          verb="Check"
          placeholder={"name,model,T,sigma\nIndex,BS,6M,20%"}
          primary
          onRead={(selection) => check(selection)}
        >
          {(button) => (
            <Buttons>
              {button}
              <Button onClick={checkSample}>Try an example</Button>
            </Buttons>
          )}
        </Source>
      </Stack>
      <Stack>
        {status}
        {read && (
          <LabelList
            {...read}
            open={read.findings?.sets.every(({ verdict }) => verdict === "invalid") ?? true}
            onPairs={(pairs) => check(read.selection, form, pairs)}
          />
        )}
        {result?.findings && read && (
          <FindingsList {...result.findings} source={read.selection.source} onOpen={onOpen} />
        )}
      </Stack>
    </Columns>
  );
}
