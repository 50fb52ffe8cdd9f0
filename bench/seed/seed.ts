import { readFileSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import { withClient, withDatabase } from "../../cli/database/connect.ts";
import type { DatabaseUrls } from "../../cli/database/embedded/server.ts";
import { migrate } from "../../cli/database/migrate.ts";
import { loadExampleAnswers, type Program } from "../../cli/program.ts";
import { unvettedProgram } from "./unvetted-program.ts";
import { progress } from "../progress.ts";
import { formProgram, halfAnswered, matchingProgram, RULES } from "./programs.ts";

/** `large` is the data folder's own database, so that a start is timed on it. */
export const DATABASES = {
  large: "hosthome",
  small: "bench_small",
  special: "bench_special",
  baseline: "bench_baseline",
};
export const EXPORTED_RESPONSES = 50_000;

const script = (name: string): string => readFileSync(join(import.meta.dirname, name), "utf8");

async function createProvider(db: pg.Client, slug: string, program: Program): Promise<string> {
  const { rows } = await db.query(
    "select id from app_private.create_provider($1, 'Made-up Homes', 'admin@example.org', $2)",
    [slug, program],
  );
  return rows[0].id;
}

async function seedOneProvider(db: pg.Client): Promise<void> {
  await db.query(script("people.sql") + script("copy.sql"));
  await db.query("call bench.fill_provider($1, $2, $3)", [
    await createProvider(db, "homes", unvettedProgram()),
    loadExampleAnswers("guest-application"),
    loadExampleAnswers("host-application"),
  ]);
  // As if the worker had sent the mail.
  await db.query(`
    select app_private.finish_delivery(id) from app_public.deliveries;
    delete from graphile_worker._private_jobs`);
}

async function copyProvider(db: pg.Client, providers: number): Promise<void> {
  await db.query("call bench.copy_provider($1)", [providers - 1]);
  await db.query(`
    select app_private.create_reporting_views(f) from app_public.forms f
    where not exists (select from app_public.reporting_columns c where c.form_id = f.id)`);
}

async function seedSpecial(db: pg.Client): Promise<void> {
  // Each submission is repeated on its task's stack, with its protected answers.
  await db.query(`
    create temporary table copies as
    select r.id, gen_random_uuid() as new_id, n from app_public.form_responses r join app_public.forms f on f.id = r.form_id,
      generate_series(1, 1000) n
    where r.status = 'submitted' and f.code = 'guest-application' order by n
    limit ${EXPORTED_RESPONSES} - (select count(*) from reporting.homes__guest_application__v1);
    insert into app_public.form_responses
    select (jsonb_populate_record(r, jsonb_build_object('id', c.new_id, 'position', -c.n, 'submitted_at', now() - c.n * interval '1 day'))).*
    from copies c join app_public.form_responses r using (id);
    insert into app_hidden.protected_answers
    select (jsonb_populate_record(p, jsonb_build_object('response_id', c.new_id))).*
    from copies c join app_hidden.protected_answers p on p.response_id = c.id`);

  for (const fields of [50, 500]) {
    await db.query(
      `select bench.advance(j.token, null, $2, 0, 'filled') from generate_series(0, 63) n, bench.join($1, bench.name(n), 'guest') j`,
      [await createProvider(db, `fields-${fields}`, formProgram(fields)), halfAnswered(fields)],
    );
  }

  const provider = await createProvider(db, "matching", matchingProgram());
  await db.query("select setseed(0.5)");
  await db.query(
    "select bench.join($1, bench.name(n), 'coordinator') from generate_series(0, 15) n",
    [provider],
  );
  for (let n = 16; n < 16 + 1064; n++) {
    await db.query(
      `select bench.advance(j.token, null, jsonb_build_object('about', repeat('A made-up introduction. ', 12)) || (
         select jsonb_object_agg('q' || q, random() < case when q < 14 then 0.2 else 0.5 end) from generate_series(0, ${RULES - 1}) q), 1)
       from bench.join($1, bench.name($2), $3) j`,
      [provider, n, n < 16 + 1000 ? "host" : "guest"],
    );
  }
}

/** Fills a new server. One that was filled before only gets the present sql/. */
export async function seed({ ownerUrl, gatewayUrl }: DatabaseUrls): Promise<void> {
  const { large, small, special, baseline } = DATABASES;
  const inDatabase = <T>(name: string, work: (db: pg.Client) => Promise<T>): Promise<T> =>
    withClient(withDatabase(ownerUrl, name), async (db) => {
      await db.query("set synchronous_commit = off; set maintenance_work_mem = '256MB'");
      return work(db);
    });
  const run = (name: string, text: string) => inDatabase(name, (db) => db.query(text));

  await migrate(ownerUrl, { gatewayUrl });
  if ((await run(large, `select from pg_database where datname = '${baseline}'`)).rowCount) {
    for (const name of [small, special]) await migrate(withDatabase(ownerUrl, name));
    return;
  }

  progress("Taking 1,000 people through onboarding");
  await inDatabase(large, seedOneProvider);
  await run(large, "vacuum analyze");
  for (const name of [small, special])
    await run("postgres", `create database ${name} template ${large}`);
  progress("Copying them to 10 and to 100 providers, and adding the special ones");
  await Promise.all([
    inDatabase(large, (db) => copyProvider(db, 100)),
    inDatabase(small, (db) => copyProvider(db, 10)).then(() => inDatabase(special, seedSpecial)),
  ]);
  await run("postgres", `create database ${baseline}`);
  await run(baseline, script("baseline.sql"));
  progress("Vacuuming");
  await Promise.all(Object.values(DATABASES).map((name) => run(name, "vacuum (freeze, analyze)")));
  await run(large, "checkpoint");
}
