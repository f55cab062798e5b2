// Compiles the AssemblyScript kernel and embeds it in binary.ts, so that it needs no request.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

let compiled;
const { error, stderr } = await asc.main(
  ["assembly/index.ts", "--baseDir", fileURLToPath(new URL(".", import.meta.url))]
    .concat(["--outFile", "kernel.wasm", "--enable", "simd", "--runtime", "stub"])
    .concat(["-O3", "--noAssert", "--use", "abort=", "--disableWarning", "112"]),
  { writeFile: (_name, contents) => void (compiled = contents) },
);
if (error) throw new Error(stderr.toString(), { cause: error });

// The compiler leaves the elementary functions as calls inside the loops, where each call spills
// every vector register.
const module = binaryen.readBinary(compiled);
module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.NontrappingFPToInt);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(200);
module.optimize();
if (!module.validate()) throw new Error("The optimised kernel is not valid WebAssembly.");
const binary = module.emitBinary();

// Gzipped, hex is a fifth smaller than base64, which hides the repeats in the bytes.
writeFileSync(
  new URL("binary.ts", import.meta.url),
  `// Written by build.mjs.\nexport const KERNEL_HEX: string =\n  "${Buffer.from(binary).toString("hex")}";\n`,
);
