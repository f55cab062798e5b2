import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

const useStyles = makeStyles({
  // In a wide fallback font the last tab would otherwise lie under Office's menu.
  list: { flexWrap: "wrap", flexShrink: 1, minWidth: 0 },
  tab: {
    padding: "10px 6px",
    "::after": { left: "8px", right: "8px" },
    "::before": { left: "8px", right: "8px" },
    // Five tabs have to fit 320 px, beside Office's menu.
    "@media (max-width: 379px)": {
      paddingInline: "2px",
      "::after": { left: "4px", right: "4px" },
      "::before": { left: "4px", right: "4px" },
      "& span": { fontSize: "13px" },
    },
  },
});

interface TabsProps<Name extends string> {
  /** Each is also its tab's id. */
  names: readonly Name[];
  selected: Name;
  onSelect(name: Name): void;
}

/**
 * Fluent's tabs with arrow keys of our own. Fluent's handling adds elements that are both focusable
 * and hidden from screen readers, which fails WCAG checks.
 */
export function Tabs<Name extends string>({
  names,
  selected,
  onSelect,
}: TabsProps<Name>): ReactElement {
  const styles = useStyles();

  function onKeyDown(event: KeyboardEvent): void {
    const index = names.indexOf(selected);
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const name = names[(targets[event.key] + names.length) % names.length];
    onSelect(name);
    document.getElementById(name)?.focus();
  }

  return (
    <TabList
      aria-label="Views"
      className={styles.list}
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
      onKeyDown={onKeyDown}
    >
      {names.map((name) => (
        <Tab
          key={name}
          id={name}
          value={name}
          tabIndex={name === selected ? 0 : -1}
          className={styles.tab}
        >
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
