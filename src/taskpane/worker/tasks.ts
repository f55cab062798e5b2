import { fit } from "../calibrate/fit";
import { syntheticQuotes } from "../calibrate/synthetic";
import { audit } from "../check/audit";
import { adopt } from "../compare/selection";
import { study, survey } from "../compare/study";
import { adoptMarket } from "../whatIf/adoptMarket";
import { profits } from "../whatIf/profits";
import { bookFates, studyBook } from "../whatIf/study";

/** All of the pane's heavy work. */
export const TASKS = {
  study,
  survey,
  adopt,
  audit,
  fit,
  syntheticQuotes,
  studyBook,
  bookFates,
  adoptMarket,
  profits,
};
