import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Opening } from "../compare/draft";
import type { Message } from "../components/message";
import { Notice } from "../components/notice";
import { usePaging } from "../components/paging";
import { Figures, Hint, Section, Tiles } from "../components/parts";
import { Writer } from "../components/writer";
import { brief, counted, significant } from "../format";
import { reportLayout } from "../workbook/report";
import type { Fitted } from "./fit";
import { SmileChart } from "./smileChart";

const PAGE = 12;

function summaryOf({ modelName, objective, calibration }: Fitted, source: string): Message {
  const { status, used, rmse, maxError, leftOut } = calibration;
  const size = (error: number): string => significant(objective === "vol" ? 100 * error : error, 2);
  const unit = objective === "vol" ? "vol points" : "in price";
  const ending = {
    converged: "converged",
    "on a bound": "ended on a bound",
    "not converged": "did not converge",
  }[status];
  const omissions = leftOut.length > 0 ? ` It leaves out ${counted(leftOut.length, "quote")}.` : "";
  return {
    tone: status === "converged" ? "success" : "warning",
    text: `${source}: the ${modelName} fit to ${counted(used, "quote")} ${ending}, with an rmse of ${size(rmse)} ${unit} and ${size(maxError)} at worst.${omissions}`,
  };
}

interface FitResultProps {
  fitted: Fitted;
  source: string;
  onOpen(opening: Opening): void;
}

export function FitResult({ fitted, source, onOpen }: FitResultProps): ReactElement {
  const { block, smiles, report, opening } = fitted;
  const [shown, more] = usePaging(smiles, PAGE);
  const layout = useMemo(() => reportLayout("COS fit", report, [90, 90]), [report]);
  const { tone, text } = summaryOf(fitted, source);
  const [, notes] = report.find(([label]) => label === "notes") ?? [];
  const rows = block.map(([name, value, description]) => [
    <>
      <b>{name}</b> {description}
    </>,
    brief(value, 6),
  ]);
  return (
    <>
      <Notice tone={tone}>{text}</Notice>
      <Figures label="Fitted parameters" header={["Parameter", "Value"]} rows={rows} />
      {notes && <Hint>{String(notes)}</Hint>}
      <Writer layout={layout} atSelection>
        <Button onClick={() => onOpen(opening)}>Open in Compare</Button>
      </Writer>
      <Section title="Smiles by maturity">
        <Hint>Rings are the quotes, and the line is the model.</Hint>
        <Tiles>
          {shown.map((smile) => (
            <SmileChart key={smile.maturity} smile={smile} />
          ))}
        </Tiles>
        {more}
      </Section>
    </>
  );
}
