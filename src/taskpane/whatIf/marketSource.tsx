import { type ReactElement, useRef, useState } from "react";
import type { Pair } from "../../sheet/text/pairs";
import { LabelList, pairsFor } from "../components/labelList";
import { Buttons } from "../components/parts";
import { Source } from "../components/source";
import type { Selection } from "../workbook/workbook";
import { runTask } from "../worker/client";
import type { AdoptedMarket } from "./adoptMarket";
import { type MarketDraft, marketDraftOf } from "./draft";

interface MarketSourceProps {
  draft: MarketDraft;
  onChange(draft: MarketDraft): void;
}

/** Fills the form from a block of parameters on the sheet, such as CALIBRATE's result. */
export function MarketSource({ draft, onChange }: MarketSourceProps): ReactElement {
  const [last, setLast] = useState<AdoptedMarket & { selection: Selection; pairs: Pair[] }>();
  const perform = useRef<(work: () => Promise<string>) => void>(null);

  async function adopt(selection: Selection, pairs: Pair[]): Promise<string> {
    const adopted = await runTask("adoptMarket", [selection, draft.modelName, pairs]);
    const { outcome } = adopted;
    setLast({ ...adopted, selection, pairs });
    if (typeof outcome === "string") throw new Error(outcome);
    onChange(marketDraftOf(outcome, draft));
    return `Read ${selection.source} as ${outcome.underlying.modelName}.`;
  }

  return (
    <>
      <Source
        verb="Read market from"
        placeholder=""
        withSurroundings
        performer={perform}
        onRead={(selection) => adopt(selection, pairsFor(selection, last))}
      >
        {(button) => <Buttons>{button}</Buttons>}
      </Source>
      {last && (
        <LabelList
          {...last}
          open={typeof last.outcome === "string"}
          onPairs={(pairs) => perform.current?.(() => adopt(last.selection, pairs))}
        />
      )}
    </>
  );
}
