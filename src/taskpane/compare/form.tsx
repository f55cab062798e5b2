import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type NamedPillar, PILLAR_QUANTITIES } from "../../core/market/pillars";
import { readModel } from "../../sheet/text/model";
import { listOf } from "../../sheet/text/nearest";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { Buttons, Hint, Section } from "../components/parts";
import { counted } from "../format";
import { type Draft, isCurve, marketLabels, type Reading, withModel } from "./draft";

interface FormProps {
  draft: Draft;
  problems: Reading["problems"];
  onChange(draft: Draft): void;
}

function pillarSummary(pillars: readonly NamedPillar[]): string {
  const parts = PILLAR_QUANTITIES.flatMap((name) => {
    const count = pillars.filter(({ quantity }) => quantity === name).length;
    if (count === 0) return [];
    return name === "dividend"
      ? counted(count, "cash dividend")
      : `${name} from ${counted(count, "pillar")}`;
  });
  return listOf(parts, "and");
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
      <Fields>{marketLabels(draft).map((label) => isCurve(draft, label) || field(label))}</Fields>
      {draft.pillars && (
        <>
          <Hint>Priced with {pillarSummary(draft.pillars)}.</Hint>
          <Buttons>
            <Button
              size="small"
              onClick={() => onChange({ ...draft, name: undefined, pillars: undefined })}
            >
              Use a flat market
            </Button>
          </Buttons>
        </>
      )}
      <Fields>{["K", "T", "eps"].map((label) => field(label))}</Fields>
    </Section>
  );
}
