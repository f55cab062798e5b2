import { type ReactElement, useMemo } from "react";
import type { Scenario } from "../compare/draft";
import { Notice } from "../components/notice";
import { Code, Columns, Hint, Section, Stack } from "../components/parts";
import { Writer } from "../components/writer";
import { brief } from "../format";
import { ORIGIN } from "../workbook/layout";
import { ExampleList } from "./exampleList";
import { NameHelp } from "./nameHelp";
import { Reference } from "./reference";
import { scenarioLayout } from "./scenario";

function OnScreen({ scenario }: { scenario: Scenario }): ReactElement {
  const layout = useMemo(() => scenarioLayout(scenario), [scenario]);
  const { underlying, strike, maturity } = scenario.put;
  const first = layout
    .cells(ORIGIN)
    .flat()
    .find((cell) => String(cell).startsWith("="));
  return (
    <>
      <Hint>
        The {underlying.modelName} parameters at K = {brief(strike, 6)} and T = {brief(maturity)},
        with live formulas for the prices, the ranges and the comparison, in {layout.size.rows} rows
        and {layout.size.columns} columns. The first is:
      </Hint>
      <Code>{String(first).replaceAll("$", "")}</Code>
      <Writer layout={layout} atSelection />
    </>
  );
}

export function InsertView({ scenario }: { scenario?: Scenario }): ReactElement {
  return (
    <Columns>
      <Stack>
        <Section title="What Compare shows">
          {scenario ? (
            <OnScreen scenario={scenario} />
          ) : (
            <Notice tone="info">Correct the marked fields in Compare first.</Notice>
          )}
        </Section>
        <ExampleList />
        <NameHelp />
      </Stack>
      <Stack>
        <Reference />
      </Stack>
    </Columns>
  );
}
