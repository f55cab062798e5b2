import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { type ReactElement, useContext, useEffect, useRef, useState } from "react";
import { InExcel } from "../components/host";
import { type Message, messageOf } from "../components/message";
import { Notice, ToneIcon } from "../components/notice";
import { Buttons, Hint, Section, Stack } from "../components/parts";
import type { Outcome } from "./checks";
import { FAULTS } from "./faults";
import { findingOf, summaryOf } from "./report";
import { testInstallation, type TestResult } from "./run";
import { useListStyles } from "./styles";

const useStyles = makeStyles({
  box: { maxWidth: "640px", scrollMarginBlock: "52px 12px" },
  outcome: { display: "flex", gap: "8px", "& p": { margin: "2px 0 0" } },
  report: {
    boxSizing: "border-box",
    width: "100%",
    padding: "4px 6px",
    resize: "vertical",
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

function OutcomeItem({ outcome }: { outcome: Outcome }): ReactElement {
  const { name, fault } = outcome;
  return (
    <li className={useStyles().outcome}>
      <ToneIcon tone={fault ? "error" : "success"} />
      <div>
        <strong>
          {name}: {fault ? "fail" : "pass"}.
        </strong>{" "}
        {findingOf(outcome)}
        {fault && <p>Cure: {FAULTS[fault].cure}</p>}
      </div>
    </li>
  );
}

function Report({ text }: { text: string }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const [message, setMessage] = useState<Message>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Excel on the web may deny its frame the clipboard, but not the older command.
      box.current?.select();
      if (!document.execCommand("copy")) {
        return setMessage({ tone: "info", text: "The report is selected. Press Ctrl+C or ⌘C." });
      }
    }
    setMessage({ tone: "success", text: "Copied." });
  }

  return (
    <>
      <textarea
        ref={box}
        className={useStyles().report}
        aria-label="Report"
        rows={4}
        readOnly
        value={text}
      />
      <Buttons>
        <Button onClick={() => void copy()}>Copy report</Button>
      </Buttons>
      <Hint>The report holds nothing from the workbook.</Hint>
      {message && <Notice tone={message.tone}>{message.text}</Notice>}
    </>
  );
}

function Results({ outcomes, report }: TestResult): ReactElement {
  return (
    <Section title="Test of this installation">
      <Notice tone={outcomes.some(({ fault }) => fault) ? "error" : "success"}>
        {summaryOf(outcomes)}
      </Notice>
      <ul className={useListStyles().list} aria-label="Checks">
        {outcomes.map((outcome) => (
          <OutcomeItem key={outcome.name} outcome={outcome} />
        ))}
      </ul>
      <Report text={report} />
    </Section>
  );
}

/** The button that tries the add-in in this Excel, and what it found. */
export function SelfTest(): ReactElement {
  const inExcel = useContext(InExcel);
  const [state, setState] = useState<{ isBusy?: boolean; result?: TestResult; bug?: string }>({});
  const { isBusy, result, bug } = state;
  const box = useRef<HTMLDivElement>(null);
  // The button stands at the foot of the pane, so its results would begin out of sight.
  useEffect(() => {
    if (state.isBusy !== undefined && box.current?.contains(document.activeElement)) {
      box.current.scrollIntoView({ block: "nearest" });
    }
  }, [state]);

  function start(): void {
    setState({ isBusy: true });
    testInstallation().then(
      (result) => setState({ isBusy: false, result }),
      (error: unknown) => setState({ isBusy: false, bug: messageOf(error) }),
    );
  }

  return (
    <div ref={box} className={useStyles().box}>
      <Stack>
        <Section>
          <Buttons>
            <Button disabled={!inExcel} disabledFocusable={isBusy} onClick={start}>
              Test this installation
            </Button>
          </Buttons>
          <Hint>
            {inExcel
              ? "Tries formulas on a scratch sheet, then removes it. Excel may forget what it could undo."
              : "The test needs Excel."}
          </Hint>
        </Section>
        {isBusy && (
          <Section>
            <span role="status">Testing… It waits while a cell is being edited.</span>
            <ProgressBar aria-label="Testing" thickness="large" />
          </Section>
        )}
        {bug && <Notice tone="error">The test could not finish: {bug}</Notice>}
        {result && <Results {...result} />}
      </Stack>
    </div>
  );
}
