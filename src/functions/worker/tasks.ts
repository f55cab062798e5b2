import { american } from "../../sheet/formulas/american";
import { barrier } from "../../sheet/formulas/barrier";
import { bermudan } from "../../sheet/formulas/bermudan";
import { book } from "../../sheet/formulas/book";
import { calibrate } from "../../sheet/formulas/calibrate";
import { check } from "../../sheet/formulas/check";
import { compare } from "../../sheet/formulas/compare";
import { greeks } from "../../sheet/formulas/greeks";
import { impliedVol } from "../../sheet/formulas/impliedVol";
import { market } from "../../sheet/formulas/market";
import { price } from "../../sheet/formulas/price";
import { quotes } from "../../sheet/formulas/quotes";
import { read } from "../../sheet/formulas/read";
import { scenarios } from "../../sheet/formulas/scenarios";
import { whatIf } from "../../sheet/formulas/whatIf";

/** The formulas that can run off the runtime's thread. */
export const tasks = {
  american,
  barrier,
  bermudan,
  book,
  calibrate,
  check,
  compare,
  greeks,
  impliedVol,
  market,
  price,
  quotes,
  read,
  scenarios,
  whatIf,
};
