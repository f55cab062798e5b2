import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Refusal } from "../../core/refusal";
import { currentContext } from "../../functions/setting";
import type { Fate } from "../../sheet/layout/fate";
import type { Pair } from "../../sheet/text/pairs";
import { LabelList } from "../components/labelList";
import { Buttons, Columns, Hint, Section, Stack } from "../components/parts";
import { useLongTask } from "../components/progress";
import { Source } from "../components/source";
import type { Selection } from "../workbook/workbook";
import { runTask } from "../worker/client";
import type { Fitted } from "./fit";
import type { FitForm } from "./form";
import { FitResult, type Openers } from "./result";
import { SAMPLE_SET } from "./sample";
import { Settings } from "./settings";

const SAMPLE_MARKET = {
  S0: String(SAMPLE_SET.spot),
  r: String(SAMPLE_SET.rate),
  q: String(SAMPLE_SET.dividendYield),
};

/** What a label of quotes may be corrected to. */
const CHOICES = (
  "K, T, vol, bid vol, ask vol, price, bid, ask, call price, put price, last, settlement, type, " +
  "moneyness, forward moneyness, log moneyness, delta, variance, total variance, S0, F, r, q, " +
  "discount, valuation date, ticker, weight, include"
).split(", ");

/** The last range that was read, which stays in view while a correction is fitted. */
interface Read {
  selection: Selection;
  pairs: Pair[];
  fates: Fate[];
  refusal?: string;
}

export function CalibrateView(openers: Openers): ReactElement {
  const [form, setForm] = useState<FitForm>({
    model: SAMPLE_SET.modelName,
    market: {},
    options: {},
  });
  const { result, start, status } = useLongTask<{ fitted: Fitted; source: string }>("Fitting");
  const [read, setRead] = useState<Read>();

  function fit(selection: Selection, corrections?: Pair[]): void {
    const earlier = read?.selection.source === selection.source ? read : undefined;
    const pairs = corrections ?? earlier?.pairs ?? [];
    setRead(earlier && { ...earlier, pairs });
    start(async (control) => {
      const { fates, fitted, refusal } = await runTask(
        "fit",
        [currentContext(), selection.grid, form, pairs],
        control,
      );
      if (!control.signal?.aborted) setRead({ selection, pairs, fates, refusal });
      if (fitted === undefined) throw new Refusal(String(refusal));
      return { fitted, source: selection.source };
    });
  }

  // The form keeps its own market, or the example's rates would slip into the next real fit.
  function fitSample(): void {
    const settings = {
      model: form.model,
      market: SAMPLE_MARKET,
      options: { objective: form.options.objective ?? "" },
    };
    setRead(undefined);
    start(async (control) => {
      const quotes = await runTask("syntheticQuotes", []);
      const { fitted, refusal } = await runTask(
        "fit",
        [currentContext(), quotes, settings, []],
        control,
      );
      if (fitted === undefined) throw new Refusal(String(refusal));
      return { fitted, source: "Synthetic quotes" };
    });
  }

  return (
    <Columns>
      <Stack>
        <Section title="Fit a model to quotes">
          <Hint>
            Quotes are a vendor&apos;s option chain as it comes, with its titles; a list headed K, T
            and vol or price; or a grid of vols.
          </Hint>
          <Settings
            form={form}
            onChange={setForm}
            needsMore={/only=|delta=|T in params/.test(read?.refusal ?? "")}
          />
        </Section>
        <Source
          verb="Fit"
          placeholder={"K,T,vol\n90,6M,23%\n100,6M,20%"}
          primary
          canPaste
          onRead={(selection) => fit(selection)}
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
        {read && (
          <LabelList
            fates={read.fates}
            choices={CHOICES}
            pairs={read.pairs}
            open={/add the option|no known header|has no [KTv]/.test(read.refusal ?? "")}
            onPairs={(pairs) => fit(read.selection, pairs)}
          />
        )}
        {result && (
          <FitResult
            {...result}
            {...openers}
            address={result.source.includes("!") ? result.source : undefined}
          />
        )}
      </Stack>
    </Columns>
  );
}
