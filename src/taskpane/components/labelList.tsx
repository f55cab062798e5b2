import { makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Fate } from "../../sheet/layout/fate";
import { isNumberText } from "../../sheet/text/number";
import { type Pair, pairLabel, pairsText } from "../../sheet/text/pairs";
import { brief } from "../format";
import { usePaging } from "./paging";
import { Code, Hint } from "./parts";

const PAGE = 40;

/** The units that a choice may be given in, besides its own. */
const UNITS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(r|q)$/, ["%", "decimal", "bp"]],
  [/^(sigmaJ?|xi|rho|(.* )?vol)$/, ["%", "decimal"]],
  [/^(v0|theta)$/, ["vol", "variance"]],
  [/^T$/, ["years", "months", "weeks", "days"]],
  [/^K$/, ["% of spot"]],
];

const useStyles = makeStyles({
  summary: { cursor: "pointer", paddingBlock: "2px", fontWeight: tokens.fontWeightSemibold },
  list: { margin: "4px 0", padding: 0, listStyleType: "none" },
  item: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto 112px",
    alignItems: "center",
    gap: "0 8px",
    paddingBlock: "4px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  value: { maxWidth: "80px", fontVariantNumeric: "tabular-nums" },
  choice: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  note: { gridColumn: "1 / -1", color: tokens.colorNeutralForeground3 },
});

export interface LabelListProps {
  fates: readonly Fate[];
  /** The quantities that a label may be said to be. */
  choices: readonly string[];
  pairs: readonly Pair[];
  onPairs(pairs: Pair[]): void;
  /** Whether to start unfolded, as after a refusal. */
  open?: boolean;
}

function withUnits(choice: string): string[] {
  const units = UNITS.find(([pattern]) => pattern.test(choice))?.[1] ?? [];
  return [choice, ...units.map((unit) => `${choice} (${unit})`)];
}

/** What a refusal in the note proposes for this label, unless it leaves a blank to fill. */
function proposalOf({ text, note }: Fate): string[] {
  const [, proposal] = note.split(`option ${pairLabel(text)}=`);
  return proposal === undefined || /[<;]/.test(proposal) ? [] : [proposal];
}

function placeOf({ row, column }: Fate): string {
  return Number.isFinite(row) ? `Row ${row}, column ${column}` : "The whole range";
}

function Item({ fate, choices, pairs, onPairs }: LabelListProps & { fate: Fate }): ReactElement {
  const styles = useStyles();
  const { text, readAs, value, note } = fate;
  const chosen = pairs.find(({ label }) => label === text)?.quantity;
  const all = [...proposalOf(fate), ...choices.flatMap(withUnits), "ignore", chosen ?? []].flat();
  const choose = (quantity: string): void => {
    const others = pairs.filter(({ label }) => label !== text);
    onPairs(quantity === "" ? others : [...others, { label: text, quantity }]);
  };
  return (
    <li className={styles.item}>
      <span>{text || placeOf(fate)}</span>
      <span className={styles.value}>{typeof value === "number" ? brief(value, 6) : value}</span>
      {text !== "" && !isNumberText(text) && (
        <Select
          size="small"
          className={styles.choice}
          aria-label={`Take ${text} for`}
          value={chosen ?? ""}
          onChange={(_, { value }) => choose(value)}
        >
          <option value="">{chosen ? "Undo" : readAs || "Not used"}</option>
          {[...new Set(all)].map((quantity) => (
            <option key={quantity}>{quantity}</option>
          ))}
        </Select>
      )}
      {note && <span className={styles.note}>{note}</span>}
    </li>
  );
}

/** What each label of a range was taken for, with a list to correct it from. */
export function LabelList(props: LabelListProps): ReactElement | null {
  const styles = useStyles();
  const { fates, pairs, open } = props;
  const [shown, more] = usePaging(fates as Fate[], PAGE);
  const details = useRef<HTMLDetailsElement>(null);
  // It is never folded for the user, who may be making corrections.
  useEffect(() => {
    if (open && details.current) details.current.open = true;
  }, [open, fates]);
  if (fates.length === 0) return null;
  const used = fates.filter(({ readAs }) => readAs !== "").length;
  const unused = used < fates.length ? `, ${fates.length - used} not used` : "";
  return (
    <details ref={details}>
      <summary className={styles.summary}>
        Labels: {used} read{unused}
      </summary>
      <ul className={styles.list} aria-label="What each label was taken for">
        {shown.map((fate) => (
          <Item key={`${fate.row} ${fate.column} ${fate.text}`} {...props} fate={fate} />
        ))}
      </ul>
      {more}
      {pairs.length > 0 && (
        <Hint>
          In a formula, these corrections are the options <Code>{pairsText(pairs)}</Code>
        </Hint>
      )}
    </details>
  );
}

/** Corrections hold while the same cells are read again, and not for others. */
export function pairsFor(
  { source }: { source: string },
  last: { selection: { source: string }; pairs: Pair[] } | undefined,
): Pair[] {
  return last?.selection.source === source ? last.pairs : [];
}
