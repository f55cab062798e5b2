import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactElement, useMemo } from "react";
import { sentences } from "../../sheet/cells/cells";
import { type Opening, openingOf } from "../compare/draft";
import { TONES } from "../compare/verdict";
import type { Message, Tone } from "../components/message";
import { Notice, ToneIcon } from "../components/notice";
import { usePaging } from "../components/paging";
import { Hint, Section } from "../components/parts";
import { Writer } from "../components/writer";
import { counted, whole } from "../format";
import { reportLayout } from "../workbook/report";
import { unpack } from "../worker/portable";
import type { Finding, Findings } from "./audit";

const PAGE = 50;
const VERDICT_TONES: Record<Finding["verdict"], Tone> = { ...TONES, invalid: "warning" };

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  row: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr) auto 16px",
    alignItems: "center",
    gap: "2px 6px",
    boxSizing: "border-box",
    width: "100%",
    padding: "6px 2px",
    border: "none",
    textAlign: "left",
    overflowWrap: "anywhere",
    fontWeight: tokens.fontWeightRegular,
  },
  name: { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
  small: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
  },
  detail: { gridColumn: "2 / -1" },
});

function summaryOf(sets: Finding[], source: string): Message {
  const count = (verdict: Finding["verdict"]): number =>
    sets.filter((set) => set.verdict === verdict).length;
  const counts = (["misprices", "invalid", "undecided", "ok"] as const)
    .filter((verdict) => count(verdict) > 0)
    .map(
      (verdict) => `${whole(count(verdict))} ${verdict === "misprices" ? "mispriced" : verdict}`,
    );
  return {
    tone: sets.length > 0 ? VERDICT_TONES[sets[0].verdict] : "warning",
    text: `${source}: ${[counted(sets.length, "set"), ...counts].join(", ")}.`,
  };
}

function Row({ set, onOpen }: { set: Finding; onOpen(opening: Opening): void }): ReactElement {
  const styles = useStyles();
  const { name, verdict, underlying, audit, cumulantOrder } = set;
  const content = (isLink: boolean): ReactElement => (
    <>
      <ToneIcon tone={VERDICT_TONES[verdict]} />
      <span className={styles.name}>{name}</span>
      <span className={styles.small}>{verdict}</span>
      {isLink && <ChevronRight16Regular />}
      <span className={mergeClasses(styles.small, styles.detail)}>
        {sentences([set.message, ...set.warnings])}
      </span>
    </>
  );
  if (!underlying || !audit) return <div className={styles.row}>{content(false)}</div>;

  const contract = { K: audit.strike, T: audit.maturity, eps: audit.tolerance };
  const open = (): void =>
    onOpen({ ...openingOf(name, unpack(underlying), contract), cumulantOrder });
  return (
    <Button appearance="subtle" shape="square" className={styles.row} onClick={open}>
      {content(true)}
    </Button>
  );
}

interface FindingsProps extends Findings {
  source: string;
  onOpen(opening: Opening): void;
}

export function FindingsList({
  sets,
  report,
  inferredModel,
  source,
  onOpen,
}: FindingsProps): ReactElement {
  const styles = useStyles();
  const [shown, more] = usePaging(sets, PAGE);
  const { tone, text } = summaryOf(sets, inferredModel ? `${source} as ${inferredModel}` : source);
  const layout = useMemo(() => {
    const sheet = reportLayout("COS check", report, [
      120,
      64,
      560,
      ...report[0].slice(3).map(() => 90),
    ]);
    sheet.style({ row: 0, column: 0, rows: 1, columns: report[0].length }, "heading");
    return sheet;
  }, [report]);

  return (
    <>
      <Notice tone={tone} role="status">
        {text}
      </Notice>
      <Writer layout={layout} />
      <Section title="Worst first">
        <Hint>Choose a set to open it in Compare.</Hint>
        <ul className={styles.list}>
          {shown.map((set) => (
            <li key={set.position} className={styles.item}>
              <Row set={set} onOpen={onOpen} />
            </li>
          ))}
        </ul>
        {more}
      </Section>
    </>
  );
}
