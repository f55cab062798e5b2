import { type ReactElement, type ReactNode, useMemo } from "react";
import type { Scenario } from "../../core/book/scenario";
import { Notice } from "../components/notice";
import { Stack } from "../components/parts";
import { Pending } from "../components/pending";
import { counted } from "../format";
import { Answer } from "./answer";
import { expiryLineOf, lineOf, without } from "./lines";
import { type Line, ProfitChart } from "./profitChart";
import type { Study } from "./study";
import { useFollowing } from "./useFollowing";
import { shiftsText } from "./wording";

interface OutlookProps {
  study: Study;
  shifts: Scenario;
  /** Whether a newer study is on its way. */
  isStale: boolean;
  /** Stands under the answer. */
  children: ReactNode;
}

/** The answer and the chart. Each line waits only for the sliders that move it. */
export function Outlook({ study, shifts, isStale, children }: OutlookProps): ReactElement {
  const held = without(shifts, "spot");
  const today = useFollowing(study, {}, lineOf);
  const moved = useFollowing(Object.keys(held).length > 0 ? study : undefined, held, lineOf);
  const expiry = useFollowing(study, without(held, "days"), expiryLineOf);
  // Only lines of one book in one market may share a chart.
  const drawn = today.answer?.subject ?? study;
  const [first, second, third] = [today, moved, expiry].map(({ answer }) =>
    answer?.subject === drawn ? answer : undefined,
  );

  const lines = useMemo(() => {
    const days = counted(Math.round(drawn.axes.firstExpiry ?? 0), "day");
    const all: Line[] = [
      { label: "Today", pen: second ? "plain" : "markov", points: first?.result ?? [] },
      { label: `At the first expiry, in ${days}`, pen: "cumulant", points: third?.result ?? [] },
      { label: shiftsText(second?.input ?? {}), pen: "markov", points: second?.result ?? [] },
    ];
    return all.filter(({ points }) => points.length > 0);
  }, [first, second, third]);

  // The sentence states the shifts that its figure is for, which trail a dragged slider.
  const current = second ?? first;
  const mark = current?.result?.find(({ shift }) => shift === (shifts.spot ?? 0));
  const scale = Math.max(
    ...(current?.result ?? []).map(({ profit }) => Math.abs(Number(profit) || 0)),
    1e-4,
  );
  const { spot } = drawn.book.underlying;
  const failure = typeof mark?.profit === "string" ? mark.profit : current?.failure;
  const scenario = { ...(mark?.shift ? { spot: mark.shift } : {}), ...current?.input };

  return (
    <Pending when={isStale || today.isPending || moved.isPending || expiry.isPending}>
      <Stack>
        <div>
          {failure ? (
            <Notice tone="warning">{failure}</Notice>
          ) : (
            <Answer profit={mark?.profit as number | undefined} {...{ scale, scenario, spot }} />
          )}
          {children}
        </div>
        <ProfitChart spot={spot} lines={lines} mark={mark} />
      </Stack>
    </Pending>
  );
}
