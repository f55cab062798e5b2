import { americanImpliedVolatility } from "../../core/calibration/american/implied";
import { impliedVolWith } from "./shared/volatilities";

export const impliedVol = impliedVolWith(americanImpliedVolatility);
