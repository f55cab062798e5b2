import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Scenario } from "../../core/book/scenario";
import { Hint, Section } from "../components/parts";
import { Pending } from "../components/pending";
import { compactAmount, signed, signedPercent } from "../format";
import type { Axes } from "./axes";
import { type Heat, heatOf, without } from "./lines";
import type { Study } from "./study";
import { useFollowing } from "./useFollowing";
import { shiftsText, shiftText } from "./wording";

/** Blue and red, which stay apart for the colour-blind, over a light or a dark page. */
const GAIN = "30 130 220";
const LOSS = "225 60 50";
/** Deeper, and the figures would lack contrast. */
const DEEPEST = 0.55;

const useStyles = makeStyles({
  map: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontSize: "11px",
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "3px 3px 3px 0", textAlign: "right", whiteSpace: "nowrap" },
    "& th": { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
    "& tr > :first-child": { width: "38px", textAlign: "left" },
  },
  today: { outline: "1px solid currentColor", outlineOffset: "-1px" },
});

function HeatTable({ heat, across }: { heat: Heat; across: Axes["across"] }): ReactElement {
  const styles = useStyles();
  const sizes = heat.profits.flat().map((profit) => (typeof profit === "number" ? profit : 0));
  const scale = Math.max(...sizes.map(Math.abs), 1e-4);

  function cell(profit: number | string, spot: number, column: number): ReactElement {
    const className = spot === 0 && across.shifts[column] === 0 ? styles.today : undefined;
    if (typeof profit === "string") {
      return (
        <td key={column} className={className} title={profit}>
          n/a
        </td>
      );
    }
    const depth = ((DEEPEST * Math.abs(profit)) / scale).toFixed(3);
    const backgroundColor = `rgb(${profit < 0 ? LOSS : GAIN} / ${depth})`;
    return (
      <td key={column} className={className} style={{ backgroundColor }}>
        {signed(compactAmount(profit, scale))}
      </td>
    );
  }

  return (
    <table className={styles.map} aria-label={`Profit or loss by spot and ${across.name}`}>
      <thead>
        <tr>
          <th scope="col">Spot</th>
          {across.shifts.map((shift) => (
            <th key={shift} scope="col">
              {shift === 0 ? `same ${across.name}` : shiftText(across.name, shift)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {heat.spots.map((spot, row) => (
          <tr key={spot}>
            <th scope="row">{signedPercent(spot)}</th>
            {heat.profits[row].map((profit, column) => cell(profit, spot, column))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Profit or loss by spot and vol, under the other sliders. */
export function HeatMap({ study, shifts }: { study: Study; shifts: Scenario }): ReactElement {
  const { name } = study.axes.across;
  const { answer, isPending } = useFollowing(study, without(shifts, "spot", name), heatOf);
  return (
    <Section title={`Profit or loss by spot and ${name}`}>
      <Hint>{answer?.failure ?? (shiftsText(answer?.input ?? {}) || "Today")}</Hint>
      <Pending when={isPending}>
        {answer?.result && <HeatTable heat={answer.result} across={answer.subject.axes.across} />}
      </Pending>
    </Section>
  );
}
