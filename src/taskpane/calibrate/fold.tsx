import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";

const useStyles = makeStyles({
  summary: { cursor: "pointer", paddingBlock: "2px", fontWeight: tokens.fontWeightSemibold },
});

/** Content under a heading that unfolds. `open` unfolds it, but only the user folds it. */
export function Fold(props: { title: string; open?: boolean; children: ReactNode }): ReactElement {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (props.open && details.current) details.current.open = true;
  }, [props.open]);
  return (
    <details ref={details}>
      <summary className={useStyles().summary}>{props.title}</summary>
      {props.children}
    </details>
  );
}
