// What the title of a block may say. Lists are in the form of `text/phrases.ts`.

/** A title with one of these is about something else than the option that is priced. */
export const OTHER_SUBJECT_WORDS =
  "peer, peers, comparables, comparable|guideline compan*, comps, competitor*, sector|industry average*|median*, benchmark index, acquirer, " +
  "vergleichs werte|gruppe|unternehmen, concurrents, du secteur, competidores, del sector, " +
  "previous|prior|earlier|old|original|closed trade*|deal*, at inception, comparatives, price|trade history, " +
  "separate trade, expired, superseded, not used, for information, bump size*, sensitivity to, preferred stock, variance swap";

/** Labels that may be the rate of anything, and the titles under which they are the market's. */
export const ANY_RATE_WORDS = "rate, interest rate, yield, zins, zinssatz, taux, tasa";
export const INPUT_TITLE_WORDS =
  "input*, param*, assumption*, data, value, market*, model*, setting*, other, general, misc*, notes, comments, pric*, valuation, " +
  "option*, contract*, trade, term*, underlying, stock, rate*, interest, curve*, discount*, funding, financing, " +
  "carry, div*, fx, risk free, treasury, t bill, government, ois, sofr, euribor, usd, eur, gbp, " +
  "eingabe*, annahme*, markt*, zins*, marche, donnees, taux, hypothese*, mercado, datos, tasa*, tipo*, supuesto*";
