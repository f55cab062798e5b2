import { makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Assessment } from "../../core/audit/compare";
import type { Message } from "../components/message";
import { Notice, ToneIcon } from "../components/notice";
import { Figures, Hint, Section, WIDE } from "../components/parts";
import { brief, rangeText, significant, whole } from "../format";
import type { Study } from "./study";
import { TONES } from "./verdict";

const RULE_NAMES = { cumulant: "Cumulant", markov: "Markov", chernoff: "Chernoff" };

const useStyles = makeStyles({
  // Room for the usual sentence, so that the fields below hold still while it changes.
  verdict: { minHeight: "76px", [WIDE]: { minHeight: 0 } },
  rule: { display: "flex", gap: "4px", whiteSpace: "nowrap" },
  number: { whiteSpace: "nowrap" },
});

/** The verdict, over the figures behind it. */
export function Summary({ verdict, study }: { verdict: Message; study?: Study }): ReactElement {
  const styles = useStyles();

  const [before, amount, ...after] = verdict.text.split(/(\S+ bp)/);

  function cellsOf(rule: Assessment["rule"]): ReactNode[] {
    const row = study?.[rule];
    if (!row) return [RULE_NAMES[rule], "–", "–", "–", "–"];
    const unsettled = row.verdict === "misprices" ? "never" : "too many";
    return [
      <span className={styles.rule}>
        <ToneIcon tone={TONES[row.verdict]} label={row.verdict} />
        {RULE_NAMES[rule]}
      </span>,
      rangeText(row),
      row.terms === undefined ? unsettled : whole(row.terms),
      <span className={styles.number}>{significant(row.put, 7)}</span>,
      <span className={styles.number}>{significant(row.error, 2)}</span>,
    ];
  }

  return (
    <>
      <Notice tone={verdict.tone} role="status" className={styles.verdict}>
        {before}
        <b className={styles.number}>{amount}</b>
        {after}
      </Notice>
      <Section>
        <Figures
          label="The rules compared"
          header={["Rule", "Range", "Terms", "Put", "Error"]}
          rows={[cellsOf("cumulant"), cellsOf("markov"), cellsOf("chernoff")]}
        />
        <Hint>
          Reference put{" "}
          {study ? `${significant(study.reference, 10)}, eps ${brief(study.tolerance)}` : "–"}
        </Hint>
      </Section>
    </>
  );
}
