import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CUMULANT_ORDERS } from "../../core/method";
import { currentContext } from "../../functions/setting";
import type { Opening } from "../compare/draft";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { Buttons, Columns, Hint, Section, Stack } from "../components/parts";
import { useLongTask } from "../components/progress";
import { Source } from "../components/source";
import type { Selection } from "../workbook/workbook";
import { runTask } from "../worker/client";
import type { CheckForm, Findings } from "./audit";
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
  const { result, start, status } = useLongTask<Findings & { source: string }>("Checking");

  const bind = (name: keyof CheckForm): { value: string; onChange(value: string): void } => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });

  function check({ source, grid }: Selection, settings = form): void {
    start(async (control) => ({
      source,
      ...(await runTask("audit", [currentContext(), grid, settings], control)),
    }));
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
          onRead={check}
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
        {result && <FindingsList {...result} onOpen={onOpen} />}
      </Stack>
    </Columns>
  );
}
