interface Entry<Value> {
  readonly key: readonly number[];
  readonly value: Value;
  readonly bytes: number;
}

const SEEN_SLOTS = 2 ** 12;

const scratch = new Float64Array(1);
const scratchWords = new Int32Array(scratch.buffer);

/** Mixes the numbers' bits: printing them into a string key would cost more than a price. */
function hashOf(key: readonly number[]): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) {
    scratch[0] = key[index];
    hash = Math.imul(hash ^ scratchWords[0], 0x9e3779b1);
    hash = Math.imul((hash >>> 15) ^ hash ^ scratchWords[1], 0x85ebca6b);
  }
  return hash >> 2;
}

function sameKey(first: readonly number[], second: readonly number[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = first.length - 1; index >= 0; index--) {
    if (!Object.is(first[index], second[index])) return false;
  }
  return true;
}

/**
 * Remembers values by a list of numbers, within a budget of bytes. It keeps two generations and
 * drops the older whole when the younger fills, so what is in use survives at no cost per hit.
 * Keeping a value costs the garbage collector a fair part of a short series, so one that is cheap
 * to compute is kept only until the next, unless it is asked for a second time.
 */
export class Cache<Value> {
  private young = new Map<number, Entry<Value>>();
  private old = new Map<number, Entry<Value>>();
  private youngBytes = 0;
  private oldBytes = 0;
  private latest: Entry<Value> | undefined;
  /** The hashes of cheap values that were not kept. */
  private readonly seen = new Int32Array(SEEN_SLOTS);

  constructor(
    private readonly capacity: number,
    private readonly bytesOf: (value: Value) => number,
    private readonly isCheap: (value: Value) => boolean = () => false,
  ) {}

  get bytes(): number {
    return this.youngBytes + this.oldBytes;
  }

  /** `compute` has to be a function of the key alone. */
  remember(key: readonly number[], compute: () => Value): Value {
    if (this.latest && sameKey(this.latest.key, key)) return this.latest.value;
    const hash = hashOf(key);
    const recent = this.young.get(hash);
    if (recent && sameKey(recent.key, key)) return recent.value;
    let entry = this.old.get(hash);
    if (!entry || !sameKey(entry.key, key)) {
      const value = compute();
      entry = { key, value, bytes: this.bytesOf(value) };
      // The high bits are the well mixed ones.
      const slot = (hash >> 18) & (SEEN_SLOTS - 1);
      if (this.isCheap(value) && this.seen[slot] !== hash) {
        this.seen[slot] = hash;
        this.latest = entry;
        return value;
      }
    }
    if (entry.bytes <= this.capacity / 2) {
      if (this.youngBytes + entry.bytes > this.capacity / 2) this.age();
      this.young.set(hash, entry);
      this.youngBytes += entry.bytes;
    }
    return entry.value;
  }

  clear(): void {
    this.latest = undefined;
    this.seen.fill(0);
    this.age();
    this.age();
  }

  private age(): void {
    this.old = this.young;
    this.oldBytes = this.youngBytes;
    this.young = new Map();
    this.youngBytes = 0;
  }
}
