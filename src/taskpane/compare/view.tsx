import { makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { Refusal } from "../../core/refusal";
import type { Pair } from "../../sheet/text/pairs";
import { LabelList, pairsFor } from "../components/labelList";
import type { Message } from "../components/message";
import { Stack, Tiles, WIDE } from "../components/parts";
import { Pending } from "../components/pending";
import { Source } from "../components/source";
import { useLatest } from "../components/useLatest";
import type { Selection } from "../workbook/workbook";
import { runTask } from "../worker/client";
import { DensityChart } from "./densityChart";
import { type Draft, draftOf, fieldOf, type Reading } from "./draft";
import { ErrorChart } from "./errorChart";
import { Form } from "./form";
import { OrderChart } from "./orderChart";
import { Orders } from "./orders";
import { PRESETS } from "./presets";
import type { Adoption } from "./selection";
import { Summary } from "./summary";
import { verdictOf } from "./verdict";

const useStyles = makeStyles({
  // Narrow, the verdict and its picture come first, so that they are the opening screen.
  view: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gridTemplateAreas: `"source" "result" "controls" "charts"`,
    alignItems: "start",
    gap: "12px 32px",
    [WIDE]: {
      gridTemplateColumns: "320px minmax(0, 1fr)",
      gridTemplateRows: "auto auto 1fr",
      gridTemplateAreas: `"source result" "controls result" "controls charts"`,
    },
  },
  toolbar: { display: "flex", gap: "8px", "& button": { flexShrink: 0 } },
  cases: {
    flexGrow: 1,
    minWidth: 0,
    "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  },
});

interface CompareViewProps {
  draft: Draft;
  reading: Reading;
  onChange(draft: Draft): void;
}

export function CompareView({ draft, reading, onChange }: CompareViewProps): ReactElement {
  const styles = useStyles();
  const {
    result: study,
    failure,
    isPending,
  } = useLatest(reading.scenario, (scenario, signal) => runTask("study", [scenario], { signal }));
  const survey = useLatest(reading.scenario?.put, (put, signal) =>
    runTask("survey", [put], { signal }),
  );

  const [read, setRead] = useState<Adoption & { selection: Selection; pairs: Pair[] }>();
  const reread = useRef<(work: () => Promise<string>) => void>(null);

  async function adopt(selection: Selection, pairs: Pair[]): Promise<string> {
    const adoption = await runTask("adopt", [selection, draft, pairs]);
    setRead({ ...adoption, selection, pairs });
    if (!adoption.draft) throw new Refusal(adoption.report);
    onChange(adoption.draft);
    return adoption.report;
  }

  const culprit = failure && fieldOf(failure, draft);
  const problems = culprit ? { [culprit]: failure } : reading.problems;
  const faulty = Object.keys(problems).join(", ");
  const waiting: Message = {
    tone: "info",
    text: faulty ? `Correct ${faulty} to see the comparison.` : "Comparing the ranges…",
  };
  const verdict: Message = failure
    ? { tone: "warning", text: failure }
    : study
      ? verdictOf(study)
      : waiting;
  const preset = PRESETS.findIndex(({ name }) => name === draft.name);

  return (
    <div className={styles.view}>
      <Stack area="source">
        <Source
          verb="Use"
          placeholder={"S0\t100\nsigma\t20%"}
          withSurroundings
          onRead={(selection) => adopt(selection, pairsFor(selection, read))}
          performer={reread}
          subject={draft.name}
        >
          {(button) => (
            <div className={styles.toolbar}>
              <Select
                aria-label="Case"
                className={styles.cases}
                value={preset}
                onChange={(_, { value }) => onChange(draftOf(PRESETS[Number(value)], draft))}
              >
                {preset < 0 && <option value={-1}>{draft.name ?? "Your parameters"}</option>}
                <optgroup label="Cases from the paper">
                  {PRESETS.map(({ name }, index) => (
                    <option key={name} value={index}>
                      {name}
                    </option>
                  ))}
                </optgroup>
              </Select>
              {button}
            </div>
          )}
        </Source>
        {read && (!read.draft || read.selection.source === draft.name) && (
          <LabelList
            {...read}
            open={!read.draft}
            onPairs={(pairs) => reread.current?.(() => adopt(read.selection, pairs))}
          />
        )}
      </Stack>
      <Stack area="result">
        <Pending when={isPending}>
          <Stack>
            <Summary verdict={verdict} study={study} />
            <DensityChart study={study} />
          </Stack>
        </Pending>
      </Stack>
      <Stack area="controls">
        <Orders draft={draft} onChange={onChange} />
        <Form draft={draft} problems={problems} onChange={onChange} />
      </Stack>
      <Stack area="charts">
        <Tiles>
          <Pending when={isPending}>
            <ErrorChart study={study} />
          </Pending>
          <Pending when={survey.isPending}>
            <OrderChart orders={survey.result} chosen={draft.markovOrder} />
          </Pending>
        </Tiles>
      </Stack>
    </div>
  );
}
