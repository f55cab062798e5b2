import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { DEFAULT_MARKOV_ORDER } from "../core/method";
import { readSetting } from "../functions/setting";
import { CalibrateView } from "./calibrate/view";
import { CheckView } from "./check/view";
import { draftOf, type Opening, readDraft } from "./compare/draft";
import { PRESETS } from "./compare/presets";
import { CompareView } from "./compare/view";
import { Boundary } from "./components/boundary";
import { InExcel } from "./components/host";
import { Tabs } from "./components/tabs";
import { InsertView } from "./insert/view";
import { Refusals } from "./installation/refusals";
import { SelfTest } from "./installation/selfTest";
import { lastView, rememberView } from "./lastView";
import { useTheme } from "./theme";
import { EXAMPLE_MARKET, marketDraftOf } from "./whatIf/draft";
import type { WhatIfOpening } from "./whatIf/opening";
import { WhatIfView } from "./whatIf/view";

const VIEWS = ["What-if", "Compare", "Check", "Calibrate", "Insert"] as const;
type View = (typeof VIEWS)[number];

const useStyles = makeStyles({
  pane: { minHeight: "100vh" },
  header: {
    position: "sticky",
    top: 0,
    zIndex: 2,
    display: "flex",
    alignItems: "center",
    // Office draws its own menu over the top right 34 px.
    padding: "0 34px 0 4px",
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: {
    position: "absolute",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    "@media (min-width: 720px)": { position: "static", clipPath: "none", margin: "0 20px 0 8px" },
  },
  main: {
    maxWidth: "1200px",
    padding: "12px 12px 24px",
    "& :focus": { scrollMarginTop: "72px" },
    "& [role=tabpanel]": { outlineStyle: "none" },
  },
  demo: {
    margin: 0,
    padding: "4px 12px",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

/** The tabs, and what one view hands to another: Compare's case and What-if's market. */
export function App({ inExcel }: { inExcel: boolean }): ReactElement {
  const styles = useStyles();
  const { theme, colorScheme } = useTheme();
  const [view, setView] = useState(() => lastView(VIEWS));
  const [market, setMarket] = useState(EXAMPLE_MARKET);
  const [draft, setDraft] = useState(() =>
    draftOf(PRESETS[0], { markovOrder: readSetting().order ?? DEFAULT_MARKOV_ORDER }),
  );
  const reading = useMemo(() => readDraft(draft), [draft]);

  const shownPanel = useRef<HTMLDivElement>(null);
  const [openings, setOpenings] = useState(0);
  useEffect(() => void window.scrollTo(0, 0), [view]);
  // The button that opened a view is now hidden, so focus has to go somewhere.
  useEffect(() => {
    if (openings > 0) shownPanel.current?.focus({ preventScroll: true });
  }, [openings]);

  function show(name: View): void {
    setView(name);
    rememberView(name);
  }

  function open(opening: Opening): void {
    setDraft((current) => draftOf(opening, current));
    show("Compare");
    setOpenings((count) => count + 1);
  }

  function openWhatIf(opening: WhatIfOpening): void {
    setMarket((current) => marketDraftOf(opening, current));
    show("What-if");
    setOpenings((count) => count + 1);
  }

  const panels: Record<View, ReactElement> = {
    "What-if": <WhatIfView market={market} onMarket={setMarket} />,
    Compare: <CompareView draft={draft} reading={reading} onChange={setDraft} />,
    Check: <CheckView onOpen={open} />,
    Calibrate: <CalibrateView onOpen={open} onWhatIf={openWhatIf} />,
    Insert: <InsertView scenario={reading.scenario} />,
  };

  return (
    <FluentProvider theme={theme} className={styles.pane} style={{ colorScheme }}>
      <InExcel.Provider value={inExcel}>
        <header className={styles.header}>
          <h1 className={styles.title}>COS Pricer</h1>
          <Tabs<View> names={VIEWS} selected={view} onSelect={show} />
        </header>
        <main>
          {!inExcel && (
            <p className={styles.demo}>Demo outside Excel: paste instead of selecting.</p>
          )}
          <div className={styles.main}>
            <Boundary>
              <Refusals />
            </Boundary>
            {/* Hidden views stay mounted, so a long audit or fit goes on behind another tab. */}
            {VIEWS.map((name) => (
              <div
                key={name}
                role="tabpanel"
                aria-labelledby={name}
                hidden={name !== view}
                tabIndex={-1}
                ref={name === view ? shownPanel : undefined}
              >
                <Boundary>{panels[name]}</Boundary>
              </div>
            ))}
          </div>
        </main>
        <footer className={styles.main}>
          <Boundary>
            <SelfTest />
          </Boundary>
        </footer>
      </InExcel.Provider>
    </FluentProvider>
  );
}
