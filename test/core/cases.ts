import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Pricer } from "../../src/core/european/pricer";
import { activeKernel, loadKernelNow, setKernel } from "../../src/core/kernel/kernel";
import { underlyingOf } from "../../src/core/library/inputs";
import { chooseMethod, type Method } from "../../src/core/method";

export function reference(name: string): any[] {
  return JSON.parse(readFileSync(join(__dirname, "../reference", `${name}.json`), "utf8"));
}

export const PRICES = reference("prices");

export function caseNamed(id: string) {
  return PRICES.find((row) => row.id === id);
}

export function underlyingFor({ model, params, S0 = 100, r = 0, q = 0 }: any) {
  return underlyingOf(model, { ...params, S0, r, q });
}

export function pricerFor(row: any, options: Partial<Method> = {}) {
  return new Pricer(underlyingFor(row), row.T, chooseMethod(options));
}

loadKernelNow();
export const KERNEL = activeKernel();

export const PATHS = ["TypeScript", "kernel"] as const;

/** Runs `use` on one of the two paths. The kernel is back in use afterwards. */
export function onPath<Result>(path: (typeof PATHS)[number], use: () => Result): Result {
  setKernel(path === "kernel" ? KERNEL : undefined);
  try {
    return use();
  } finally {
    setKernel(KERNEL);
  }
}

export function relativeError(value: number, exact: number) {
  return exact === 0 ? Math.abs(value) : Math.abs(value / exact - 1);
}
