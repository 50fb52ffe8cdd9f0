import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

function findRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : findRoot(dirname(folder));
}

/** The folder that holds sql/, migrations/ and programs/, whether this runs as source or compiled. */
export const packageRoot = findRoot(import.meta.dirname);

/** An installed package runs compiled. */
export const isCheckout = import.meta.filename.endsWith(".ts");

/** The built portal. */
export const portalFolder = join(packageRoot, "web", "dist");
