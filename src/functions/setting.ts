import { MARKOV_ORDERS } from "../core/method";
import { Refusal } from "../core/refusal";
import type { Context } from "../sheet/cells/cells";

/** Saved workbooks hold this key and format, so neither may change. */
const KEY = "cos-pricer";
const VERSION = 1;
/** Stored only for the moment that `keepsSettings` takes. */
const PROBE_KEY = `${KEY}-test`;

/** The default Markov order that a workbook stores. */
export interface Setting {
  order?: number;
  /** Why a stored setting is not in use. */
  notice?: string;
  /** False outside Excel, and where saving would destroy a setting that we cannot read. */
  writable: boolean;
}

let setting: Setting = { writable: false };
let context: Context = {};
let loading: Promise<void> | undefined;

/** The setting as last read or saved. Wait for `loadSetting` first. */
export function readSetting(): Setting {
  return setting;
}

/** The setting in the form that formulas take. */
export function currentContext(): Context {
  return context;
}

/** Resolves once Office is ready and the setting is read; at once without office.js. */
export function loadSetting(): Promise<void> {
  loading ??= (async () => {
    if (typeof Office === "undefined") return;
    await Office.onReady();
    adopt();
  })();
  return loading;
}

/** Stores the default order in the workbook, or removes it. Recalculates nothing. */
export async function saveOrder(order: number | undefined): Promise<void> {
  if (order !== undefined && !isOrder(order)) {
    throw new Refusal(`The order is ${order}. Use one of ${MARKOV_ORDERS.join(", ")}.`);
  }
  await loadSetting();
  const store = documentSettings();
  if (!store) throw new Refusal("There is no workbook to store the order in.");
  // A co-author may have stored something else since the workbook opened.
  await completion((done) => store.refreshAsync(done));
  adopt();
  if (!setting.writable) throw new Refusal(`${setting.notice} It was left as it is.`);

  const put = (value: unknown): void => (value == null ? store.remove(KEY) : store.set(KEY, value));
  const previous: unknown = store.get(KEY);
  put(order === undefined ? null : { version: VERSION, markovOrder: order });
  try {
    await completion((done) => store.saveAsync(done));
  } catch (error) {
    put(previous);
    throw error;
  }
  adopt();
}

/** Whether the workbook gives back a setting that was saved. It leaves the stored order alone. */
export async function keepsSettings(): Promise<boolean> {
  const store = documentSettings();
  if (!store) return false;
  const refresh = (): Promise<void> => completion((done) => store.refreshAsync(done));
  const save = (): Promise<void> => completion((done) => store.saveAsync(done));
  // A save writes every setting, so a co-author's are fetched first.
  await refresh();
  try {
    store.set(PROBE_KEY, true);
    await save();
    store.remove(PROBE_KEY);
    await refresh();
    return store.get(PROBE_KEY) === true;
  } finally {
    store.remove(PROBE_KEY);
    await save();
  }
}

function documentSettings(): Office.Settings | undefined {
  // A plain browser tab has no document, with or without office.js.
  return typeof Office === "undefined" ? undefined : Office.context?.document?.settings;
}

function adopt(): void {
  const store = documentSettings();
  setting = store ? interpret(store.get(KEY)) : { writable: false };
  context = { defaultOrder: setting.order, settingNotice: setting.notice };
}

function interpret(stored: unknown): Setting {
  if (stored == null) return { writable: true };
  const { version, markovOrder } = stored as { version?: unknown; markovOrder?: unknown };
  if (version === VERSION && isOrder(markovOrder)) return { order: markovOrder, writable: true };
  const isNewer = typeof version === "number" && version > VERSION;
  const fault = isNewer ? "was saved by a newer version of the add-in" : "is damaged";
  return {
    notice: `The workbook's default order ${fault}, so the built-in default applies.`,
    writable: false,
  };
}

function isOrder(value: unknown): value is number {
  return MARKOV_ORDERS.some((order) => order === value);
}

function completion(
  begin: (done: (result: Office.AsyncResult<unknown>) => void) => void,
): Promise<void> {
  return new Promise((resolve, reject) =>
    begin(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new Refusal(`Excel could not store the order: ${error.message}`));
    }),
  );
}
