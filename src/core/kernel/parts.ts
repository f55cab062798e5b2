// The kinds of term that the kernel can add to k(z). TypeScript and AssemblyScript both read this
// file. A part is its kind and then its numbers.

/** linear, quadratic: linear z + quadratic z^2 */
export const POLYNOMIAL = 0;
/** v0, kappa, theta, xi, rho, T */
export const HESTON = 1;
/** count, mean, deviation */
export const NORMAL_JUMPS = 2;
/** shape, linear, quadratic */
export const GAMMA_DIFFERENCE = 3;
/** weight, scale, Y: weight times CGMY's tempered power of scale z */
export const TEMPERED_POWER = 4;
/** count, rate: count z / (rate - z) */
export const EXPONENTIAL_JUMPS = 5;
/** delta T, alpha, beta */
export const INVERSE_GAUSSIAN = 6;

/** The doubles that each part takes in the kernel's memory. */
export const PART_LENGTH = 8;
