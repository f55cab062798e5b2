// Runs in the page. Plays the workbook behind Excel.run: it answers the batches that the real
// office.js sends. It knows only the members that the pane uses and refuses any other.
(() => {
  const SHEET_ROWS = 1048576;
  const SHEET_COLUMNS = 16384;
  const RESPONSE_LIMIT = 5e6;
  const ACTION = { instantiate: 1, query: 2, method: 3, set: 4 };
  const PATH = { root: 1, method: 3, property: 4, indexer: 5, reference: 6 };

  const refuse = (code, message = code) => {
    throw Object.assign(new Error(message), { code });
  };
  const letters = (column) =>
    (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") +
    String.fromCharCode(65 + (column % 26));
  const columnOf = (text) => [...text].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0) - 1;

  /** What Excel makes of written text: it parses it as if it were typed. */
  function entered(input, numberFormat) {
    if (typeof input !== "string" || numberFormat === "@") return { value: input };
    if (input.startsWith("'")) return { value: input.slice(1) };
    if (input.trim() !== "" && Number.isFinite(Number(input))) return { value: Number(input) };
    if (/^[=+\-@]/.test(input)) return { formula: input, value: "#BUSY!" };
    if (/^(true|false)$/i.test(input)) return { value: /^t/i.test(input) };
    if (/^(\d{1,4}[-/]\d|(jan|mar|jun|sep|dec)[ -]?\d)/i.test(input)) return { value: 45000 };
    return { value: input };
  }

  class Range {
    constructor(sheet, top, left, rows, columns) {
      const fits = top + rows <= SHEET_ROWS && left + columns <= SHEET_COLUMNS;
      if (!(top >= 0 && left >= 0 && rows > 0 && columns > 0 && fits)) {
        refuse("InvalidArgument", "The argument is invalid or missing or has an incorrect format.");
      }
      this.Worksheet = sheet;
      Object.assign(this, { RowIndex: top, ColumnIndex: left });
      Object.assign(this, { RowCount: rows, ColumnCount: columns });
      this._ReferenceId = `range${references.push(this) - 1}`;
    }
    static around(sheet, corners) {
      const span = (axis) =>
        corners.reduce(
          ([low, high], corner) => [Math.min(low, corner[axis]), Math.max(high, corner[axis])],
          [Infinity, -1],
        );
      const [[top, bottom], [left, right]] = [span(0), span(1)];
      return new Range(sheet, top, left, bottom - top + 1, right - left + 1);
    }
    get corners() {
      const { RowIndex: top, ColumnIndex: left } = this;
      return [
        [top, left],
        [top + this.RowCount - 1, left + this.ColumnCount - 1],
      ];
    }
    map(visit) {
      return Array.from({ length: this.RowCount }, (_, i) =>
        Array.from({ length: this.ColumnCount }, (_, j) =>
          visit(this.Worksheet.cell(this.RowIndex + i, this.ColumnIndex + j), i, j),
        ),
      );
    }
    change(visit) {
      if (this.Worksheet.isProtected) refuse("AccessDenied");
      this.map(visit);
    }
    get Address() {
      const names = this.corners.map(([row, column]) => letters(column) + (row + 1));
      const { Name } = this.Worksheet;
      return `${/\W/.test(Name) ? `'${Name.replaceAll("'", "''")}'` : Name}!${[...new Set(names)].join(":")}`;
    }
    get Values() {
      return this.map((cell) => cell.value);
    }
    get Formulas() {
      return this.map((cell) => cell.formula ?? (cell.isSpilled ? "" : cell.value));
    }
    set Formulas(grid) {
      for (const row of grid) this._ValidateArraySize(grid.length, row.length);
      this.change((cell, i, j) => {
        if (grid[i][j] === null) return;
        const blank = { formula: undefined, isSpilled: false };
        Object.assign(cell, blank, entered(grid[i][j], cell.numberFormat));
      });
      workbook.onEntered?.(this.Worksheet);
    }
    set NumberFormat([[format]]) {
      this.change((cell) => (cell.numberFormat = format));
    }
    get Format() {
      const Font = { Bold: false, Size: 11 };
      return { Font, ColumnWidth: 48 };
    }
    GetAbsoluteResizedRange(rows, columns) {
      return new Range(this.Worksheet, this.RowIndex, this.ColumnIndex, rows, columns);
    }
    GetBoundingRect(other) {
      return Range.around(this.Worksheet, [...this.corners, ...other.corners]);
    }
    filled(margin = 0) {
      const [[top, left], [bottom, right]] = this.corners;
      return [...this.Worksheet.cells.values()]
        .filter((cell) => cell.value !== "" || cell.formula)
        .filter(({ row }) => row >= top - margin && row <= bottom + margin)
        .filter(({ column }) => column >= left - margin && column <= right + margin)
        .map(({ row, column }) => [row, column]);
    }
    GetUsedRangeOrNullObject() {
      const filled = this.filled();
      return filled.length ? Range.around(this.Worksheet, filled) : null;
    }
    GetSurroundingRegion() {
      for (let region = this.GetAbsoluteResizedRange(1, 1); ;) {
        const grown = Range.around(this.Worksheet, [...region.corners, ...region.filled(1)]);
        if (grown.Address === region.Address) return region;
        // Runs down a filled column at once, or a long table would take a pass for each row.
        const [, [bottom, right]] = grown.corners;
        let last = bottom;
        while (this.Worksheet.cell(last + 1, right).value !== "") last++;
        region = Range.around(this.Worksheet, [...grown.corners, [last, right]]);
      }
    }
    // office.js itself uses the rest, to track ranges and to split large arrays.
    GetRow(row) {
      return new Range(this.Worksheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
    }
    _ValidateArraySize(rows, columns) {
      if (rows !== this.RowCount || columns !== this.ColumnCount) {
        refuse("InvalidArgument", "The input array doesn't match the size of the range.");
      }
    }
    _KeepReference() {}
  }

  class Sheet {
    cells = new Map();
    isProtected = false;
    constructor(name) {
      this.Name = name;
      this.Id = `{sheet${++sheetCount}}`;
      sheets.push(this);
    }
    cell(row, column) {
      const key = row * SHEET_COLUMNS + column;
      if (!this.cells.has(key)) this.cells.set(key, { row, column, value: "" });
      return this.cells.get(key);
    }
    GetRangeByIndexes(top, left, rows, columns) {
      return new Range(this, top, left, rows, columns);
    }
    Delete() {
      sheets.splice(sheets.indexOf(this), 1);
    }
    Activate() {
      workbook.selection = new Range(this, 0, 0, 1, 1);
    }
  }

  const sheets = [];
  let sheetCount = 0;
  const references = [];
  const sheetNamed = (key) =>
    sheets.find(({ Name, Id }) => Id === key || Name.toLowerCase() === key.toLowerCase());

  const root = {
    Application: {
      CalculationMode: "Automatic",
      Calculate: (type) => void workbook.calculations.push(type),
    },
    Worksheets: {
      items: sheets,
      GetItem: (key) => sheetNamed(key) ?? refuse("ItemNotFound"),
      Add(name) {
        if (sheetNamed(name)) refuse("ItemAlreadyExists");
        if (name.length > 31 || /[\\/?*[\]:]/.test(name)) refuse("InvalidArgument");
        return new Sheet(name);
      },
    },
    GetSelectedRange: () => workbook.selection ?? refuse("InvalidSelection"),
    _RemoveReference() {},
  };

  function member(object, name) {
    if (!(name in object)) refuse("ApiNotFound", `The simulated workbook has no ${name}.`);
    return object[name];
  }

  function identity(object) {
    if (object === null) return null;
    return { Id: object.Id, _ReferenceId: object._ReferenceId };
  }

  function load(object, names) {
    if (object?.items) {
      const inner = names.map((name) => name.replace(/^items\//, ""));
      return { _Items: object.items.map((item) => load(item, inner)) };
    }
    const upper = names.map((name) => name[0].toUpperCase() + name.slice(1));
    const entries = upper.map((name) => [name, object && member(object, name)]);
    return object && { ...identity(object), ...Object.fromEntries(entries) };
  }

  function perform({ Actions, ObjectPaths }, Results) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo: info }) =>
      (info?.Arguments ?? []).map((value, i) =>
        info.ReferencedObjectPathIds?.[i] ? resolve(info.ReferencedObjectPathIds[i]) : value,
      );
    const call = (object, name, step) => member(object, name).apply(object, argumentsOf(step));
    function create(path) {
      if (path.ObjectPathType === PATH.root) return root;
      if (path.ObjectPathType === PATH.reference) return references[path.Name.slice(5)];
      const parent = resolve(path.ParentObjectPathId);
      if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
      return call(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name, path);
    }
    function resolve(id) {
      if (!objects.has(id)) objects.set(id, create(ObjectPaths[id]));
      return objects.get(id);
    }
    for (const action of Actions) {
      const { Id: ActionId, ActionType: type, Name: name } = action;
      const { failure } = workbook;
      const names = [name, ObjectPaths[action.ObjectPathId].Name];
      if (failure && (!failure.at || names.includes(failure.at))) {
        workbook.failure = undefined;
        refuse(failure.code, failure.message);
      }
      const object = resolve(action.ObjectPathId);
      if (type === ACTION.instantiate) Results.push({ ActionId, Value: identity(object) });
      else if (type === ACTION.query) {
        Results.push({ ActionId, Value: load(object, action.QueryInfo.Select) });
      } else if (type === ACTION.method && object) call(object, name, action);
      else if (type === ACTION.set) {
        member(object, name);
        object[name] = argumentsOf(action)[0];
      }
    }
  }

  const workbook = (window.__workbook = {
    sheets,
    /** Null stands for several areas or a chart. */
    selection: null,
    /** The type of each recalculation that was asked for. */
    calculations: [],
    /** `{ code, message, at }` fails the next batch, or the next use of the member `at`. */
    failure: undefined,
    /** Called with the sheet after each write. */
    onEntered: undefined,

    /** The range at "B2", "B2:C5", "2:2" or "Other!A:C". The sheet is added if it is new. */
    range(address, defaultSheet = "Sheet1") {
      const [, name = defaultSheet, cells] = address.match(/^(?:(.*)!)?(.*)$/);
      const corners = cells.split(":").map((text, end) => {
        const [, column, row] = text.replaceAll("$", "").match(/^([A-Z]*)(\d*)$/);
        return [
          row ? row - 1 : end * (SHEET_ROWS - 1),
          column ? columnOf(column) : end * (SHEET_COLUMNS - 1),
        ];
      });
      const bare = name.replace(/^'|'$/g, "").replaceAll("''", "'");
      return Range.around(sheetNamed(bare) ?? new Sheet(bare), corners);
    },

    run(request) {
      const Results = [];
      try {
        perform(request, Results);
        if (JSON.stringify(Results).length > RESPONSE_LIMIT) {
          refuse("ResponsePayloadSizeLimitExceeded");
        }
        return { Results };
      } catch (error) {
        return { Results, Error: { Code: error.code ?? "SimulationBug", Message: error.message } };
      }
    },
  });
  new Sheet("Sheet1").Activate();
})();
