// Reads the bundles. test/webkit runs them, in a WebKit that has lost what Safari 15.4 lacks.
import { readdirSync } from "node:fs";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { DIST, readBuilt } from "../host/build";
import { BUILT_INS } from "./safari";

const names = (entries: typeof BUILT_INS) =>
  new Set(entries.map(({ owner, member }) => member ?? owner));
const supported = names(BUILT_INS.filter((entry) => entry.isSupported));
const missing = BUILT_INS.filter((entry) => !entry.isSupported);
const missingMembers = new Set(missing.map(({ owner, member }) => `${owner}.${member}`));
const missingGlobals = names(missing.filter((entry) => entry.isLanguage && !entry.member));
const missingMethods = names(missing.filter((entry) => entry.isLanguage && entry.member));

/** What `sources` use that Safari 15.4 lacks. A method that they define is taken to be their own. */
function tooNew(sources: string[]) {
  const found = new Set<string>();
  const [called, defined] = [new Set<string>(), new Set<string>()];
  for (const source of sources) {
    // Safari 15.4 has all the syntax of ES2021 but lookbehind.
    full(parse(source, { ecmaVersion: 2021 }), (node: any) => {
      const text =
        node.regex?.pattern ?? node.quasis?.map((part: any) => part.value.raw) ?? node.value;
      if (node.type !== "Property" && /\(\?<[=!]/.test(String(text))) found.add("lookbehind");
      if (node.callee?.name === "RegExp" && /v/.test(node.arguments[1]?.value ?? ""))
        found.add("flag");
      if (missingGlobals.has(node.callee?.name)) found.add(node.callee.name);
      if (node.type === "MemberExpression" && !node.computed) {
        const name = `${node.object.name}.${node.property.name}`;
        if (missingMembers.has(name) || missingGlobals.has(node.object.name)) found.add(name);
      }
      if (node.callee?.property && !node.callee.computed) called.add(node.callee.property.name);
      if (/^(Property|MethodDefinition)$/.test(node.type)) defined.add(node.key.name);
      if (node.type === "AssignmentExpression") defined.add(node.left.property?.name);
    });
  }
  const isNew = (name: string) =>
    missingMethods.has(name) && !supported.has(name) && !defined.has(name);
  return [...found, ...[...called].filter(isNew)];
}

test("the bundles use no syntax and no built-in that Safari 15.4 lacks", () => {
  const bundles = readdirSync(DIST).filter((name) => name.endsWith(".js"));
  expect(bundles.length).toBeGreaterThan(3);
  expect(tooNew(bundles.map((name) => readBuilt(name)))).toEqual([]);
});

test.each([
  "/(?<!a)b/",
  "new RegExp(`(?<=${a})b`)",
  'new RegExp("a", "v")',
  "list.toSorted()",
  "Object.groupBy(list, key)",
  "set.union(other)",
  "AbortSignal.timeout(1)",
  "Iterator.from(list)",
  "new Float16Array(1)",
])("%s would be noticed", (source) => {
  expect(tooNew([source])).not.toEqual([]);
});

test("a static block would be noticed, and what Safari 15.4 has would not", () => {
  expect(() => tooNew(["class A { static {} }"])).toThrow(SyntaxError);
  expect(tooNew(["a ??= list.at(-1), list.findLast(f), Object.hasOwn(a, b), /\\p{L}/u"])).toEqual(
    [],
  );
});
