import { Field, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { readModel } from "../../sheet/text/model";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { type MarketDraft, marketLabels, VALUATION_DATE, withModel } from "./draft";

interface MarketFormProps {
  draft: MarketDraft;
  onChange(draft: MarketDraft): void;
}

export function MarketForm({ draft, onChange }: MarketFormProps): ReactElement {
  const edit = (change: Partial<MarketDraft>): void =>
    onChange({ ...draft, ...change, name: undefined });
  const field = (label: string, help = COMMON_FIELDS[label]): ReactElement => (
    <TextField
      key={label}
      label={label}
      {...help}
      value={draft.texts[label] ?? ""}
      onChange={(text) => edit({ texts: { ...draft.texts, [label]: text } })}
    />
  );
  return (
    <>
      <Fields>{marketLabels(draft).map((label) => field(label))}</Fields>
      <Fields>
        <Choice
          label="Model"
          value={draft.modelName}
          onChange={(name) => onChange(withModel(draft, readModel(name)))}
        >
          <ModelOptions />
        </Choice>
        {readModel(draft.modelName).parameters.map(({ name, description, omitted }) =>
          field(name, { description, placeholder: omitted?.toString() }),
        )}
        {field(VALUATION_DATE)}
      </Fields>
      <Field size="small" label="Curves and dividends">
        <Textarea
          rows={2}
          resize="vertical"
          spellCheck={false}
          placeholder="optional, as r@6M=4%; dividend@2M=0.8"
          value={draft.pillars}
          onChange={(_, { value }) => edit({ pillars: value })}
        />
      </Field>
    </>
  );
}
