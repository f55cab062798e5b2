import {
  EXPONENTIAL_JUMPS,
  GAMMA_DIFFERENCE,
  HESTON,
  INVERSE_GAUSSIAN,
  NORMAL_JUMPS,
  PART_LENGTH,
  POLYNOMIAL,
  TEMPERED_POWER,
} from "../parts";
import { accumulate, K_IM, K_RE, setPolynomial, U, X_RE } from "./block";
import { BLOCK_BYTES, get, increase, PAIR, set } from "./column";
import { expPlus, halfAngle } from "./elementary";
import { addHeston } from "./heston";
import {
  addExponentialJumps,
  addGammaDifference,
  addInverseGaussian,
  addNormalJumps,
  addTemperedPower,
} from "./jumps";
import { add, all, mul, productRe, sub } from "./vector";

/** One law's k(iu) and phi(u) exp(-iu lower), kept while K is used for others. */
const BASE_RE = memory.data(BLOCK_BYTES, 16);
const BASE_IM = memory.data(BLOCK_BYTES, 16);
const PHI_RE = memory.data(BLOCK_BYTES, 16);
const PHI_IM = memory.data(BLOCK_BYTES, 16);

function addPart(bytes: i32, part: usize): void {
  const kind = i32(load<f64>(part));
  const first = load<f64>(part, 8);
  const second = load<f64>(part, 16);
  const third = load<f64>(part, 24);
  if (kind === POLYNOMIAL) {
    setPolynomial(bytes, first, second);
    accumulate(bytes, 1);
  } else if (kind === HESTON) {
    addHeston(
      bytes,
      first,
      second,
      third,
      load<f64>(part, 32),
      load<f64>(part, 40),
      load<f64>(part, 48),
    );
  } else if (kind === NORMAL_JUMPS) addNormalJumps(bytes, first, second, third);
  else if (kind === GAMMA_DIFFERENCE) addGammaDifference(bytes, first, second, third);
  else if (kind === TEMPERED_POWER) addTemperedPower(bytes, first, second, third);
  else if (kind === EXPONENTIAL_JUMPS) addExponentialJumps(bytes, first, second);
  else if (kind === INVERSE_GAUSSIAN) addInverseGaussian(bytes, first, second, third);
  else unreachable();
}

/** Sets U to the block of frequencies that follows the first `done` bytes, and K to the parts' sum. */
function sumParts(done: i32, bytes: i32, step: f64, parts: usize, partCount: i32): void {
  let index = add(f64x2(1, 2), all(f64(done / 8)));
  for (let at = 0; at < bytes; at += PAIR) {
    set(U, at, mul(index, all(step)));
    set(K_RE, at, all(0));
    set(K_IM, at, all(0));
    index = add(index, all(2));
  }
  for (let part = 0; part < partCount; part++) addPart(bytes, parts + 8 * PART_LENGTH * part);
}

/** Writes Re k(iu) at u = step, 2 step, ..., an even `count` of doubles, and then Im k(iu). */
export function exponents(
  output: usize,
  count: i32,
  step: f64,
  parts: usize,
  partCount: i32,
): void {
  for (let done = 0; done < 8 * count; done += BLOCK_BYTES) {
    const bytes = min(BLOCK_BYTES, 8 * count - done);
    sumParts(done, bytes, step, parts, partCount);
    for (let at = 0; at < bytes; at += PAIR) {
      set(output + done, at, get(K_RE, at));
      set(output + 8 * count + done, at, get(K_IM, at));
    }
  }
}

/**
 * Writes Re(phi(u) exp(-iu lower)) at u = step, 2 step, ..., an even `count` of doubles, for the
 * law whose k is the sum of the parts.
 */
export function cosineTransform(
  output: usize,
  count: i32,
  step: f64,
  lower: f64,
  parts: usize,
  partCount: i32,
): void {
  for (let done = 0; done < 8 * count; done += BLOCK_BYTES) {
    const bytes = min(BLOCK_BYTES, 8 * count - done);
    sumParts(done, bytes, step, parts, partCount);
    for (let at = 0; at < bytes; at += PAIR) increase(K_IM, at, mul(get(U, at), all(-lower)));
    expPlus(bytes, K_RE, 0);
    halfAngle(bytes, K_IM, 0);
    for (let at = 0; at < bytes; at += PAIR) {
      const sine = get(K_IM, at);
      set(output + done, at, mul(get(K_RE, at), sub(all(1), mul(add(sine, sine), sine))));
    }
  }
}

/** Sets PHI to exp(K), which spends K. */
function setPhi(bytes: i32): void {
  expPlus(bytes, K_RE, 0);
  halfAngle(bytes, K_IM, X_RE);
  for (let at = 0; at < bytes; at += PAIR) {
    const sine = get(K_IM, at);
    const chord = mul(get(K_RE, at), add(sine, sine));
    set(PHI_RE, at, sub(get(K_RE, at), mul(chord, sine)));
    set(PHI_IM, at, mul(chord, get(X_RE, at)));
  }
}

/** Replaces `count` real parts and then as many imaginary parts by those of their exponentials. */
export function exponentials(re: usize, count: i32): void {
  const im = re + 8 * count;
  for (let done = 0; done < 8 * count; done += BLOCK_BYTES) {
    const bytes = min(BLOCK_BYTES, 8 * count - done);
    for (let at = 0; at < bytes; at += PAIR) {
      set(K_RE, at, get(re + done, at));
      set(K_IM, at, get(im + done, at));
    }
    setPhi(bytes);
    for (let at = 0; at < bytes; at += PAIR) {
      set(re + done, at, get(PHI_RE, at));
      set(im + done, at, get(PHI_IM, at));
    }
  }
}

/**
 * For each law after the first, writes `count` doubles of Re(phi(u) exp(-iu lower) dk(iu)), where
 * phi is the first law's and dk is the excess over its k. Every law has `partCount` parts.
 */
export function transformChanges(
  output: usize,
  count: i32,
  step: f64,
  lower: f64,
  parts: usize,
  partCount: i32,
  lawCount: i32,
): void {
  for (let done = 0; done < 8 * count; done += BLOCK_BYTES) {
    const bytes = min(BLOCK_BYTES, 8 * count - done);
    sumParts(done, bytes, step, parts, partCount);
    for (let at = 0; at < bytes; at += PAIR) {
      set(BASE_RE, at, get(K_RE, at));
      set(BASE_IM, at, get(K_IM, at));
      increase(K_IM, at, mul(get(U, at), all(-lower)));
    }
    setPhi(bytes);
    for (let law = 1; law < lawCount; law++) {
      sumParts(done, bytes, step, parts + 8 * PART_LENGTH * partCount * law, partCount);
      const column = output + 8 * count * (law - 1) + done;
      for (let at = 0; at < bytes; at += PAIR) {
        const re = sub(get(K_RE, at), get(BASE_RE, at));
        const im = sub(get(K_IM, at), get(BASE_IM, at));
        set(column, at, productRe(get(PHI_RE, at), get(PHI_IM, at), re, im));
      }
    }
  }
}
