import { NAMESPACE } from "../../functions/namespace";

/** What the self-test can find wrong, and the cure. No text here quotes the workbook. */
export const FAULTS = {
  editing: {
    finding: "A cell is being edited.",
    cure: "Finish editing with Enter or Esc, then test again.",
  },
  noSheet: {
    finding: "Excel would not add or fill a sheet.",
    cure: "Test in a new workbook, or turn off Review > Protect Workbook and enable editing.",
  },
  excelSilent: {
    finding: "Excel stopped answering the pane.",
    cure:
      "Finish editing the cell, close any dialog and test again. If a sheet whose name starts " +
      "with “COS self-test” stays, delete it.",
  },
  sheetRemains: {
    finding: "Excel would not remove the scratch sheet.",
    cure: "Delete the last sheet, whose name starts with “COS self-test”. Nothing depends on it.",
  },
  notTried: {
    finding: "Not tried, because no formula gave a price.",
    cure: "Cure the first failure above, then test again.",
  },
  unknownName: {
    finding: `Excel does not know the ${NAMESPACE} functions, or not all of them.`,
    cure:
      "Keep one copy of the add-in, clear the Office cache and restart Excel. On the web, the " +
      "server must send Access-Control-Allow-Origin with functions.json. Volume-licensed Excel " +
      "2021 has no custom functions.",
  },
  busy: {
    finding: "A formula gave no answer in 30 seconds.",
    cure:
      "Let any recalculation end, set Formulas > Calculation Options to Automatic, and test " +
      "again. If it stays so, restart Excel and keep one copy of the add-in.",
  },
  wrongPrice: {
    finding: "A formula did not give the known value.",
    cure:
      "Do not use this installation's numbers. Clear the Office cache and restart Excel. If it " +
      "stays so, send this report to whoever maintains the add-in.",
  },
  noSpill: {
    finding: "A result of several cells did not spill, or could not be used as a spill.",
    cure: "Use an Excel with dynamic arrays: Microsoft 365, or Excel on the web.",
  },
  emptyMisread: {
    finding: "An empty cell among the strikes did not stay empty.",
    cure: "Update Excel. Until then, select ranges without empty cells.",
  },
  errorSpreads: {
    finding: "An error among the strikes did not stay in its own cell.",
    cure: 'Update Excel and clear the Office cache. Until then, wrap such ranges in IFERROR(…, "").',
  },
  refusalLost: {
    finding: "Bad input did not give an error, or errors=text did not give its reason.",
    cure: "Do not rely on errors to show bad input. Update Excel, clear the Office cache and restart.",
  },
  otherRuntime: {
    finding: "The cells are calculated apart from this pane, which cannot list their refusals.",
    cure: "Remove the other copy of the add-in, usually the sideloaded one, and restart Excel.",
  },
  noWorker: {
    finding:
      "A worker did not start. Results are the same, but long work slows the cells and the pane.",
    cure:
      "Check that the server or a proxy delivers every .js file of the site, and that its policy " +
      "allows worker-src 'self'. Then restart Excel.",
  },
  noKernel: {
    finding:
      "WebAssembly SIMD is missing or blocked. Prices keep their guarantee, but take longer.",
    cure:
      "Update the browser or WebView2; a Mac needs Safari 16.4. A policy that the server sends " +
      "must allow 'wasm-unsafe-eval', and Edge's enhanced security must leave this site out.",
  },
  unreadableSetting: {
    finding:
      "The stored order is damaged or from a newer version, so the built-in default applies.",
    cure: "Update the add-in, or give each formula its own order option.",
  },
  settingNotKept: {
    finding: "The workbook did not keep a setting.",
    cure:
      "Enable editing, or save a copy that is not read-only. Until then, give each formula its " +
      "own order option.",
  },
  settingNotUsed: {
    finding: "The formulas do not use the order that this pane reads from the workbook.",
    cure: "Keep one copy of the add-in, reopen the workbook and press Ctrl+Alt+F9.",
  },
} as const;

export type Fault = keyof typeof FAULTS;
