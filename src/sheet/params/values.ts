import type { Model, Parameter } from "../../core/models/model";
import { type Refusal, show } from "../../core/refusal";
import { adviceRefusal, labelRefusal, pairText } from "../layout/labels/advice";
import { hasHestonLetters } from "../layout/labels/modelWords";
import { roleOf } from "../layout/labels/vocabulary";
import { numbersIn } from "../layout/values/column";
import { isVacant, marksFailure } from "../text/cell";
import { keyOf } from "../text/label";
import type { Bound } from "./binding";
import type { Row } from "./row";
import type { SetRows } from "./setRows";

/** The numbers that a set states, by quantity: "S0", "kappa", "meanJump". */
export type Values = Map<string, number>;

/** A parameter's name, and that of what may be given in its place. */
export function namesOf({ name, substitute }: Parameter): string[] {
  return substitute === undefined ? [name] : [name, substitute.name];
}

/** In a table of several models, a cell that does not apply may be empty, 0 or "n/a". */
function isUnused(cell: unknown): boolean {
  if (typeof cell === "string" && !cell.includes("#") && marksFailure(cell)) return true;
  return cell === 0 || isVacant(cell);
}

/** Whether a column that this model knows only as a synonym belongs to another model of the table. */
function isBorrowed({ meaning }: Bound, model: Model, sets: SetRows): boolean {
  const { label, quantity, isPaired } = meaning;
  if (isPaired || model.parameters.some(({ name }) => keyOf(name) === label.key)) return false;
  return [...sets.models].some(
    (other) => (roleOf(label, other, sets.junike) ?? quantity) !== quantity,
  );
}

/**
 * Which of a parameter's columns a row of a mixed table uses. Heston's xi beats the sigma that is
 * there for other models; a 0 yields to a filled column, unless that one is another model's.
 */
function fieldsInUse(row: Row, fields: readonly Bound[], model: Model, sets: SetRows): Bound[] {
  const filled = fields.filter((field) => !isUnused(row.cell(field)));
  const zeros = fields.filter((field) => row.cell(field) === 0);
  if (fields.length === 1) return [...filled, ...zeros];
  const isOwn = (field: Bound): boolean => !isBorrowed(field, model, sets);
  const chosen = filled.some(isOwn) ? filled.filter(isOwn) : filled;
  if (chosen.length === 0) return zeros.slice(0, 1);
  const contradicts = (zero: Bound): boolean =>
    isOwn(chosen[0]) ? zero.field.label.key === chosen[0].field.label.key : isOwn(zero);
  return [...chosen, ...zeros.filter(contradicts)];
}

/** The long-run variance is nearly always the smaller of the two, so their sizes pick the advice. */
function ambiguousEta(row: Row, eta: Bound, theta: Bound, isMixed: boolean): Refusal {
  const [etaSize, thetaSize] = [eta, theta].map((bound) => {
    const numbers = numbersIn(isMixed ? [row.cell(bound)] : bound.cells);
    return numbers[numbers.length >> 1];
  });
  const problem = `${row.layout.argument} has eta and theta, which authors swap.`;
  if (etaSize >= 2 * thetaSize) {
    const condition = "If eta, the larger, is the vol of vol";
    return labelRefusal(problem, condition, eta.field.label, "xi");
  }
  const swap = `${pairText(eta.field.label, "theta")}; ${pairText(theta.field.label, "xi")}`;
  if (thetaSize >= 2 * etaSize) {
    const condition = "If eta, the smaller, is the long-run variance";
    return adviceRefusal(problem, `${condition}, add the option notation=junike, or ${swap}`);
  }
  const condition = "Their sizes do not tell which is the vol of vol. To say";
  return labelRefusal(problem, condition, eta.field.label, "<xi or theta>");
}

/** Heston's eta is whichever of theta and xi is left, unless the other is called theta. */
function placeEta(row: Row, values: Values, isMixed: boolean): void {
  const fields = row.fields("eta").filter((field) => !isMixed || !isUnused(row.cell(field)));
  const eta = row.number("eta", undefined, fields);
  if (eta === undefined) return;
  const [theta, xi] = [values.get("theta"), values.get("xi")];
  // Beside an eta that is filled, a 0 may be an empty cell.
  const lacksXi = xi === undefined || (xi === 0 && eta !== 0);
  const saysTheta = row
    .fields("theta")
    .find(({ meaning }) => meaning.label.key === "theta" && !meaning.isPaired);
  if (lacksXi && saysTheta) throw ambiguousEta(row, fields[0], saysTheta, isMixed);
  if (theta === undefined && xi === undefined) return;
  if (xi === undefined || (isMixed && lacksXi)) values.set("xi", eta);
  else if (theta === undefined || (isMixed && theta === 0)) values.set("theta", eta);
  else if (!isMixed && eta !== 0 && eta !== theta && eta !== xi) {
    throw labelRefusal(
      `${row.layout.argument} has eta (${show(eta)}), which is neither its long-run variance ` +
        `theta (${show(theta)}) nor its vol of vol xi (${show(xi)}).`,
      "If it is no input",
      fields[0].field.label,
      "ignore",
    );
  }
}

/** Adds a row's parameters to `values`. Nothing is required yet. */
export function readParameters(row: Row, model: Model, sets: SetRows, values: Values): void {
  const { isMixed } = sets;
  for (const names of model.parameters.map(namesOf)) {
    const all = isMixed ? names.flatMap((name) => row.fields(name)) : [];
    const used = all.length > 0 ? fieldsInUse(row, all, model, sets) : undefined;
    for (const name of names) {
      const fields = used && row.fields(name).filter((each) => used.includes(each));
      const value = row.number(name, undefined, fields);
      if (value !== undefined) values.set(name, value);
    }
  }
  if (hasHestonLetters(model)) placeEta(row, values, isMixed);
}
