import { cpSync } from "node:fs";
import { join } from "node:path";
import { readExtensions } from "../../cli/extensions/folder.ts";
import { packageRoot } from "../../cli/paths.ts";
import { writeFiles } from "../support/cli.ts";

/** A copy of the example in `parent`, with more files. Gives its folder. */
export function copyExample(parent: string, files: Record<string, string> = {}) {
  const folder = join(parent, "pets");
  cpSync(join(packageRoot, "examples/pets"), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

/** An extension of just these files, as `migrate` takes it. */
export function writeExtension(parent: string, name: string, files: Record<string, string>) {
  writeFiles(join(parent, name), files);
  return readExtensions({ HOSTHOME_EXTENSIONS: [join(parent, name)] });
}
