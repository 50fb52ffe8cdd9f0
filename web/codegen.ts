import type { CodegenConfig } from "@graphql-codegen/cli";
import scalars from "../scalars.json" with { type: "json" };

const config = {
  scalars,
  useTypeImports: true,
  // Text, so that the browser needs no GraphQL parser.
  documentMode: "string",
};

/** Each X.graphql gets an X.generated.ts, which is bundled with its own page. Paths are from the root. */
export default {
  schema: "schema.graphql",
  documents: "web/src/**/*.graphql",
  silent: true,
  generates: {
    "web/src/api/schema.generated.ts": {
      plugins: ["typescript"],
      config: { ...config, onlyEnums: true, enumsAsTypes: true },
    },
    "web/src/": {
      preset: "near-operation-file",
      plugins: ["typescript-operations", "typed-document-node"],
      config,
    },
  },
} satisfies CodegenConfig;
