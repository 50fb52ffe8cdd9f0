// npm ignores our lock file when Hosthome is installed as a package. There, only an exact version in
// package.json holds, so the parts of pg and of the graphile packages are listed in it too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { pinnedCopies } from "../support/pinned.ts";

const read = (file) => readFileSync(join(packageRoot, file), "utf8");

test("pg, the graphile packages and their parts have exact versions", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  const copies = pinnedCopies(join(packageRoot, "package-lock.json"));
  const askers = [{ dependencies }, ...copies];
  const loose = copies.filter(
    ({ name, version }) => !askers.some((each) => each.dependencies?.[name] === version),
  );
  // A name can be listed only once, and the queue wants other versions of these two than the rest do.
  expect(loose.map(({ path }) => path)).toEqual([
    "node_modules/graphile-worker/node_modules/@graphile/logger",
    "node_modules/graphile-worker/node_modules/graphile-config",
  ]);
});

test("the lock file names no registry", () => {
  expect(read("package-lock.json")).not.toContain('"resolved":');
});
