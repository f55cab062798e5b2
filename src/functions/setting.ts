import { MARKOV_ORDERS } from "../core/method";
import type { Context } from "../sheet/cells/cells";

/** Saved workbooks hold this key and format, so neither may change. */
export const KEY = "cos-pricer";
export const VERSION = 1;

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

export function documentSettings(): Office.Settings | undefined {
  // A plain browser tab has no document, with or without office.js.
  return typeof Office === "undefined" ? undefined : Office.context?.document?.settings;
}

/** Takes up what the workbook now stores. */
export function adopt(): void {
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

export function isOrder(value: unknown): value is number {
  return MARKOV_ORDERS.some((order) => order === value);
}
