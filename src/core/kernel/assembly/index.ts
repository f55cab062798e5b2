export { cosineTransform, exponentials, exponents, transformChanges } from "./transform";
export { fillHarmonics } from "./coefficients";
export { foldHarmonics, sumHarmonics } from "./harmonics";
export { addEdge } from "./paths/edge";
export { projectProduct, sampleSeries } from "./paths/fourier";
export { applyMatrices, multiplyMatrices } from "./paths/matrix";

/** Where the memory that the caller may use begins. */
export function workspace(): usize {
  return (__heap_base + 63) & ~63;
}
