// What saved workbooks and users' programs depend on, as plain data.
import { join } from "node:path";
import ts from "typescript";
import { readBuilt, ROOT } from "../host/build";
import { type Call, withHost } from "../host/host";

export function addInSurface() {
  const manifest = readBuilt("manifest.xml");
  const declarations = JSON.parse(readBuilt("functions.json")).functions.map((declared: any) => {
    const inputs = declared.parameters.map(({ name, type, dimensionality, optional }: any) =>
      input(`${name}: ${type} ${dimensionality}`, optional),
    );
    return [declared.id, { name: declared.name, inputs, result: declared.result.dimensionality }];
  });
  return {
    id: /<Id>(.*)<\/Id>/.exec(manifest)![1],
    namespace: /id="Namespace" DefaultValue="(.*)"/.exec(manifest)![1],
    functions: Object.fromEntries(declarations),
  };
}

const input = (type: unknown, optional?: boolean) =>
  optional ? { type } : { type, required: true };

/** Headers and labels in the order in which they spill, since formulas point at their cells. */
export function resultSurface() {
  return withHost({}, async (host) => {
    const column = (rows: any[][]) => rows.map(([label]) => label);
    const list = await host.call("PARAMS");
    const names = column(list);
    const blocks = await host.callMany(names.map((name): Call => ["PARAMS", name]));
    const [bs, heston] = ["BS", "Heston"].map((name) => blocks[names.indexOf(name)]);
    const quotes = [["K", "T", "vol"], ...[80, 90, 95, 100, 110, 120].map((K) => [K, 1, 0.2])];
    const [explain, compare, check, calibrate, range, ...greeks] = await host.callMany([
      ["EXPLAIN", "Heston", heston, 100, 1],
      ["COMPARE", "BS", bs, 100, 1],
      ["CHECK", "BS", bs, 100, 1],
      ["CALIBRATE", "Heston", quotes, "S0=100"],
      ["RANGE", "BS", bs, 100, 1],
      ...names.map((name, index): Call => ["GREEKS", "put", name, blocks[index], 100, 1]),
    ]);
    const legs = [
      ["type", "K", "T", "quantity"],
      ["put", 100, 1, 1],
    ];
    const details = "show=details";
    const [read, quoted, book, american, bermudan, barrier] = await host.callMany([
      ["READ", "BS", bs],
      ["QUOTES", "BS", quotes, bs],
      ["BOOK", "BS", bs, legs],
      ["AMERICAN", "put", "BS", bs, 100, 1, null, details],
      ["BERMUDAN", "put", "BS", bs, 100, 1, 4, null, details],
      ["BARRIER", "out put", "BS", bs, 100, 1, 80, null, 4, null, null, details],
    ]);
    const models = names.map((name, index) => [
      name,
      { PARAMS: column(blocks[index]), GREEKS: greeks[index][0] },
    ]);
    return {
      PARAMS: names,
      EXPLAIN: column(explain),
      COMPARE: { header: compare[0], rows: compare.slice(1).map((r) => r.slice(0, 2).join(" ")) },
      CHECK: check[0],
      CALIBRATE: column(calibrate),
      RANGE: range[0].map((end) => (end < 0 ? "lower" : "upper")),
      READ: read[0],
      QUOTES: quoted[0],
      BOOK: book[0],
      AMERICAN: column(american),
      BERMUDAN: column(bermudan),
      BARRIER: column(barrier),
      models: Object.fromEntries(models),
    };
  });
}

/** Each export of the library, with its type spelled out down to numbers and strings. */
export function librarySurface() {
  const entry = join(ROOT, "lib/core/index.d.ts");
  const program = ts.createProgram([entry], { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
  const checker = program.getTypeChecker();
  const isOurs = (symbol?: ts.Symbol) =>
    symbol?.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const each = <T>(items: readonly T[], entryOf: (item: T) => [string, unknown]) =>
    Object.fromEntries(items.map(entryOf));

  function describe(type: ts.Type, isInput: boolean): unknown {
    if (checker.isArrayType(type)) {
      return { arrayOf: describe(checker.getTypeArguments(type as ts.TypeReference)[0], isInput) };
    }
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean)) {
      if (type.types.every((member) => !(member.flags & ts.TypeFlags.Object))) {
        return type.types
          .map((member) => checker.typeToString(member))
          .sort()
          .join(" | ");
      }
      return { oneOf: type.types.map((member) => describe(member, isInput)) };
    }
    const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    if (signature) {
      const inputs = signature.parameters.flatMap(inputsOf);
      return { inputs, result: describe(signature.getReturnType(), false) };
    }
    const properties = type.getProperties().filter(isOurs);
    if (properties.length === 0) return checker.typeToString(type);
    return each(properties, (property) => [
      property.name,
      member(
        checker.getTypeOfSymbol(property),
        Boolean(property.flags & ts.SymbolFlags.Optional),
        isInput,
      ),
    ]);
  }

  function member(type: ts.Type, optional: boolean, isInput: boolean) {
    if (!isInput) return describe(type, false);
    return input(describe(checker.getNonNullableType(type), true), optional);
  }

  /** One input for a plain parameter, and one for each element of a rest parameter. */
  function inputsOf(parameter: ts.Symbol) {
    const node = parameter.valueDeclaration as ts.ParameterDeclaration;
    const type = checker.getTypeOfSymbol(parameter);
    if (!node.dotDotDotToken || !checker.isTupleType(type)) {
      return [member(type, checker.isOptionalParameter(node), true)];
    }
    const tuple = type as ts.TupleTypeReference;
    return checker
      .getTypeArguments(tuple)
      .map((element, index) => member(element, index >= tuple.target.minLength, true));
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  return each(checker.getExportsOfModule(module), (exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    return [exported.name, isValue ? describe(checker.getTypeOfSymbol(symbol), false) : "type"];
  });
}
