import type { ReactElement } from "react";
import { Choice, Fields, ModelOptions, TextField } from "../components/fields";
import { COMMON_FIELDS } from "../components/labels";
import { Fold } from "./fold";
import type { FitForm } from "./form";

/** Each option's label, and its values with their names. The first is the default. */
const CHOICES: Record<string, [label: string, values: Record<string, string>]> = {
  objective: ["Fit to", { "": "Vols", price: "Prices" }],
  select: ["In the money", { "": "If precise", otm: "Leave out", all: "Keep" }],
  forward: ["Forwards", { "": "As given", parity: "From parity" }],
  weights: ["Weights", { "": "Equal", spread: "By spread" }],
  exercise: ["Exercise", { "": "As marked", european: "European", american: "American" }],
  delta: [
    "Deltas are",
    {
      "": "Not said",
      spot: "Spot",
      forward: "Forward",
      "spot premium": "Spot, premium-adjusted",
      "forward premium": "Forward, premium-adjusted",
    },
  ],
};

interface SettingsProps {
  form: FitForm;
  onChange(form: FitForm): void;
  /** Whether a refusal has asked for one of the folded fields. */
  needsMore: boolean;
}

export function Settings({ form, onChange, needsMore }: SettingsProps): ReactElement {
  const bind = (
    part: "market" | "options",
    name: string,
  ): { value: string; onChange(text: string): void } => ({
    value: form[part][name] ?? "",
    onChange: (text) => onChange({ ...form, [part]: { ...form[part], [name]: text } }),
  });
  const choice = (name: string, span = 1): ReactElement => (
    <Choice label={CHOICES[name][0]} span={span} {...bind("options", name)}>
      {Object.entries(CHOICES[name][1]).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </Choice>
  );
  const field = (label: string, placeholder: string): ReactElement => (
    <TextField
      label={label}
      {...COMMON_FIELDS[label]}
      placeholder={placeholder}
      {...bind("market", label)}
    />
  );
  const changed = Object.entries({ ...form.options, T: form.market.T }).filter(
    ([name, text]) => text && name !== "objective",
  );
  return (
    <>
      <Fields>
        <Choice label="Model" value={form.model} onChange={(model) => onChange({ ...form, model })}>
          <ModelOptions />
        </Choice>
        {choice("objective")}
        {field("Valuation date", "from quotes")}
        {field("S0", "from quotes")}
        {field("r", "parity, or 0")}
        {field("q", "parity, or 0")}
      </Fields>
      <Fold
        title={changed.length > 0 ? `More settings (${changed.length} set)` : "More settings"}
        open={needsMore}
      >
        <Fields>
          {field("T", "one expiry")}
          <TextField
            label="Only"
            description="The ticker or quote date to use"
            placeholder="ticker or date"
            {...bind("options", "only")}
          />
          {choice("select")}
          {choice("forward")}
          {choice("weights")}
          {choice("exercise")}
          {choice("delta", 2)}
        </Fields>
      </Fold>
    </>
  );
}
