import { readFileSync } from "node:fs";
import { referenceFile } from "../thirdParty";
import { expectMet } from "./support";

const ROWS: any[] = JSON.parse(readFileSync(referenceFile("published-paths.json"), "utf8"));

test.each(ROWS)("$id is met ($source)", (row) => {
  expectMet(row);
});
