import { contractTypeNamed } from "../../../src/sheet/text/pathType";

test.each([
  ["American Put", { type: "put", exercise: "american" }],
  ["Call (American)", { type: "call", exercise: "american" }],
  ["bermudan_call", { type: "call", exercise: "bermudan" }],
  ["PE", { type: "put", exercise: "european" }],
  ["put (long)", { type: "put" }],
  ["cash-or-nothing call", { type: "digitalcall" }],
  ["out call", { type: "call", knock: "out" }],
  ["Put (knock-in)", { type: "put", knock: "in" }],
  ["KO call", { type: "call", knock: "out" }],
  ["DownAndInPut", { type: "put", knock: "in", direction: "down" }],
  ["Up & Out Call", { type: "call", knock: "out", direction: "up" }],
  ["D&O put", { type: "put", knock: "out", direction: "down" }],
  ["UIC", { type: "call", knock: "in", direction: "up" }],
  ["double knock-out put", { type: "put", knock: "out", direction: "double" }],
  ["One Touch", { type: "touch", knock: "in" }],
  ["no-touch", { type: "touch", knock: "out" }],
  ["DNT", { type: "touch", knock: "out", direction: "double" }],
])("%s is read", (name, meaning) => expect(contractTypeNamed(name)).toEqual(meaning));

test.each([
  "barrier call",
  "down call",
  "Call (barrier)",
  "knock-in knock-out put",
  "american knock-out put",
  "american digital put",
  "digital down-and-out call",
  "one-touch call",
  "put call",
  "asian put",
  "knock-out",
])("%s names no contract", (name) => expect(contractTypeNamed(name)).toBeUndefined());
