import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { currentContext } from "../../functions/setting";
import type { Grid } from "../../sheet/cells/cells";
import type { Opening } from "../compare/draft";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { Buttons, Columns, Hint, Section, Stack } from "../components/parts";
import { useLongTask } from "../components/progress";
import { Source } from "../components/source";
import { runTask } from "../worker/client";
import type { FitForm, Fitted } from "./fit";
import { FitResult } from "./result";
import { SAMPLE_SET } from "./sample";

const MARKET_LABELS = ["Valuation date", "S0", "r", "q"];

const SAMPLE_MARKET = {
  S0: String(SAMPLE_SET.spot),
  r: String(SAMPLE_SET.rate),
  q: String(SAMPLE_SET.dividendYield),
};

export function CalibrateView({ onOpen }: { onOpen(opening: Opening): void }): ReactElement {
  const [form, setForm] = useState<FitForm>({
    model: SAMPLE_SET.modelName,
    objective: "vol",
    market: {},
  });
  const { result, start, status } = useLongTask<{ fitted: Fitted; source: string }>("Fitting");

  function fit(source: string, quotes: Grid | Promise<Grid>, settings = form): void {
    start(async (control) => ({
      source,
      fitted: await runTask("fit", [currentContext(), await quotes, settings], control),
    }));
  }

  // The form keeps its own market, or the example's rates would slip into the next real fit.
  const fitSample = (): void =>
    fit("Synthetic quotes", runTask("syntheticQuotes", []), { ...form, market: SAMPLE_MARKET });

  return (
    <Columns>
      <Stack>
        <Section title="Fit a model to quotes">
          <Hint>
            Quotes are a list headed K, T and vol, price, or bid and ask; or a grid of vols with
            strikes and maturities on its edges.
          </Hint>
          <Fields>
            <Choice
              label="Model"
              value={form.model}
              onChange={(model) => setForm({ ...form, model })}
            >
              <ModelOptions />
            </Choice>
            <Choice
              label="Fit to"
              value={form.objective}
              onChange={(objective) => setForm({ ...form, objective })}
            >
              <option value="vol">Vols</option>
              <option value="price">Prices</option>
            </Choice>
            {MARKET_LABELS.map((label) => (
              <TextField
                key={label}
                label={label}
                {...COMMON_FIELDS[label]}
                value={form.market[label] ?? ""}
                onChange={(text) => setForm({ ...form, market: { ...form.market, [label]: text } })}
              />
            ))}
          </Fields>
        </Section>
        <Source
          verb="Fit"
          placeholder={"K,T,vol\n90,6M,23%\n100,6M,20%"}
          primary
          onRead={({ source, grid }) => fit(source, grid)}
        >
          {(button) => (
            <Buttons>
              {button}
              <Button onClick={fitSample}>Try an example</Button>
            </Buttons>
          )}
        </Source>
      </Stack>
      <Stack>
        {status}
        {result && <FitResult {...result} onOpen={onOpen} />}
      </Stack>
    </Columns>
  );
}
