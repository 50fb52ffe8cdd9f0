import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual, promisify } from "node:util";
import { migrate } from "../../cli/database/migrate.ts";
import { packageRoot } from "../../cli/paths.ts";
import { readCatalog, readData } from "../support/snapshot.ts";

export const run = promisify(execFile);

/** Fills an empty database with a commit's own code, run on today's libraries. Needs no network. */
export async function seedAsOf(repository: string, commit: string, url: string) {
  const cwd = mkdtempSync(join(tmpdir(), "hosthome-release-"));
  try {
    await run("git", ["-C", repository, "archive", "-o", join(cwd, "tree.tar"), commit]);
    await run("tar", ["-xf", "tree.tar"], { cwd });
    symlinkSync(join(packageRoot, "node_modules"), join(cwd, "node_modules"));
    await run(process.execPath, ["test/upgrade/seed.ts", url], { cwd, env: process.env });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The columns whose values differ. If only their pairing into rows does, the table. */
function changesIn(table: string, before: string[], after: string[] = []): string[] {
  const [old, now] = [before, after].map((rows) => rows.map((row) => JSON.parse(row)));
  if (old.length === 0) return [];
  if (old.length !== now.length) return [table];
  const differ = (columns) =>
    !isDeepStrictEqual(
      ...([old, now].map((rows) =>
        rows.map((row) => JSON.stringify(columns.map((column) => row[column]))).sort(),
      ) as [string[], string[]]),
    );
  const columns = Object.keys(old[0]);
  const changed = columns.filter((column) => differ([column]));
  return [
    ...changed.map((column) => `${table}.${column}`),
    ...(differ(columns.filter((column) => !changed.includes(column))) ? [table] : []),
  ];
}

/** Migrates to the code in `root`. Names the data that changed, and what differs from a fresh install. */
export async function upgrade(url: string, freshUrl: string, root = packageRoot) {
  const before = await readData(url);
  await migrate(url, { root });
  await migrate(freshUrl, { root });
  const after = await readData(url);
  const [upgraded, fresh] = [new Set(await readCatalog(url)), new Set(await readCatalog(freshUrl))];
  return {
    changes: Object.keys(before)
      .flatMap((table) => changesIn(table, before[table], after[table]))
      .sort(),
    drift: [...upgraded.symmetricDifference(fresh)],
  };
}
