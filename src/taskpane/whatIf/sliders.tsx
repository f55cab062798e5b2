import { makeStyles, Select, Slider, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Scenario } from "../../core/book/scenario";
import { type Axes, type Axis, tidied } from "./axes";
import { shiftText } from "./wording";

const useStyles = makeStyles({
  sliders: {
    display: "grid",
    gridTemplateColumns: "76px minmax(0, 1fr) 58px",
    alignItems: "center",
    gap: "2px 4px",
    fontSize: tokens.fontSizeBase200,
  },
  slider: { minWidth: 0 },
  choice: { minWidth: 0, "& select": { minWidth: 0, width: "100%" } },
  shift: {
    textAlign: "right",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
});

interface SlidersProps {
  axes: Axes;
  shifts: Scenario;
  onChange(shifts: Scenario): void;
}

/** The spot, the vol, the days and one more, which is chosen from a list. */
export function Sliders({ axes, shifts, onChange }: SlidersProps): ReactElement {
  const styles = useStyles();
  const [otherName, setOtherName] = useState<string>();
  const other = axes.others.find(({ name }) => name === otherName) ?? axes.others[0];

  function row(label: string, axis: Axis, heading: ReactNode = label): ReactElement {
    const { name, least, most, step } = axis;
    const shift = shifts[name] ?? 0;
    // It counts steps, since a range input's own multiples of a decimal step can miss 0.
    return (
      <>
        <span>{heading}</span>
        <Slider
          size="small"
          className={styles.slider}
          aria-label={label}
          aria-valuetext={shiftText(name, shift)}
          min={Math.round(least / step)}
          max={Math.round(most / step)}
          value={Math.round(shift / step)}
          onChange={(_, { value }) => onChange({ ...shifts, [name]: tidied(value * step) })}
        />
        <span className={styles.shift} aria-hidden>
          {shiftText(name, shift)}
        </span>
      </>
    );
  }

  const choice = (
    <Select
      size="small"
      className={styles.choice}
      aria-label="Parameter to shift"
      value={other.name}
      onChange={(_, { value }) => setOtherName(value)}
    >
      {axes.others.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );

  return (
    <div className={styles.sliders}>
      {row("Spot", axes.spot)}
      {axes.vol && row("Vol", axes.vol)}
      {row("Days", axes.days)}
      {row(`Shift of ${other.name}`, other, choice)}
    </div>
  );
}
