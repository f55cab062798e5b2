import { typeNamed } from "../../text/optionType";
import type { Side } from "./heading";

/** Exchanges' codes for European options, beside the types that every function takes. */
const CODES: Readonly<Record<string, Side>> = { CE: "call", PE: "put" };

export function sideNamed(cell: unknown): Side | undefined {
  const type = typeNamed(cell);
  if (type === "call" || type === "put") return type;
  const code = typeof cell === "string" ? cell.trim().toUpperCase() : "";
  return code.length === 2 ? CODES[code] : undefined;
}
