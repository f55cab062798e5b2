import { MARKOV_ORDERS } from "../core/method";
import { Refusal } from "../core/refusal";
import {
  adopt,
  documentSettings,
  isOrder,
  KEY,
  loadSetting,
  readSetting,
  VERSION,
} from "./setting";

/** Stored only for the moment that `keepsSettings` takes. */
const PROBE_KEY = `${KEY}-test`;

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
  const { writable, notice } = readSetting();
  if (!writable) throw new Refusal(`${notice} It was left as it is.`);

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
