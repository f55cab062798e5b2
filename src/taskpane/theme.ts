import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

/** Shades around Excel's green, which is 80. */
const GREENS: BrandVariants = {
  10: "#03160c",
  20: "#052513",
  30: "#07341b",
  40: "#094424",
  50: "#0a532b",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#4cb37b",
  110: "#60bd82",
  120: "#7fca9b",
  130: "#a0d8b9",
  140: "#b9e3cb",
  150: "#caead8",
  160: "#e9f6ee",
};

const LIGHT = createLightTheme(GREENS);
const DARK = createDarkTheme(GREENS);

/** Excel raises no event when its theme changes, so the pane looks again this often. */
const POLL_MS = 2000;

function isDark(): boolean {
  const background =
    typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  const channels = background?.match(/[0-9a-f]{2}/gi)?.slice(-3);
  if (!channels) return matchMedia("(prefers-color-scheme: dark)").matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

function watch(onChange: () => void): () => void {
  const timer = setInterval(onChange, POLL_MS);
  return () => clearInterval(timer);
}

/** The Fluent theme that matches Office's, or the browser's outside Office. */
export function useTheme(): { theme: Theme; colorScheme: "light" | "dark" } {
  return useSyncExternalStore(watch, isDark)
    ? { theme: DARK, colorScheme: "dark" }
    : { theme: LIGHT, colorScheme: "light" };
}
