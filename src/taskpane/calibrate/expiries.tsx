import { Button, makeStyles } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo, useState } from "react";
import { Chart, PENS } from "../components/chart";
import { Choice } from "../components/fields";
import { Hint, Section, Tiles } from "../components/parts";
import { brief, counted } from "../format";
import { SmileChart } from "./smileChart";
import type { Smile } from "./smiles";

/** More expiries than this are shown one at a time. */
const MOST_TILES = 4;

const useStyles = makeStyles({
  picker: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto auto",
    alignItems: "end",
    gap: "4px",
    "& button": { minWidth: "32px" },
  },
});

function overviewOf(smiles: readonly Smile[], chosen: number): Plot.PlotOptions {
  const bars = smiles.map(({ rmse }, index) => ({ index, error: 100 * rmse }));
  const step = Math.ceil(smiles.length / 5);
  return {
    x: {
      type: "band",
      label: "T",
      ticks: bars.map(({ index }) => index).filter((index) => index % step === 0),
      tickFormat: (index: number) => brief(smiles[index].maturity, 2),
    },
    y: { label: "rmse in vol points", ticks: 3, tickFormat: (error: number) => brief(error, 2) },
    marks: [
      Plot.barY(bars, { x: "index", y: "error", fill: "currentColor", fillOpacity: 0.4 }),
      Plot.barY([bars[chosen]], { x: "index", y: "error", fill: PENS.markov.stroke }),
    ],
  };
}

/** The error of every expiry, and the smile of one. It starts on the one that fits worst. */
function OneAtATime({ smiles }: { smiles: readonly Smile[] }): ReactElement {
  const worst = smiles.reduce((at, { rmse }, index) => (rmse > smiles[at].rmse ? index : at), 0);
  const [chosen, setChosen] = useState(worst);
  const overview = useMemo(() => overviewOf(smiles, chosen), [smiles, chosen]);
  const stepper = (label: string, sign: string, next: number): ReactElement => (
    <Button
      size="small"
      aria-label={label}
      disabledFocusable={!smiles[next]}
      onClick={() => setChosen(next)}
    >
      {sign}
    </Button>
  );
  return (
    <>
      <Chart
        height={110}
        options={overview}
        description={`The error of each of ${smiles.length} expiries. It is largest at T = ${brief(smiles[worst].maturity, 3)}`}
      />
      <div className={useStyles().picker}>
        <Choice
          label="Expiry"
          value={String(chosen)}
          onChange={(index) => setChosen(Number(index))}
        >
          {smiles.map(({ date, maturity, points }, index) => (
            <option key={index} value={index}>
              {date && `${date}, `}T = {brief(maturity, 3)}, {counted(points.length, "quote")}
            </option>
          ))}
        </Choice>
        {stepper("Earlier expiry", "‹", chosen - 1)}
        {stepper("Later expiry", "›", chosen + 1)}
      </div>
      <SmileChart smile={smiles[chosen]} height={200} />
    </>
  );
}

export function Expiries({ smiles }: { smiles: readonly Smile[] }): ReactElement {
  const hasSpreads = smiles.some(({ points }) => points.some(({ ask }) => ask !== undefined));
  const hasCrosses = smiles.some(({ leftOut }) => leftOut.length > 0);
  return (
    <Section title="Smiles by maturity">
      {smiles.length > MOST_TILES ? (
        <OneAtATime smiles={smiles} />
      ) : (
        <Tiles>
          {smiles.map((smile) => (
            <SmileChart key={smile.maturity} smile={smile} height={160} />
          ))}
        </Tiles>
      )}
      <Hint>
        Dots are the quotes, and the line is the model.
        {hasSpreads && " Bars run from bid to ask."}
        {hasCrosses && " Crosses were left out."}
      </Hint>
    </Section>
  );
}
