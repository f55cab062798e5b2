import type { ReactElement } from "react";
import type { Instrument } from "../../core/book/position";
import { DAYS_A_YEAR } from "../../core/book/scenario";
import { usePaging } from "../components/paging";
import { Figures } from "../components/parts";
import { amount, brief, signed } from "../format";
import type { Study } from "./study";

const PAGE = 10;

function kindOf(option: Exclude<Instrument, { product: "stock" }>): string {
  if (option.product === "european") return option.type.replace("digital", "digital ");
  if (option.product === "american") return `American ${option.type}`;
  if (option.product === "bermudan") return `Bermudan ${option.type}`;
  const levels = [option.lower, option.upper].flatMap((level) => (level ? brief(level, 6) : []));
  const touch = option.knock === "in" ? "one-touch" : "no-touch";
  const kind = option.type === "touch" ? touch : `${option.type}, ${option.knock}`;
  return `${kind} at ${levels.join(" or ")}`;
}

/** "95 American put, 30 d" */
function describe(instrument: Instrument): string {
  if (instrument.product === "stock") return "stock";
  const strike = instrument.type === "touch" ? "" : `${brief(instrument.strike, 6)} `;
  return `${strike}${kindOf(instrument)}, ${brief(instrument.maturity * DAYS_A_YEAR, 3)} d`;
}

/** The positions as they were read, to hold against the blotter. */
export function PositionList({ study: { book, values } }: { study: Study }): ReactElement {
  const [shown, more] = usePaging(book.positions, PAGE);
  const rows = shown.map(({ instrument, quantity }, index) => {
    const value = values[index];
    return [
      describe(instrument),
      signed(Number.isInteger(quantity) ? amount(quantity, 100) : brief(quantity, 6)),
      typeof value === "number" ? amount(value) : "n/a",
    ];
  });
  return (
    <>
      <Figures label="Positions as read" header={["Position", "Units", "Value"]} rows={rows} />
      {more}
    </>
  );
}
