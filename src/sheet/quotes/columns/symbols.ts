import { contractOf } from "../structure/contract";
import { assign, type Standing } from "../structure/heading";
import type { Column, Table } from "../structure/table";
import { MORNING_ROOTS } from "../structure/words";
import { addNote } from "./numbers";

/** The hours at which options expire, in the clock of their quotes. */
export const HOURS = { crypto: 8, open: 9.5, close: 16 };

/** The quantity of a column that holds each option's hour of expiry, where that is known. */
export const EXPIRY_HOUR = "expiry hour";

function addColumn(table: Table, source: Column, quantity: string, cells: unknown[]): void {
  const standing: Standing = "fallback";
  const heading = { ...source.headings[0], standing, source: "symbol" };
  assign(table.sheet.lexicon, heading, quantity);
  heading.meaning = { ...heading.meaning, qualifiers: {} };
  // After any column of the sheet's own that says the same.
  table.columns.push({ headings: [heading], cells, isStated: true });
}

/** Adds what the options' symbols and roots tell as columns of their own. */
export function expandSymbols(table: Table): void {
  const symbols = table.of("contract");
  const contracts = symbols.length > 0 ? table.cellsOf("contract").map(contractOf) : [];
  const roots = table
    .of("ticker")
    .find(({ headings }) => /root/.test(headings[0].meaning.label.key));
  if (contracts.some(Boolean)) {
    for (const column of symbols) addNote(column, "It gives what no other column does.");
    const [source] = symbols;
    addColumn(
      table,
      source,
      "K",
      contracts.map((contract) => contract?.strike),
    );
    addColumn(
      table,
      source,
      "type",
      contracts.map((contract) => contract?.type),
    );
    addColumn(
      table,
      source,
      "ticker",
      contracts.map((contract) => contract?.root),
    );
    if (contracts.some((contract) => contract?.expiry)) {
      addColumn(
        table,
        source,
        "T",
        contracts.map((contract) => contract?.expiry),
      );
    }
  } else for (const column of symbols) table.passOver(column, "It names the options.");
  const flags = table.of("morning expiry")[0];
  const source = flags ?? roots ?? symbols[0];
  if (source === undefined) return;
  const hours = table.entries.map((_, index) => {
    const contract = contracts[index];
    if (contract?.isCrypto) return HOURS.crypto;
    const root = String(roots?.cells[index] ?? contract?.root).trim();
    const isMorning = flags
      ? /^(1|true|y|yes|am)$/i.test(String(flags.cells[index]))
      : Object.hasOwn(MORNING_ROOTS, root);
    return isMorning ? HOURS.open : undefined;
  });
  addColumn(table, source, EXPIRY_HOUR, hours);
}
