import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser, type Element } from "@xmldom/xmldom";
import { BUILT_ADDRESS } from "../../src/cli/site";
import { NAMESPACE } from "../../src/functions/namespace";
import { DIST, readBuilt, ROOT } from "../host/build";

const onError = (_level: string, message: string) => {
  throw new Error(message);
};
const text = readBuilt("manifest.xml");
const manifest = new DOMParser({ onError }).parseFromString(text, "text/xml").documentElement!;

const all = (name: string, parent: Element = manifest) => [...parent.getElementsByTagName(name)];
const one = (name: string, parent?: Element) => all(name, parent)[0];
const childNames = (parent: Element) =>
  [...parent.childNodes].filter((node) => node.nodeType === 1).map((node) => node.nodeName);
const valueOf = (element: Element) => element.getAttribute("DefaultValue")!;
const resources = all("*", one("Resources")).filter((element) => element.hasAttribute("id"));
const references = all("*").filter((element) => element.hasAttribute("resid"));
const resourceOf = (element: Element) =>
  resources.find((resource) => resource.getAttribute("id") === element.getAttribute("resid"))!;
const fileOf = (url: string) => join(DIST, url.slice(BUILT_ADDRESS.length));

test("the build holds the repository's manifest", () => {
  expect(text).toBe(readBuilt("manifest.xml", ROOT));
});

test("elements come in the order of the schema", () => {
  const expectOrder = (parent: Element, names: string) =>
    expect(childNames(parent)).toEqual(names.split(/\s+/));
  const overrides = one("VersionOverrides");
  expectOrder(
    manifest,
    `Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl
     SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides`,
  );
  expectOrder(overrides, "Hosts Resources");
  expectOrder(one("Host", overrides), "Runtimes AllFormFactors DesktopFormFactor");
  expectOrder(one("ExtensionPoint"), "Script Page Metadata Namespace");
  expectOrder(one("DesktopFormFactor"), "GetStarted FunctionFile ExtensionPoint");
  expectOrder(one("Group"), "Label Icon Control");
  expectOrder(one("Control"), "Label Supertip Icon Action");
  expectOrder(one("Resources"), "bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
});

test("the id, version and texts have the forms that Office accepts", () => {
  expect(one("Id").textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(one("Version").textContent).toMatch(/^[1-9]\d*(\.\d+){3}$/);
  for (const short of [one("DisplayName"), ...all("bt:String", one("bt:ShortStrings"))]) {
    expect(valueOf(short)).toMatch(/^.{1,125}$/);
  }
  for (const long of [one("Description"), ...all("bt:String", one("bt:LongStrings"))]) {
    expect(valueOf(long)).toMatch(/^.{1,250}$/);
  }
});

test("every resid names one resource of the right kind, and every resource is used", () => {
  const kinds: Record<string, string> = {
    "bt:Image": "bt:Images",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Namespace: "bt:ShortStrings",
    Description: "bt:LongStrings",
  };
  for (const reference of references) {
    expect(reference.getAttribute("resid")).toMatch(/^.{1,32}$/);
    expect(resourceOf(reference).parentNode!.nodeName).toBe(kinds[reference.nodeName] ?? "bt:Urls");
  }
  expect(new Set(references.map(resourceOf)).size).toBe(resources.length);
});

test("every URL is a file of the build", () => {
  const urls = [...text.matchAll(/DefaultValue="(\w+:\/\/.*?)"/g)].map((match) => match[1]);
  expect(urls.length).toBeGreaterThan(0);
  expect(urls.filter((url) => !url.startsWith(BUILT_ADDRESS) || !existsSync(fileOf(url)))).toEqual(
    [],
  );
});

test("each icon is a PNG of the size that its place asks for", () => {
  const icons: [Element, number][] = [
    [one("IconUrl"), 32],
    [one("HighResolutionIconUrl"), 64],
  ];
  for (const icon of all("Icon")) {
    const images = all("bt:Image", icon);
    expect(images.map((image) => image.getAttribute("size"))).toEqual(["16", "32", "80"]);
    for (const image of images) icons.push([resourceOf(image), Number(image.getAttribute("size"))]);
  }
  for (const [element, size] of icons) {
    const png = readFileSync(fileOf(valueOf(element)));
    const header = [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(header).toEqual(["PNG", size, size]);
  }
});

test("functions, commands and pane share one long-lived runtime, whose page loads the script", () => {
  const locationIn = (name: string) => one("SourceLocation", one(name));
  const users = [one("Runtime"), locationIn("Page"), one("FunctionFile"), locationIn("Action")];
  expect(new Set(users.map(resourceOf)).size).toBe(1);
  expect(valueOf(resourceOf(users[0]))).toBe(`${BUILT_ADDRESS}taskpane.html`);
  expect(one("Runtime").getAttribute("lifetime")).toBe("long");
  expect(all("TaskpaneId")).toEqual([]);
  expect(all("Set").map((set) => set.getAttribute("Name"))).toContain("SharedRuntime");
  const script = valueOf(resourceOf(locationIn("Script"))).slice(BUILT_ADDRESS.length);
  expect(readBuilt("taskpane.html")).toContain(`src="${script}`);
});

test("the namespace is the one that the pane writes into formulas", () => {
  expect(valueOf(resourceOf(one("Namespace")))).toBe(NAMESPACE);
});

test("it asks for the permission that Excel.run needs, and for no other domain", () => {
  expect(one("Permissions").textContent).toBe("ReadWriteDocument");
  expect(all("AppDomain")).toEqual([]);
  expect(all("WebApplicationInfo")).toEqual([]);
});
