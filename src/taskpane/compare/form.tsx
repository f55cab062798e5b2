import type { ReactElement } from "react";
import { readModel } from "../../sheet/text/model";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { Section } from "../components/parts";
import { type Draft, marketLabels, type Reading, withModel } from "./draft";

interface FormProps {
  draft: Draft;
  problems: Reading["problems"];
  onChange(draft: Draft): void;
}

/** The option, its market and the model's parameters. */
export function Form({ draft, problems, onChange }: FormProps): ReactElement {
  const field = (label: string, help = COMMON_FIELDS[label]): ReactElement => (
    <TextField
      key={label}
      label={label}
      {...help}
      value={draft.texts[label] ?? ""}
      problem={problems[label]}
      onChange={(text) =>
        onChange({ ...draft, name: undefined, texts: { ...draft.texts, [label]: text } })
      }
    />
  );
  return (
    <Section title="Parameters">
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
      </Fields>
      <Fields>{marketLabels(draft).map((label) => field(label))}</Fields>
      <Fields>{["K", "T", "eps"].map((label) => field(label))}</Fields>
    </Section>
  );
}
