// Writes the TypeScript types that the package exports, from schema.graphql.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import { parse } from "postgraphile/graphql";
import { packageRoot } from "../cli/paths.ts";

const filename = join(packageRoot, "dist/schema.d.ts");
const types = await codegen({
  filename,
  schema: parse(readFileSync(join(packageRoot, "schema.graphql"), "utf8")),
  documents: [],
  plugins: [{ typescript: {} }],
  pluginMap: { typescript },
  // Enums as unions leave nothing to import at run time.
  config: { enumsAsTypes: true, defaultScalarType: "string", scalars: { JSON: "unknown" } },
});
mkdirSync(dirname(filename), { recursive: true });
writeFileSync(filename, types);
