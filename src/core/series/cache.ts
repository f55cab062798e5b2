interface Entry<Value> {
  readonly key: readonly number[];
  readonly value: Value;
  readonly bytes: number;
}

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
  return (
    first.length === second.length &&
    first.every((number, index) => Object.is(number, second[index]))
  );
}

/**
 * Remembers values by a list of numbers, within a budget of bytes. It keeps two generations and
 * drops the older whole when the younger fills, so what is in use survives at no cost per hit.
 */
export class Cache<Value> {
  private young = new Map<number, Entry<Value>>();
  private old = new Map<number, Entry<Value>>();
  private youngBytes = 0;
  private oldBytes = 0;

  constructor(
    private readonly capacity: number,
    private readonly bytesOf: (value: Value) => number,
  ) {}

  get bytes(): number {
    return this.youngBytes + this.oldBytes;
  }

  /** `compute` has to be a function of the key alone. */
  remember(key: readonly number[], compute: () => Value): Value {
    const hash = hashOf(key);
    const recent = this.young.get(hash);
    if (recent && sameKey(recent.key, key)) return recent.value;
    let entry = this.old.get(hash);
    if (!entry || !sameKey(entry.key, key)) {
      const value = compute();
      entry = { key, value, bytes: this.bytesOf(value) };
    }
    if (entry.bytes <= this.capacity / 2) {
      if (this.youngBytes + entry.bytes > this.capacity / 2) this.age();
      this.young.set(hash, entry);
      this.youngBytes += entry.bytes;
    }
    return entry.value;
  }

  clear(): void {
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
