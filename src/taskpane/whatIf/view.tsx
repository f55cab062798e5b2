import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useContext, useMemo, useRef, useState } from "react";
import type { Scenario } from "../../core/book/scenario";
import { currentContext } from "../../functions/setting";
import { InExcel } from "../components/host";
import { Notice } from "../components/notice";
import { Hint, Section, Stack, Tiles, WIDE } from "../components/parts";
import { Pending } from "../components/pending";
import { Source } from "../components/source";
import { Writer } from "../components/writer";
import { runTask } from "../worker/client";
import { withinAxes } from "./axes";
import { BookLabels } from "./bookLabels";
import {
  type BookDraft,
  EXAMPLE_BOOK,
  EXAMPLE_MARKET,
  legsIn,
  type MarketDraft,
  spotOf,
  withDate,
} from "./draft";
import { whatIfLayout } from "./formulas";
import { GreeksTable } from "./greeksTable";
import { HeatMap } from "./heatMap";
import { Legs } from "./legs";
import { MarketForm } from "./marketForm";
import { MarketSource } from "./marketSource";
import { Outlook } from "./outlook";
import { PositionList } from "./positionList";
import { Sliders } from "./sliders";
import { STRATEGIES } from "./strategies";
import { useFollowing } from "./useFollowing";
import { summaryText } from "./wording";

const useStyles = makeStyles({
  // Narrow, the answer, its chart and the sliders come first, so that they are the opening screen.
  view: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gridTemplateAreas: `"source" "outlook" "book" "risk" "market"`,
    alignItems: "start",
    gap: "12px 32px",
    [WIDE]: {
      gridTemplateColumns: "320px minmax(0, 1fr)",
      gridTemplateRows: "auto auto auto 1fr",
      gridTemplateAreas: `"source outlook" "book outlook" "market outlook" "market risk"`,
    },
  },
  toolbar: {
    display: "flex",
    gap: "4px",
    "& button": { flexShrink: 0, minWidth: 0, paddingInline: "5px" },
    "& button, & select": { fontSize: tokens.fontSizeBase200 },
  },
  books: {
    flexGrow: 1,
    minWidth: 0,
    "& select": {
      minWidth: 0,
      paddingLeft: "6px",
      paddingRight: "28px",
      width: "100%",
      textOverflow: "ellipsis",
    },
  },
  // It stays in sight of whichever field is being typed in.
  failure: { position: "sticky", top: "48px", zIndex: 1, marginBottom: "12px" },
});

const FIRST_SHIFTS: Scenario = { spot: -0.1 };

interface WhatIfViewProps {
  market: MarketDraft;
  onMarket(market: MarketDraft): void;
}

export function WhatIfView({ market, onMarket }: WhatIfViewProps): ReactElement {
  const styles = useStyles();
  const inExcel = useContext(InExcel);
  const [book, setBook] = useState(EXAMPLE_BOOK);
  const [wanted, setShifts] = useState(FIRST_SHIFTS);
  const draft = useMemo(() => ({ book, market }), [book, market]);
  const { answer, isPending } = useFollowing(draft, null, (subject, _, signal) =>
    runTask("studyBook", [currentContext(), subject.book, subject.market], { signal }),
  );
  const failure = answer?.failure;

  // While a field holds a slip, the last results keep their room unseen, so that it does not move.
  const kept = useRef<typeof answer>();
  if (answer?.result && !isPending) kept.current = answer;
  const shown = kept.current;
  const study = shown?.result;
  const results = (children: ReactNode): ReactElement => (
    <div style={{ visibility: failure ? "hidden" : undefined }}>{children}</div>
  );
  const shifts = useMemo(() => (study ? withinAxes(study.axes, wanted) : {}), [study, wanted]);
  const layout = useMemo(
    () => shown && study && whatIfLayout(study, shown.subject.book, shown.subject.market, shifts),
    [shown, shifts],
  );

  function replace(next: BookDraft): void {
    if (failure || "grid" in next) kept.current = undefined;
    setBook(next);
  }

  const legs = legsIn(book, market);
  const title = "strategy" in book ? book.strategy : "source" in book ? book.source : "Your legs";
  return (
    <>
      {failure && (
        <div className={styles.failure} style={study && { height: 0, margin: 0 }}>
          <Notice tone="error">{failure}</Notice>
        </div>
      )}
      <div className={styles.view}>
        <Stack area="source">
          <Source
            verb="Use"
            canPaste
            placeholder={"type,K,T,quantity\ncall,100,3M,500\nstock,,,-250"}
            onRead={({ source, grid }) => {
              replace({ source, grid, pairs: [] });
              onMarket(withDate(market, new Date()));
            }}
          >
            {(button) => (
              <div className={styles.toolbar}>
                <Select
                  aria-label="Book"
                  className={styles.books}
                  value={title}
                  onChange={(_, { value }) => replace({ strategy: value })}
                >
                  {!("strategy" in book) && <option>{title}</option>}
                  {STRATEGIES.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </Select>
                {button}
              </div>
            )}
          </Source>
          {"grid" in book && <BookLabels book={book} isOpen={!!failure} onChange={replace} />}
          {!legs && market.name === EXAMPLE_MARKET.name && (
            <Notice tone="warning">
              The market is still the example, with a spot of 100. Enter yours below.
            </Notice>
          )}
        </Stack>
        <Stack area="outlook">
          {study &&
            layout &&
            results(
              <Stack>
                <Outlook study={study} shifts={shifts} isStale={isPending}>
                  <Hint>{summaryText(study, shown.subject.market)}</Hint>
                </Outlook>
                <Sliders axes={study.axes} shifts={shifts} onChange={setShifts} />
                <Writer layout={layout} label="Write live formulas">
                  <Button onClick={() => setShifts({})}>Reset sliders</Button>
                </Writer>
              </Stack>,
            )}
          {!study && isPending && (
            <Pending when>
              <Notice tone="info">Pricing the book…</Notice>
            </Pending>
          )}
        </Stack>
        <Stack area="book">
          <Section title="Positions">
            {legs ? (
              <Legs legs={legs} spot={spotOf(market)} onChange={(legs) => setBook({ legs })} />
            ) : (
              study && results(<PositionList study={study} />)
            )}
          </Section>
        </Stack>
        <Stack area="risk">
          {study &&
            results(
              <Tiles>
                <HeatMap study={study} shifts={shifts} />
                <Section title="Greeks">
                  <GreeksTable study={study} />
                </Section>
              </Tiles>,
            )}
        </Stack>
        <Stack area="market">
          <Section title="Market and model">
            <MarketForm draft={market} onChange={onMarket} />
            {inExcel && <MarketSource draft={market} onChange={onMarket} />}
          </Section>
        </Stack>
      </div>
    </>
  );
}
