/** How long a job works between two yields. */
const SLICE_MILLISECONDS = 10;

/** Tells a long loop when to yield. It affects only the pauses, never a result. */
export class PauseTimer {
  private deadline = 0;
  private steps = 0;

  /** `stride` is how many steps share one look at the clock, which costs as much as a price. */
  constructor(private readonly stride = 1) {}

  isDue(): boolean {
    if (++this.steps < this.stride) return false;
    this.steps = 0;
    const now = Date.now();
    // The second test survives a clock that is set back.
    if (now < this.deadline && now >= this.deadline - SLICE_MILLISECONDS) return false;
    const started = this.deadline !== 0;
    this.deadline = now + SLICE_MILLISECONDS;
    return started;
  }
}
