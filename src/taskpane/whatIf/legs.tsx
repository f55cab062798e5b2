import { Button, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Fragment, type ReactElement, useRef } from "react";
import { Buttons, Hint } from "../components/parts";
import { type Leg, LEG_TYPES, legOf } from "./strategies";

const useStyles = makeStyles({
  legs: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 5fr) minmax(0, 9fr) minmax(0, 5fr) minmax(0, 5fr) 24px",
    gap: "4px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  control: {
    minWidth: 0,
    "& input, & select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
    "& input": { paddingInline: "4px" },
  },
});

const HEADINGS = ["Quantity", "Type", "Strike", "Expiry", ""];

interface LegsProps {
  legs: readonly Leg[];
  spot: number;
  onChange(legs: Leg[]): void;
}

/** A small book, edited in place. */
export function Legs({ legs, spot, onChange }: LegsProps): ReactElement {
  const styles = useStyles();
  const adder = useRef<HTMLButtonElement>(null);
  const newLeg = legOf([1, "call", 1], spot);

  function edit(index: number, change: Partial<Leg>): void {
    onChange(legs.map((leg, at) => (at === index ? { ...leg, ...change } : leg)));
  }

  function retype(index: number, type: string): void {
    const { strike, maturity } = legs[index];
    edit(index, { type, strike: strike || newLeg.strike, maturity: maturity || newLeg.maturity });
  }

  function remove(index: number): void {
    onChange(legs.filter((_, at) => at !== index));
    adder.current?.focus();
  }

  function input(index: number, term: Exclude<keyof Leg, "type">, label: string): ReactElement {
    if (legs[index].type === "stock" && term !== "quantity") return <span />;
    return (
      <Input
        size="small"
        className={styles.control}
        aria-label={`${label} of leg ${index + 1}`}
        autoComplete="off"
        spellCheck={false}
        value={legs[index][term]}
        onChange={(_, { value }) => edit(index, { [term]: value })}
      />
    );
  }

  return (
    <>
      <div className={styles.legs}>
        {HEADINGS.map((heading) => (
          <span key={heading} aria-hidden>
            {heading}
          </span>
        ))}
        {legs.map(({ type }, index) => (
          <Fragment key={index}>
            {input(index, "quantity", "Quantity")}
            <Select
              size="small"
              className={styles.control}
              aria-label={`Type of leg ${index + 1}`}
              value={type}
              onChange={(_, { value }) => retype(index, value)}
            >
              {LEG_TYPES.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
            {input(index, "strike", "Strike")}
            {input(index, "maturity", "Expiry")}
            <Button
              size="small"
              appearance="subtle"
              icon={<Dismiss16Regular />}
              aria-label={`Remove leg ${index + 1}`}
              disabled={legs.length === 1}
              onClick={() => remove(index)}
            />
          </Fragment>
        ))}
      </div>
      <Hint>Quantities are in units of the underlying, and negative if sold.</Hint>
      <Buttons>
        <Button ref={adder} size="small" onClick={() => onChange([...legs, newLeg])}>
          Add a leg
        </Button>
      </Buttons>
    </>
  );
}
