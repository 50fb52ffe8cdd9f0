// Reports pgTAP files through jest, one jest test per assertion. To run a file or a folder:
//
//   npm test -- test/sql/forms/save_form_response.sql
//   npm test -- test/sql/forms --verbose
//
// A file holds only its setup and assertions: this runner adds begin, no_plan(), finish() and
// rollback. pgTAP (schema `tap`, on the search path) and the helpers of test/sql/support/ (schema
// `test`, loaded in name order) can be called as the owner and after `set role hosthome_api`.
import { execFileSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { Parser } from "tap-parser";
import { inTransaction, withClient, withDatabase } from "../../cli/database/connect.ts";
import { locateError, runScripts, splitStatements } from "../../cli/database/script.ts";
import { packageRoot } from "../../cli/paths.ts";
import { testServer } from "./database.ts";

export interface Outcome {
  name: string;
  /** Where and why it failed. */
  failure?: string;
  skipped?: boolean;
}

function pgtapSource() {
  const entry = createRequire(import.meta.url).resolve("@electric-sql/pglite-pgtap");
  const archive = join(entry, "..", "pgtap.tar.gz");
  const tar = (...args) => execFileSync("tar", args, { encoding: "utf8", maxBuffer: 2 ** 24 });
  const [member] = tar("-tzf", archive).match(/^.*pgtap--[\d.]+\.sql$/m)!;
  return tar("-xzOf", archive, member);
}

export async function installHelpers(client) {
  await client.query("create schema tap; set local search_path = tap");
  await client.query(pgtapSource());
  await client.query("set local search_path = public, tap; set local check_function_bodies = off");
  const helpers = globSync("test/sql/support/*.sql", { cwd: packageRoot })
    .sort()
    .map((file) => ({ file, text: readFileSync(join(packageRoot, file), "utf8") }));
  await client.query("create schema test");
  await runScripts(client, helpers);
  await client.query(`
    grant usage on schema tap, test to hosthome_api;
    grant execute on all routines in schema tap, test to hosthome_api;
    grant select on all tables in schema tap to hosthome_api`);
}

/** Every file rolls back, so the files that one jest worker runs in turn can share a database. */
async function withPgtap(work) {
  const { url, prefix } = testServer;
  const name = `${prefix}_pgtap_${process.env.JEST_WORKER_ID}`;
  await withClient(url, async (client) => {
    const { rowCount } = await client.query("select from pg_database where datname = $1", [name]);
    if (!rowCount) await client.query(`create database ${name} template ${prefix}_template`);
  });
  return withClient(withDatabase(url, name), async (client) => {
    const { rowCount } = await client.query("select from pg_namespace where nspname = 'tap'");
    if (!rowCount) await inTransaction(client, () => installHelpers(client));
    await client.query("set search_path = public, tap");
    return work(client);
  });
}

/** Runs the assertions in `source`. A SQL error or a broken plan is a failed outcome too. */
export async function runPgtap(file: string, source: string): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const lines: string[] = [];
  const ending = "reset role; select * from finish()";
  await withPgtap(async (client) => {
    await client.query("begin; select no_plan()"); // Closing the connection rolls back.
    for (const statement of splitStatements(`${source}\n;${ending}`)) {
      let rows;
      try {
        ({ rows } = await client.query({ text: statement.text, rowMode: "array" }));
      } catch (error) {
        const failure = [locateError(error, file, statement).message, error.where].join("\n");
        return outcomes.push({ name: "runs to its end", failure });
      }
      // Setup statements return rows too; only TAP counts.
      for (const text of rows.flat().filter((cell) => /^((not )?ok \d|1\.\.\d|# )/.test(cell))) {
        lines.push(text);
        for (const [event, point] of Parser.parse(`${text}\n`)) {
          if (event !== "assert") continue;
          outcomes.push({
            name: point.name || `assertion ${point.id}`,
            skipped: Boolean(point.skip || point.todo),
            failure: point.ok ? undefined : `${file}:${statement.line}\n${text}`,
          });
        }
      }
    }
    // An assertion whose result was thrown away, by `perform` for one, is counted but not seen.
    const [, { plan }] = Parser.parse(`${lines.join("\n")}\n`).find(([e]) => e === "complete")!;
    if (plan.end !== outcomes.length) {
      const failure = `${file}: ${plan.end} assertions ran, but ${outcomes.length} were reported`;
      outcomes.push({ name: "follows its plan", failure });
    }
  });
  return outcomes;
}

/** The tests that jest reports for a file. An error has no stack, which would only hide the place in the SQL. */
export async function runSqlFile(path: string) {
  const outcomes = await runPgtap(relative(packageRoot, path), readFileSync(path, "utf8"));
  return outcomes.map(({ failure, ...outcome }) => ({
    ...outcome,
    error: failure && Object.assign(new Error(failure), { stack: failure }),
  }));
}
