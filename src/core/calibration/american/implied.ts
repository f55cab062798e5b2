import { impliedVolatility, requireTimeLeft } from "../../black/implied";
import { checkFinite, checkMaturity, checkPositive } from "../../checks";
import type { Job } from "../../job";
import { checkMarket, type Market } from "../../market/market";
import { Refusal, show } from "../../refusal";
import { datedMarket } from "../markets";

/** The volatility at which an American option has this price under Black-Scholes. */
export function* americanImpliedVolatility(
  type: "put" | "call",
  price: number,
  market: Market,
  strike: number,
  maturity: number,
): Job<number> {
  checkFinite("price", price);
  checkMarket(market);
  checkPositive("K", strike);
  checkMaturity(maturity);
  requireTimeLeft(maturity);
  const { inverter } = datedMarket(market, maturity, "american");
  const rough = inverter.fromPrice(type, strike, price);
  yield 0;
  if (rough?.premium === 0) return impliedVolatility(type, price, market, strike, maturity);
  if (rough) return rough.volatility;
  const lower = inverter.lowerBound(type, strike);
  throw new Refusal(
    `price is ${show(price)}, outside the bounds of an American ${type}, the lower being ${show(lower)}.`,
  );
}
