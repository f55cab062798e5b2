import project from "../../../package.json";
import type { Outcome } from "./checks";
import { FAULTS } from "./faults";

/** The highest version of a requirement set that this Excel has. */
function highestVersion(set: string): string {
  let minor = 0;
  while (minor < 99 && Office.context.requirements.isSetSupported(set, `1.${minor + 1}`)) minor++;
  return `${set} ${minor > 0 ? `1.${minor}` : "none"}`;
}

export function summaryOf(outcomes: Outcome[]): string {
  const failed = outcomes.filter(({ fault }) => fault).length;
  const count = outcomes.length;
  return failed > 0 ? `${failed} of ${count} checks failed.` : `All ${count} checks passed.`;
}

/** What was found, without the cure. */
export function findingOf({ fault, detail }: Outcome): string {
  return [fault && FAULTS[fault].finding, detail].filter(Boolean).join(" ");
}

/** The outcomes and the platform as text, with no name, address or value from the workbook. */
export function reportOf(outcomes: Outcome[], calculationMode = "unknown"): string {
  const { platform = "unknown platform", version = "" } = Office.context.diagnostics ?? {};
  const lines = outcomes.flatMap((outcome) => {
    const { name, fault } = outcome;
    const line = `${fault ? "FAIL" : "PASS"} ${name}. ${findingOf(outcome)}`.trim();
    return fault ? [line, `  Cure: ${FAULTS[fault].cure}`] : line;
  });
  return [
    `COS Pricer ${project.version} self-test. ${summaryOf(outcomes)}`,
    ...lines,
    "",
    // Excel adds to the address's query, so that is left out.
    `Add-in: ${location.origin}${location.pathname}`,
    `Excel: ${platform} ${version}, ${Office.context.displayLanguage}, calculation ${calculationMode}`,
    `APIs: ${["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"].map(highestVersion).join(", ")}`,
    `Browser: ${navigator.userAgent}`,
  ].join("\n");
}
