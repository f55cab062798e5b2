import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import { useAction } from "../components/action";
import { InExcel } from "../components/host";
import { Buttons, Hint, Section } from "../components/parts";
import { writeToNewSheet } from "../workbook/workbook";
import { runTask } from "../worker/client";
import { type Example, EXAMPLES } from "./examples";

const useStyles = makeStyles({
  example: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
});

export function ExampleList(): ReactElement {
  const styles = useStyles();
  const inExcel = useContext(InExcel);
  const { busy, perform, outcome } = useAction();

  const adding = (
    examples: readonly Example[],
  ): { disabled: boolean; disabledFocusable: boolean; onClick(): void } => ({
    disabled: !inExcel,
    disabledFocusable: busy,
    onClick: () =>
      perform(async () => {
        const names: string[] = [];
        for (const { build } of examples) {
          names.push(await writeToNewSheet(await build(() => runTask("syntheticQuotes", []))));
        }
        return `Added ${names.map((name) => `“${name}”`).join(", ")}.`;
      }),
  });

  return (
    <Section title="Example sheets">
      {EXAMPLES.map((example) => (
        <div key={example.title} className={styles.example}>
          <div>
            {example.title}
            <Hint>{example.description}</Hint>
          </div>
          <Button size="small" aria-label={`Add ${example.title}`} {...adding([example])}>
            Add
          </Button>
        </div>
      ))}
      <Buttons>
        <Button {...adding(EXAMPLES)}>Add all examples</Button>
      </Buttons>
      {outcome}
    </Section>
  );
}
