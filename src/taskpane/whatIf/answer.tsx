import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Scenario } from "../../core/book/scenario";
import { amount } from "../format";
import { conditionText } from "./wording";

const useStyles = makeStyles({
  // Room for two lines of conditions, so that a slider does not move from under the pointer.
  answer: { minHeight: "68px", "& p": { margin: 0 } },
  figure: {
    fontSize: tokens.fontSizeBase600,
    lineHeight: "28px",
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "anywhere",
  },
});

interface AnswerProps {
  /** Absent while it is being worked out. */
  profit?: number;
  /** The largest profit or loss on the chart, which sets the decimals. */
  scale: number;
  scenario: Scenario;
  spot: number;
}

/** The profit in the scenario of the sliders, as a sentence. */
export function Answer({ profit, scale, scenario, spot }: AnswerProps): ReactElement {
  const styles = useStyles();
  if (profit === undefined) {
    return (
      <div role="status" className={styles.answer}>
        Pricing the book…
      </div>
    );
  }
  const size = amount(Math.abs(profit), scale);
  return (
    <div role="status" className={styles.answer}>
      <p className={styles.figure}>
        {size === "0" ? "No change" : `${profit < 0 ? "Loses" : "Gains"} ${size}`}
      </p>
      <p>{conditionText(scenario, spot)}.</p>
    </div>
  );
}
