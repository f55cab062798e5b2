// Runs in the page before office.js, and plays Excel for Windows behind window.external.
// Custom functions and settings are handled here; Excel.run batches go to window.__workbook.
window.__installHost = ({ functions, settings, theme, visible, requirementSets }) => {
  const EXECUTE_BATCH = 93;
  /** As on the web, where a larger request fails and leaves its cells #BUSY!. */
  const REQUEST_BYTES = 5e6;
  /** Lets office.js split a refused request of several results, as it does on the web. */
  const FEATURES = [1];
  const MESSAGE_EVENT = 33;
  const CATEGORY = { functions: 1, events: 65536 };
  const MESSAGE = { invoke: 1000, cancel: 1001, visibility: 65539 };
  const FLAG = { cancelable: 1, errorsAsInput: 4 };
  const ERRORS = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 9: "#NAME?", 10: "#NAME?" };
  /** The objects through which office.js runs the add-in, as opposed to the workbook's. */
  const SERVICES = /^Microsoft\.(ExcelServices\.CustomFunctions|AppRuntime|InternalService)/;

  /** The COM array in which Excel passes everything. */
  const safeArray = (items) => ({ toArray: () => items });
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

  const listeners = new Map();
  const pending = new Map();
  let stored = mapValues(settings, JSON.stringify);
  let lastId = 0;

  const host = (window.__host = {
    /** Whether office.js has said that the functions can be called. */
    isReady: false,
    theme,
    failSaves: false,
    /** Whether a save succeeds and keeps nothing. */
    losesSaves: false,
    /** The ids of the calls that have been answered. */
    answered: [],
    /** The size in bytes of each request so far, refused ones included. */
    requestSizes: [],
    settings: () => mapValues(stored, JSON.parse),
    setSettings: (values) => void (stored = mapValues(values, JSON.stringify)),

    /** Sends [name, ...arguments] calls in one batch. Gives each one's id and promised cells. */
    start(calls) {
      const messages = calls.map(([name, ...inputs]) => invocation(name, inputs));
      const started = messages.map(([id]) => ({
        id,
        cells: new Promise((resolve) => pending.set(id, resolve)),
      }));
      send(CATEGORY.functions, MESSAGE.invoke, messages);
      return started;
    },
    callMany: (calls) => Promise.all(host.start(calls).map(({ cells }) => cells)),
    call: (name, ...inputs) => host.start([[name, ...inputs]])[0].cells,
    cancel: (invocationId) => send(CATEGORY.functions, MESSAGE.cancel, [{ invocationId }]),
    /** Without `isAnnounced`, Excel's event is lost, as it is before the add-in listens. */
    setVisible(shown, isAnnounced = true) {
      visible = shown;
      if (!isAnnounced) return;
      send(CATEGORY.events, MESSAGE.visibility, [{ visibility: shown ? "Visible" : "Hidden" }]);
    },
  });

  // A closed pane's page is not drawn, which a headless browser's always is.
  Object.defineProperty(document, "visibilityState", {
    get: () => (visible ? "visible" : "hidden"),
  });

  function send(category, type, messages) {
    const entries = messages.map((message) =>
      safeArray([category, type, "", JSON.stringify(message), "", false]),
    );
    listeners.get(MESSAGE_EVENT)(MESSAGE_EVENT, safeArray(entries));
  }

  /** A call as Excel makes it: omitted arguments are null, and one cell is a 1 x 1 matrix. */
  function invocation(name, inputs) {
    const declared = functions.functions.find((candidate) => candidate.name === name);
    if (!declared) throw new Error(`functions.json does not declare ${name}`);
    const { parameters, options } = declared;
    const required = parameters.filter(({ optional }) => !optional).length;
    if (inputs.length < required || inputs.length > parameters.length) {
      throw new Error(`Excel would not accept ${inputs.length} arguments for ${name}`);
    }
    const values = parameters.map(({ dimensionality }, index) => {
      const input = inputs[index] ?? null;
      if (input === null) return null;
      if (dimensionality !== "matrix") {
        if (Array.isArray(input)) throw new Error(`A range for a scalar of ${name} is #CALC!`);
        return input;
      }
      return (Array.isArray(input) ? input : [[input]]).map((row) => row.map(encodeCell));
    });
    const flags =
      (options?.cancelable ? FLAG.cancelable : 0) |
      (functions.allowErrorForDataTypeAny ? FLAG.errorsAsInput : 0);
    return [++lastId, declared.id, values, "Sheet1!A1", flags];
  }

  const encodeCell = (cell) =>
    cell?.error ? { type: "CustomFunctionError", code: cell.error } : cell;
  const decodeCell = (cell) =>
    cell?.code ? { error: cell.code, message: cell.message ?? "" } : cell;

  function deliver([id, succeeded, value, code]) {
    const cells = succeeded
      ? value.map((row) => row.map(decodeCell))
      : [[{ error: ERRORS[code] ?? "#VALUE!", message: code in ERRORS ? value : "" }]];
    host.answered.push(id);
    pending.get(id)?.(cells);
    pending.delete(id);
  }

  async function execute(body) {
    const { size } = new Blob([body]);
    host.requestSizes.push(size);
    if (size > REQUEST_BYTES) {
      const Message = "The request payload size has exceeded the limit.";
      return { Error: { Code: "RequestPayloadSizeLimitExceeded", Message } };
    }
    const request = JSON.parse(body);
    const paths = Object.values(request.ObjectPaths);
    if (!paths.some(({ Name }) => SERVICES.test(Name))) return window.__workbook.run(request);
    const response = { Results: [] };
    for (const { Id, Name, ArgumentInfo } of request.Actions) {
      if (Name === "SetInvocationArrayResults") ArgumentInfo.Arguments[0].forEach(deliver);
      if (Name === "_SetOsfControlContainerReadyForCustomFunctions") host.isReady = true;
      if (Name === "_GetEnabledFeatures") response.Results.push({ ActionId: Id, Value: FEATURES });
      if (Name === "Trace") response.Results.push({ ActionId: Id, Value: null });
    }
    return response;
  }

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "test",
    GetSolutionToken: () => "",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.18000.0",
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 1,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSupportedMatrix: () => JSON.stringify(requirementSets),
    GetInitialDisplayMode: () => (visible ? 2 : 1),
    GetOfficeThemeInfo: () => JSON.stringify(host.theme),
    GetSettings: () => ({
      Read(keys, values) {
        keys.push(...Object.keys(stored));
        values.push(...Object.values(stored));
      },
      Write(keys, values) {
        if (host.failSaves) throw new Error("The workbook is read-only.");
        if (host.losesSaves) return;
        stored = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
      },
    }),
  };

  const reply = (callback, ...payload) => setTimeout(() => callback(safeArray([0, ...payload])));
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(method, parameters, callback) {
      if (method !== EXECUTE_BATCH) return void reply(callback, null);
      execute(parameters[0][4]).then((response) =>
        reply(callback, [200, [], JSON.stringify(response)]),
      );
    },
    RegisterEvent(event, _target, listener, callback) {
      listeners.set(event, listener);
      reply(callback);
    },
    UnregisterEvent: (_event, _target, callback) => void reply(callback),
  };
  Object.defineProperty(window, "external", { configurable: true, value: external });
};
