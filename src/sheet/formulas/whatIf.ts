import { pathValues } from "./shared/pathValues";
import { whatIfWith } from "./shared/whatIfGrid";

export const whatIf = whatIfWith(pathValues);
