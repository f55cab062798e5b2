// The page is also the functions' runtime, so this entry stays small: React, Fluent and Plot are
// fetched only once somebody can see the pane.

import { loadSetting } from "../functions/setting";

/** When part of office.js fails to load, `onReady` never settles; the demo starts after this. */
const PATIENCE_MS = 4000;

/** Late enough to leave the thread to the first prices, in a web view that never says it is hidden. */
const SECOND_LOOK_MS = 3000;

/** What `Office.onReady` reports. `addin` comes with a shared runtime but is not in the typings. */
interface Readiness {
  host: Office.HostType | null;
  addin?: { visibilityMode?: string } | null;
}

let inExcel = false;
/** The value of `inExcel` that the pane was last shown for. */
let shownFor: boolean | undefined;

function show(): void {
  if (shownFor === inExcel) return;
  shownFor = inExcel;
  import(/* webpackChunkName: "pane" */ "./mount").then(
    ({ mount }) => mount(inExcel),
    () => {
      shownFor = undefined;
      const root = document.getElementById("root");
      if (root) root.textContent = "The pane could not load. Check the connection and reopen it.";
    },
  );
}

function showIfDrawn(): void {
  if (document.visibilityState === "visible" && innerWidth > 0 && innerHeight > 0) show();
}

function showWhenVisible({ addin }: Readiness): void {
  if (addin?.visibilityMode !== "Hidden") return show();
  // Excel does not repeat its event if the pane opens before the handler is registered, and no
  // public call asks whether it is open. So the browser's own signs count too.
  for (const input of ["pointermove", "pointerdown", "keydown"]) {
    document.addEventListener(input, show, { once: true });
  }
  document.addEventListener("visibilitychange", showIfDrawn);
  for (const sign of ["resize", "focus"]) addEventListener(sign, showIfDrawn);
  setTimeout(showIfDrawn, SECOND_LOOK_MS);
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => {
      if (visibilityMode === Office.VisibilityMode.taskpane) show();
    })
    .catch(show);
}

if (typeof Office === "undefined" || typeof Office.onReady !== "function") {
  show();
} else {
  const impatience = setTimeout(show, PATIENCE_MS);
  void Office.onReady(async (readiness: Readiness) => {
    clearTimeout(impatience);
    await loadSetting();
    inExcel = readiness.host === Office.HostType.Excel;
    showWhenVisible(readiness);
  });
}
