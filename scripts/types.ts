// Writes the TypeScript types that the package exports, from schema.graphql and schemas/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import { parse } from "postgraphile/graphql";
import { packageRoot } from "../cli/paths.ts";
import scalars from "../scalars.json" with { type: "json" };
import { definitionTypes } from "./definition-types.ts";

const filename = join(packageRoot, "dist/schema.d.ts");
const types = await codegen({
  filename,
  schema: parse(readFileSync(join(packageRoot, "schema.graphql"), "utf8")),
  documents: [],
  plugins: [{ typescript: {} }],
  pluginMap: { typescript },
  // Enums as unions leave nothing to import at run time.
  config: { enumsAsTypes: true, scalars, strictScalars: true },
});
mkdirSync(dirname(filename), { recursive: true });
writeFileSync(filename, types);
writeFileSync(join(packageRoot, "dist/definitions.d.ts"), await definitionTypes());
