// The extensions in Hosthome's own package. The database says which are on, so no setting lists them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../paths.ts";

const FOLDER = join(packageRoot, "extensions");

export const bundledNames = (): string[] =>
  readdirSync(FOLDER, { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? each.name : [],
  );

export const bundledFolder = (name: string): string => join(FOLDER, name);
