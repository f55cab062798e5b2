// What Safari 15.4, the oldest web view that the docs promise, lacks according to MDN's data.
import { readFileSync } from "node:fs";

const OLDEST = 15.4;
// Read as text, which spares jest the work of loading 15 MB as a module.
const data = JSON.parse(readFileSync(require.resolve("@mdn/browser-compat-data"), "utf8"));

function isSupported(feature: any): boolean {
  return [feature.__compat.support.safari].flat().some((entry) => {
    if (entry.flags || entry.prefix || entry.alternative_name) return false;
    const [added, removed] = [entry.version_added, entry.version_removed].map((version) =>
      parseFloat(String(version).replace("≤", "")),
    );
    return added <= OLDEST && !(removed <= OLDEST);
  });
}

export interface BuiltIn {
  /** A global, such as "Array". */
  owner: string;
  /** Of the global or its prototype. Absent for the global itself. */
  member?: string;
  isLanguage: boolean;
  isSupported: boolean;
}

function builtIns(group: Record<string, any>, isLanguage: boolean): BuiltIn[] {
  const features = Object.entries(group).filter(([, feature]) => feature.__compat);
  return features.flatMap(([owner, feature]) => [
    { owner, isLanguage, isSupported: isSupported(feature) },
    ...Object.keys(feature)
      .filter((key) => feature[key].__compat && /^[a-z]\w*$/.test(key) && !/_(?!static$)/.test(key))
      .map((key) => ({
        owner,
        member: key.replace("_static", ""),
        isLanguage,
        isSupported: isSupported(feature[key]),
      })),
  ]);
}

export const BUILT_INS = [
  ...builtIns(data.javascript.builtins, true),
  ...builtIns(data.api, false),
  ...builtIns(data.webassembly.api, false),
  // MDN files the iterators' prototype as supported, but it had no global name yet.
].map((entry) =>
  entry.owner === "Iterator" && !entry.member ? { ...entry, isSupported: false } : entry,
);

/** A script that takes from a page or a worker all that Safari 15.4 lacks, WebAssembly SIMD included. */
export function agingScript() {
  const key = ({ owner, member }: BuiltIn) => `${owner}.${member}`;
  // A name can stand for a static and an instance member.
  const kept = new Set(BUILT_INS.filter((entry) => entry.isSupported).map(key));
  const missing = BUILT_INS.filter((entry) => !kept.has(key(entry)));
  const members = missing.flatMap(({ owner, member }) => (member ? [[owner, member]] : []));
  const globals = missing.flatMap(({ owner, member }) => (member ? [] : owner));
  return `{
    const typed = Object.getPrototypeOf(Int8Array);
    for (const [name, member] of ${JSON.stringify(members)}) {
      const owner = name === "TypedArray" ? typed : globalThis[name];
      const holders = [owner, owner?.prototype, owner === globalThis.constructor && globalThis];
      for (const holder of holders) if (holder) Reflect.deleteProperty(holder, member);
    }
    for (const name of ${JSON.stringify(globals)}) Reflect.deleteProperty(globalThis, name);
    WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError("No SIMD"));
  }`;
}
