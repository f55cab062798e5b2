import { BUILT_ADDRESS } from "../../src/cli/site";
import { MODELS } from "../../src/core/models/registry";
import { readBuilt } from "../host/build";

const metadata = JSON.parse(readBuilt("functions.json"));
const help = readBuilt("help.html");

describe.each<any>(metadata.functions)("$name", (declared) => {
  test("has a name that Excel allows", () => {
    expect(declared.id).toBe(declared.name);
    expect(declared.name).toMatch(/^[A-Z]{3,}$/);
  });

  test("describes itself and each argument in a sentence that fits a tooltip", () => {
    for (const { description } of [declared, ...declared.parameters]) {
      expect(description).toMatch(/^[A-Z"].{3,253}\.$/);
    }
  });

  test("links to its own section of the help page", () => {
    expect(declared.helpUrl).toBe(`${BUILT_ADDRESS}help.html#${declared.name}`);
    expect(help).toContain(`id="${declared.name}"`);
  });

  test("takes a range of anything for each argument, and may spill", () => {
    for (const parameter of declared.parameters) {
      expect(parameter).toMatchObject({ dimensionality: "matrix", type: "any" });
    }
    expect(declared.result).toEqual({ dimensionality: "matrix" });
  });

  test("has its optional arguments last", () => {
    const optional = declared.parameters.map((parameter: any) => Boolean(parameter.optional));
    expect(optional).toEqual([...optional].sort());
  });

  test("is cancelable, and neither volatile nor streaming", () => {
    expect(declared.options).toEqual({ cancelable: true });
  });
});

test("an error value in a range reaches the function instead of failing the call", () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
});

test("the help page has a section for each model", () => {
  expect(MODELS.filter(({ name }) => !help.includes(`id="model-${name}"`))).toEqual([]);
});
