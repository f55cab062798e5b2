import type { ReactElement } from "react";
import { ROLES } from "../../sheet/positions/columns";
import { LabelList } from "../components/labelList";
import { runTask } from "../worker/client";
import type { TableDraft } from "./draft";
import { useFollowing } from "./useFollowing";

interface BookLabelsProps {
  book: TableDraft;
  isOpen: boolean;
  onChange(book: TableDraft): void;
}

/** What each heading of a blotter was taken for, to be corrected. */
export function BookLabels({ book, isOpen, onChange }: BookLabelsProps): ReactElement {
  const { answer } = useFollowing(book.grid, book.pairs, (grid, pairs, signal) =>
    runTask("bookFates", [grid, pairs], { signal }),
  );
  return (
    <LabelList
      fates={answer?.result ?? []}
      choices={ROLES}
      pairs={book.pairs}
      onPairs={(pairs) => onChange({ ...book, pairs })}
      open={isOpen}
    />
  );
}
