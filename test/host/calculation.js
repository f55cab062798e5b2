// Runs in the page. Calculates the formulas of workbook.js as Excel would: it calls the add-in and
// spills the results. It reads single calls with no nesting.
(() => {
  const { __workbook: workbook } = window;
  /** The calculation of each formula's cell, under way or done. */
  const calculations = new WeakMap();
  const failure = (error) => [[{ error, message: "" }]];
  const contentOf = (cell) => cell.error ?? cell.value;

  function parse(formula) {
    const [, name, list] = formula.match(/^=(?:COS\.)?([A-Z]+)\((.*)\)$/);
    const operands = [...`,${list}`.matchAll(/,((?:"[^"]*"|'[^']*'|[^,"'])*)/g)].map(
      ([, text]) => text,
    );
    return { name, operands };
  }

  /** An argument's value, or undefined for a spill that is not there. */
  async function operand(sheet, text) {
    if (text === "") return null;
    if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"');
    if (Number.isFinite(Number(text))) return Number(text);
    const range = workbook.range(text.replace(/#$/, ""), sheet.Name);
    const cells = range.map((cell) => cell).flat();
    const results = await Promise.all(
      cells.map((cell) => cell.formula && resultOf(range.Worksheet, cell)),
    );
    if (text.endsWith("#")) return results[0];
    const isBlank = (cell) => cell.value === "" && !cell.formula && !cell.isSpilled;
    return range.map((cell) => (isBlank(cell) ? excel.emptyCell : contentOf(cell)));
  }

  async function evaluate(sheet, { formula }) {
    const { name, operands } = parse(formula);
    if (name === "NA") return failure("#N/A");
    const inputs = await Promise.all(operands.map((text) => operand(sheet, text)));
    return inputs.includes(undefined) ? failure("#REF!") : excel.call(name, ...inputs);
  }

  function spill(sheet, anchor, result) {
    const range = sheet.GetRangeByIndexes(
      anchor.row,
      anchor.column,
      result.length,
      result[0].length,
    );
    const isTaken = (cell) => cell !== anchor && (cell.value !== "" || cell.formula);
    if (range.map(isTaken).flat().some(Boolean)) return spill(sheet, anchor, failure("#SPILL!"));
    range.map((cell, i, j) => {
      const { error } = result[i][j];
      Object.assign(cell, { value: error ?? result[i][j], error: error && result[i][j] });
      cell.isSpilled = cell !== anchor;
    });
    return result;
  }

  function resultOf(sheet, cell) {
    if (!calculations.has(cell)) {
      const calculation = evaluate(sheet, cell).then((result) => spill(sheet, cell, result));
      calculations.set(cell, calculation);
    }
    return calculations.get(cell);
  }

  const formulasOf = (sheet) =>
    [...sheet.cells.values()]
      .filter((cell) => cell.formula)
      .sort((first, second) => first.row - second.row || first.column - second.column);

  /** Tests replace these two, to play another Excel or a broken one. */
  const excel = (window.__calculation = {
    /** How an empty cell reaches a function: null on the web, 0 on the desktop. */
    emptyCell: null,
    call: (name, ...inputs) => window.__host.call(name, ...inputs),

    /** Calculates each formula of a sheet that has not been yet, and gives all the results. */
    calculate: (sheet) =>
      Promise.all(
        formulasOf(sheet).map(async (cell) => ({
          name: parse(cell.formula).name,
          cells: await resultOf(sheet, cell),
        })),
      ),

    /** Calculates a sheet, gives its cells from A1 and the results, and puts it back as it was. */
    async preview(name) {
      const corner = workbook.range(`${name}!A1`);
      const { Worksheet: sheet } = corner;
      const original = sheet.cells;
      sheet.cells = structuredClone(original);
      try {
        const results = await excel.calculate(sheet);
        const used = workbook.range(`${name}!A:XFD`).GetUsedRangeOrNullObject();
        return { cells: used?.GetBoundingRect(corner).map(contentOf) ?? [], results };
      } finally {
        sheet.cells = original;
      }
    },
  });
})();
