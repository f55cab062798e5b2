import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Opening } from "../compare/draft";
import type { Message } from "../components/message";
import { Notice } from "../components/notice";
import { Buttons, Figures, Hint, Section } from "../components/parts";
import { Writer } from "../components/writer";
import { brief, counted, significant, whole } from "../format";
import type { WhatIfOpening } from "../whatIf/opening";
import { reportLayout } from "../workbook/report";
import { Expiries } from "./expiries";
import type { Fitted } from "./fit";
import { Fold } from "./fold";
import { formulaLayout } from "./formula";

function summaryOf({ modelName, objective, summary, leftOut }: Fitted, source: string): Message {
  const { status, used, rmse, maxError } = summary;
  const size = (error: number): string => significant(objective === "vol" ? 100 * error : error, 2);
  const unit = objective === "vol" ? "vol points" : "in price";
  const ending = {
    converged: "converged",
    "on a bound": "ended on a bound",
    "not converged": "did not converge",
  }[status];
  const omitted = leftOut.reduce((sum, [, count]) => sum + count, 0);
  const omissions = omitted > 0 ? ` It leaves out ${counted(omitted, "quote")}.` : "";
  return {
    tone: status === "converged" ? "success" : "warning",
    text: `${source}: the ${modelName} fit to ${counted(used, "quote")} ${ending}, with an rmse of ${size(rmse)} ${unit} and ${size(maxError)} at worst.${omissions}`,
  };
}

export interface Openers {
  onOpen(opening: Opening): void;
  onWhatIf?(opening: WhatIfOpening): void;
}

interface FitResultProps extends Openers {
  fitted: Fitted;
  source: string;
  /** Of the quotes, if they are in the workbook. */
  address?: string;
}

export function FitResult({
  fitted,
  source,
  address,
  onOpen,
  onWhatIf,
}: FitResultProps): ReactElement {
  const { block, smiles, report, leftOut, notes, hasPillars } = fitted;
  const [isLive, setLive] = useState(false);
  const layout = useMemo(
    () =>
      isLive && address
        ? formulaLayout(fitted, address)
        : reportLayout("COS fit", report, [90, 90]),
    [fitted, isLive, address],
  );
  const { tone, text } = summaryOf(fitted, source);
  // Pillars replace the flat rates.
  const rows = block
    .filter(([name]) => !hasPillars || !/^[rq]$/.test(name))
    .map(([name, value, description]) => [
      <>
        <b>{name}</b> {description}
      </>,
      brief(value, 6),
    ]);
  const counts = leftOut.map(([reason, count]) => `${whole(count)} ${reason}`);
  const markets = smiles.map(({ date, maturity, forward, rate }) => [
    date ?? "",
    brief(maturity, 3),
    brief(forward, 6),
    `${(100 * rate).toFixed(2)}%`,
  ]);
  const isDated = smiles[0].date !== undefined;
  return (
    <>
      <Notice tone={tone}>{text}</Notice>
      <Figures label="Fitted parameters" header={["Parameter", "Value"]} rows={rows} />
      {hasPillars && (
        <Fold
          title={`Forwards and rates of ${smiles.length === 1 ? "1 expiry" : `${smiles.length} expiries`}`}
        >
          <Figures
            label="Forwards and rates"
            header={["Expiry", "T", "F", "r"].slice(isDated ? 0 : 1)}
            rows={markets.map((row) => row.slice(isDated ? 0 : 1))}
          />
        </Fold>
      )}
      {counts.length + notes.length > 0 && (
        <Section>
          {counts.length > 0 && <Hint>Left out: {counts.join(", ")}.</Hint>}
          {notes.map((note) => (
            <Hint key={note}>{note}.</Hint>
          ))}
        </Section>
      )}
      <Buttons>
        {onWhatIf && (
          <Button appearance="primary" onClick={() => onWhatIf(fitted.whatIf)}>
            Open in What-if
          </Button>
        )}
        <Button onClick={() => onOpen(fitted.opening)}>Open in Compare</Button>
      </Buttons>
      <Section>
        <Writer layout={layout} atSelection />
        {address && (
          <Checkbox
            label="As a formula that follows the quotes"
            checked={isLive}
            onChange={(_, { checked }) => setLive(checked === true)}
          />
        )}
      </Section>
      <Expiries smiles={smiles} />
    </>
  );
}
