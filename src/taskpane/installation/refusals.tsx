import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useSyncExternalStore } from "react";
import { NAMESPACE } from "../../functions/namespace";
import { clearRefusals, latestRefusals, watchRefusals } from "../../functions/refusals";
import { whole } from "../format";
import { useListStyles } from "./styles";

const useStyles = makeStyles({
  box: {
    position: "relative",
    marginBottom: "12px",
    padding: "6px 10px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    "& summary": {
      marginRight: "56px",
      lineHeight: "24px",
      fontWeight: tokens.fontWeightSemibold,
      cursor: "pointer",
    },
  },
  clear: { position: "absolute", top: "6px", right: "6px", minWidth: 0 },
  scroller: { maxHeight: "124px", marginBlock: "4px", overflowY: "auto" },
});

/** Why cells show an error, which desktop Excel may not say. Draws nothing until one does. */
export function Refusals(): ReactElement | null {
  const styles = useStyles();
  const { list } = useListStyles();
  const refusals = useSyncExternalStore(watchRefusals, latestRefusals);
  if (refusals.length === 0) return null;

  function clear(): void {
    clearRefusals();
    // The button goes with the list, so focus has to go somewhere.
    document.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.focus();
  }

  return (
    <section className={styles.box} aria-label="Latest refusals">
      <details open>
        <summary>Latest refusals ({refusals.length})</summary>
        <div className={styles.scroller} role="group" aria-label="Newest first" tabIndex={0}>
          <ol className={list}>
            {refusals.map(({ functionName, cause, count }) => (
              <li key={functionName + cause}>
                <strong>{functionName ? `${NAMESPACE}.${functionName}` : "A formula"}</strong>
                {count > 1 && ` (${whole(count)} times)`}: {cause}
              </li>
            ))}
          </ol>
        </div>
      </details>
      <Button className={styles.clear} size="small" appearance="subtle" onClick={clear}>
        Clear
      </Button>
    </section>
  );
}
