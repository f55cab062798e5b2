// npm run soak -- [cases] [seed] [model]: the checks of soak.test.ts on many more cases.
import "../core/cases";
import fc from "fast-check";
import { MODELS } from "../../src/core/models/registry";
import { SEED } from "../core/arbitraries";
import { CHECKS, soakCase } from "./checks";

const BATCH = 500;
const [cases = 200_000, seed = SEED] = process.argv.slice(2, 4).map(Number);
const models = MODELS.filter(({ name }) => name === (process.argv[4] ?? name));
const tallies = CHECKS.map(([check]) => ({ check, tried: 0, compared: 0, faults: 0, seconds: 0 }));

let done = 0;
for (let batch = 0; done < cases; batch++) {
  const model = models[batch % models.length];
  const sample = { numRuns: BATCH, seed: seed + batch, unbiased: true };
  for (const drawn of fc.sample(soakCase(model), sample)) {
    CHECKS.forEach(([name, check, every], index) => {
      if (done % every !== 0) return;
      const tally = tallies[index];
      const start = performance.now();
      tally.tried++;
      try {
        if (check(drawn)) tally.compared++;
      } catch (error) {
        tally.faults++;
        const found = JSON.stringify(drawn, (key, value) => (key === "model" ? value.name : value));
        console.log(`${name}: ${(error as Error).message}\n${found}`);
      }
      tally.seconds += (performance.now() - start) / 1000;
    });
    done++;
  }
}
console.table(tallies.map((tally) => ({ ...tally, seconds: Math.round(tally.seconds) })));
const faults = tallies.reduce((sum, tally) => sum + tally.faults, 0);
console.log(`${done} cases from seed ${seed}: ${faults} faults.`);
process.exitCode = faults > 0 ? 1 : 0;
