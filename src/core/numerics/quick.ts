// exp and log take half the time of expm1 and log1p, and lose a unit or two at most away from 0.

export function quickExpm1(x: number): number {
  return Math.abs(x) > 1 ? Math.exp(x) - 1 : Math.expm1(x);
}

export function quickLog1p(x: number): number {
  return Math.abs(x) > 0.25 ? Math.log(1 + x) : Math.log1p(x);
}
