import type { Model, Parameter } from "../../core/models/model";
import { Refusal, show } from "../../core/refusal";
import type { Field } from "../layout/fields";
import { hasHestonLetters, roleOf } from "../layout/vocabulary";
import { isVacant, marksFailure } from "../text/cell";
import { keyOf } from "../text/label";
import type { Row } from "./row";
import type { SetRows } from "./setRows";

/** The numbers that a set states, by role: "S0", "kappa", "meanJump". */
export type Given = Map<string, number>;

const MARKET_ROLES = ["S0", "F", "r", "q"];

export function rolesOf({ name, substitute }: Parameter): string[] {
  return substitute === undefined ? [name] : [name, substitute.name];
}

/** In a table of several models, a cell that does not apply may be empty, 0 or "n/a". */
function isUnused(cell: unknown): boolean {
  if (typeof cell === "string" && !cell.includes("#") && marksFailure(cell)) return true;
  return cell === 0 || isVacant(cell);
}

/** Whether a column that this model knows only as a synonym belongs to another model of the table. */
function isBorrowed({ label }: Field, model: Model, sets: SetRows): boolean {
  if (model.parameters.some(({ name }) => keyOf(name) === label.key)) return false;
  const role = roleOf(label, model, sets.junike);
  return [...sets.models].some((other) => (roleOf(label, other, sets.junike) ?? role) !== role);
}

/**
 * Which of a parameter's columns a row of a mixed table uses. Heston's xi beats the sigma that is
 * there for other models; a 0 yields to a filled column, unless that one is another model's.
 */
function fieldsInUse(row: Row, fields: readonly Field[], model: Model, sets: SetRows): Field[] {
  const filled = fields.filter((field) => !isUnused(row.cell(field)));
  const zeros = fields.filter((field) => row.cell(field) === 0);
  if (fields.length === 1) return [...filled, ...zeros];
  const isOwn = (field: Field): boolean => !isBorrowed(field, model, sets);
  const chosen = filled.some(isOwn) ? filled.filter(isOwn) : filled;
  if (chosen.length === 0) return zeros.slice(0, 1);
  const contradicts = (zero: Field): boolean =>
    isOwn(chosen[0]) ? zero.label.key === chosen[0].label.key : isOwn(zero);
  return [...chosen, ...zeros.filter(contradicts)];
}

function ambiguousEta(argument: string): Refusal {
  return new Refusal(
    `${argument} has eta and theta, which authors swap. Label the vol of vol xi and the long-run ` +
      "variance theta, or add the option notation=junike if eta is the long-run variance.",
  );
}

/** Heston's eta is whichever of theta and xi is left, unless the other is called theta. */
function placeEta(row: Row, given: Given, isMixed: boolean): void {
  const fields = row.fields("eta").filter((field) => !isMixed || !isUnused(row.cell(field)));
  const eta = row.number("eta", fields);
  if (eta === undefined) return;
  const [theta, xi] = [given.get("theta"), given.get("xi")];
  // Beside an eta that is filled, a 0 may be an empty cell.
  const lacksXi = xi === undefined || (xi === 0 && eta !== 0);
  const saysTheta = row.fields("theta").some(({ label }) => label.key === "theta");
  if (lacksXi && saysTheta) throw ambiguousEta(row.layout.argument);
  if (theta === undefined && xi === undefined) return;
  if (xi === undefined || (isMixed && lacksXi)) given.set("xi", eta);
  else if (theta === undefined || (isMixed && theta === 0)) given.set("theta", eta);
  else if (!isMixed && eta !== 0 && eta !== theta && eta !== xi) {
    throw new Refusal(
      `${row.layout.argument} has eta (${show(eta)}), which is neither its long-run variance ` +
        `theta (${show(theta)}) nor its vol of vol xi (${show(xi)}). Remove one of the three.`,
    );
  }
}

/** The market of a row and, if there is a model, its parameters. Nothing is required yet. */
export function readGiven(row: Row, model: Model | undefined, sets: SetRows): Given {
  const given: Given = new Map();
  const take = (role: string, fields?: readonly Field[]): void => {
    const value = row.number(role, fields);
    if (value !== undefined) given.set(role, value);
  };
  for (const role of MARKET_ROLES) take(role);
  if (model === undefined) return given;
  const { isMixed } = sets;
  for (const roles of model.parameters.map(rolesOf)) {
    const fields = isMixed ? roles.flatMap((role) => row.fields(role)) : [];
    const used = fields.length > 0 ? new Set(fieldsInUse(row, fields, model, sets)) : undefined;
    for (const role of roles) take(role, used && row.fields(role).filter((each) => used.has(each)));
  }
  if (hasHestonLetters(model)) placeEta(row, given, isMixed);
  return given;
}
