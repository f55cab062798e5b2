// The view last used is the person's, not the workbook's, so it is kept out of the document.

/** Excel on the web partitions storage by the host's domain, and gives a key to follow it. */
function storageKey(): string {
  const partition = typeof Office === "undefined" ? undefined : Office.context?.partitionKey;
  return `${partition ?? ""}cos-pricer.view`;
}

/** The view that was last remembered, or else the first. */
export function lastView<View extends string>(views: readonly View[]): View {
  try {
    const stored = localStorage.getItem(storageKey());
    return views.find((view) => view === stored) ?? views[0];
  } catch {
    return views[0];
  }
}

export function rememberView(view: string): void {
  try {
    localStorage.setItem(storageKey(), view);
  } catch {
    // Where a browser blocks storage, the pane opens on its first view.
  }
}
