import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { calculateHash } from "graphile-migrate/dist/hash.js";
import { serializeMigration } from "graphile-migrate/dist/migration.js";
import { committedMigrations } from "../../cli/database/history.ts";
import { packageRoot } from "../../cli/paths.ts";
import { useTestDatabase } from "../support/database.ts";
import { run, seedAsOf, upgrade } from "./upgrade.ts";

const releases = JSON.parse(fs.readFileSync(join(import.meta.dirname, "releases.json"), "utf8"));

for (const { version, commit, changes = [] } of releases) {
  describe(`release ${version}`, () => {
    const [old, fresh] = [useTestDatabase({ empty: true }), useTestDatabase()];
    test("keeps its data through an upgrade, and ends up like a fresh install", async () => {
      await seedAsOf(packageRoot, commit, old.ownerUrl);
      expect(await upgrade(old.ownerUrl, fresh.ownerUrl)).toEqual({ changes, drift: [] });
    });
  });
}

describe("with today's code as the release", () => {
  const [old, fresh] = [useTestDatabase({ empty: true }), useTestDatabase()];
  const root = fs.mkdtempSync(join(tmpdir(), "hosthome-upgrade-"));
  afterAll(() => fs.rmSync(root, { recursive: true }));
  beforeAll(async () => {
    for (const part of "package.json cli formats gateway tasks sql migrations programs test".split(
      " ",
    )) {
      fs.cpSync(join(packageRoot, part), join(root, part), { recursive: true });
    }
    const git = "git -c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false";
    await run("sh", ["-c", `git init -q && git add . && ${git} commit -qm Release`], { cwd: root });
    await seedAsOf(root, "HEAD", old.ownerUrl);
  }, 300_000);

  function upgradeWith(body: string) {
    const earlier = committedMigrations(root);
    const Previous = earlier.at(-1)!.headers.Hash!;
    const name = `${String(earlier.length + 1).padStart(6, "0")}-next.sql`;
    const text = serializeMigration(body, { Previous, Hash: calculateHash(body, Previous) });
    fs.writeFileSync(join(root, "migrations/committed", name), text);
    return upgrade(old.ownerUrl, fresh.ownerUrl, root);
  }

  test("a migration that only adds passes", async () => {
    const adding = "alter table app_public.people add column nickname text default 'None';";
    expect(await upgradeWith(adding)).toEqual({ changes: [], drift: [] });
  });

  test("one that loses data, or leaves something that a fresh install lacks, is caught", async () => {
    await old.owner.query("create index stray on app_public.people (name)");
    const { changes, drift } = await upgradeWith(`
      alter table app_public.people drop column nickname;
      update app_private.passwords set hash = left(hash, 10);
      delete from app_private.second_factors;`);
    expect(changes).toEqual([
      "app_private.passwords.hash",
      "app_private.second_factors",
      "app_public.people.nickname",
    ]);
    expect(drift.join("\n")).toContain("CREATE INDEX stray");
  });
});
