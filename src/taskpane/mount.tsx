import { createRoot, type Root } from "react-dom/client";
import { App } from "./app";

let root: Root | undefined;

/** Shows the pane. A later call keeps its state: a demo becomes the add-in if Excel answers late. */
export function mount(inExcel: boolean): void {
  // The icon loads with the pane, and not before the first price.
  document.querySelector("link[rel=icon]")?.setAttribute("href", "assets/icon-32.png");
  root ??= createRoot(document.getElementById("root") as HTMLElement);
  root.render(<App inExcel={inExcel} />);
}
