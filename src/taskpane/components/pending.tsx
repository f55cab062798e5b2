import { makeStyles, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  frame: { position: "relative" },
  // It waits a moment before it appears, since most answers come sooner.
  bar: {
    position: "absolute",
    top: "-7px",
    animationName: { from: { visibility: "hidden" }, to: { visibility: "hidden" } },
    animationDuration: "200ms",
  },
});

/** Marks results that are about to be replaced, without moving them. */
export function Pending({ when, children }: { when: boolean; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.frame} aria-busy={when}>
      {when && <ProgressBar aria-label="Updating" className={styles.bar} />}
      {children}
    </div>
  );
}
