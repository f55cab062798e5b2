// What each label means beside the others.

import type { Meaning } from "../../layout/labels/meaning";
import type { Column } from "../../layout/values/column";
import { complement, dialects, kindred, letterCase, smallK, tickers } from "./dialects";
import { withoutGreeks } from "./greeks";
import { currencies, dividendsInForward, tenors } from "./rates";
import { meaningsOf, type Setting } from "./rule";
import { multiples, restatements, tradingYear } from "./units";

const RULES = [
  multiples,
  letterCase,
  dialects,
  tickers,
  complement,
  restatements,
  smallK,
  withoutGreeks,
  currencies,
  tenors,
  tradingYear,
  kindred,
  dividendsInForward,
];

export function meaningsInCompany(columns: readonly Column[], setting: Setting): Meaning[] {
  const settled = RULES.reduce(
    (current, rule) =>
      rule(current, setting).map((meaning, at) =>
        meaning === current[at].meaning ? current[at] : { meaning, cells: current[at].cells },
      ),
    columns,
  );
  return meaningsOf(settled);
}
