import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { MODELS } from "../src/core/models/registry";
import { reference } from "../test/core/cases";
import { duration, inPage, printTable } from "./support";

interface Workload {
  readonly label: string;
  readonly model: string;
  readonly quotes: unknown[][];
  readonly params: string;
  readonly seconds: number;
}

const ROUNDS = 3;

/** Cboe's downloads are not ours to hold. They lie in `market`, beside COS_REFERENCE_DIR. */
function cboeWorkloads(): Workload[] {
  const folder = join(process.env.COS_REFERENCE_DIR ?? "", "../market");
  if (!process.env.COS_REFERENCE_DIR || !existsSync(folder)) return [];
  const workload = (label: string, model: string, seconds: number): Workload => {
    const quotes = JSON.parse(readFileSync(join(folder, `${label}.json`), "utf8"));
    return { label, model, quotes, params: "", seconds };
  };
  return [
    ...MODELS.map(({ name }) => workload("cboe-2025", name, name === "Heston" ? 1 : 4)),
    workload("cboe-2022", "Heston", 4),
  ];
}

function hardWorkloads(): Workload[] {
  return reference("wrong")
    .filter(({ id }) => id.startsWith("slow calibration"))
    .map(({ call: [, model, quotes, params] }) => {
      const label = model === "Bates" ? "A pegged currency" : "Prices of one cent";
      return { label, model, quotes, params, seconds: 2 };
    });
}

/** CALIBRATE from cells to cells: reading, screening, the fit and the trip to the worker. */
export async function calibration(page: Page): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const { label, model, quotes, params, seconds } of [
    ...cboeWorkloads(),
    ...hardWorkloads(),
  ]) {
    const times: number[] = [];
    let fit: Record<string, number | string> = {};
    for (let round = 0; round < ROUNDS; round++) {
      const { milliseconds, cells } = await inPage<{
        milliseconds: number;
        cells: [string, number | string][];
      }>(page, "once", "CALIBRATE", [[[model]], quotes, [[params]], null]);
      if (!Array.isArray(cells) || cells.length < 2) {
        throw new Error(`${model} on ${label} gave ${JSON.stringify(cells)}.`);
      }
      fit = Object.fromEntries(cells);
      times.push(1000 * milliseconds);
    }
    rows.push([
      ...[label, model, fit.quotes, Number(fit.rmse).toPrecision(3), fit.status],
      ...[duration(times[0]), duration(Math.min(...times)), `${seconds} s`],
    ]);
  }
  const header = ["Quotes", "Model", "Used", "rmse", "Status", "First", `Best of ${ROUNDS}`, "Aim"];
  printTable("Calibration, reading included", header, rows);
}
