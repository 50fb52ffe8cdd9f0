// `types` writes the portal's typed operations. `build` does that and builds web/dist, unless it is up to date.
import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

process.chdir(join(import.meta.dirname, ".."));
const STAMP = "web/dist/.sources";

function hashSources(): string {
  const hash = createHash("sha256");
  const files = globSync([
    "web/*.*",
    "web/src/**",
    "docs/{guides,images}/*",
    "formats/markdown/**",
    "formats/languages/shared/template.ts",
    "programs/default/**",
    "schema.graphql",
    "scalars.json",
    "package-lock.json",
  ]);
  for (const file of files.sort()) {
    if (statSync(file).isFile() && !file.endsWith(".generated.ts")) {
      hash.update(file).update(readFileSync(file));
    }
  }
  return hash.digest("hex");
}

async function writeTypes(): Promise<void> {
  const { generate } = await import("@graphql-codegen/cli");
  await generate((await import("../web/codegen.ts")).default);
}

async function buildIfStale(): Promise<void> {
  const sources = hashSources();
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources) return;
  console.error("Building the portal…");
  await writeTypes();
  // Jest, or a user's shell, may have set another, which would bundle React's slow checks.
  process.env.NODE_ENV = "production";
  const { build } = await import("vite");
  await build({ configFile: "web/vite.config.ts", configLoader: "native", logLevel: "warn" });
  writeFileSync(STAMP, sources);
}

await (process.argv[2] === "types" ? writeTypes() : buildIfStale());
