// The example extension, through the real commands.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "../support/api-client.ts";
import { useCast } from "../support/cast.ts";
import { eventually, expectOneLine, useSandbox, writeFiles } from "../support/cli.ts";
import { copyExample } from "./support.ts";

const sandbox = useSandbox();
const { database, value } = useCast();
const logins = () => ({
  DATABASE_URL: database.ownerUrl,
  GATEWAY_DATABASE_URL: database.gatewayUrl,
});

test("an extension adds an API, a job, a command and an export, under Hosthome's rules", async () => {
  const folder = copyExample(sandbox.folder, {
    "migrations/2_more.sql": `create type mood as enum ('calm');
      create table notes (person_id uuid references app_public.people, mood mood, author_id uuid references app_public.people);
      create table tasks (id uuid primary key, provider_id uuid, person_id uuid, mood mood,
        foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade);
      alter table tasks enable row level security;
      comment on table tasks is E'@name chores\\n@notInDownload';`,
    "sql/more.sql": `grant select on tasks to hosthome_api;
      create policy everyone on tasks using (true);
      create function ping() returns text language sql as $$ select 'pong' $$;
      create function people_pet_count(p app_public.people) returns bigint stable
        return (select count(*) from ext_pets.pets where person_id = p.id);
      grant execute on function ping, people_pet_count to hosthome_api;`,
  });
  const env = { ...logins(), HOSTHOME_EXTENSIONS: "pets/" };
  expectOneLine(
    await sandbox.run(["worker"], { env }),
    /extension in .*pets. Run "hosthome migrate"/,
  );
  const server = await sandbox.start([], { env });
  const as = async (handle) =>
    createClient(server.url, await value("select test.token($1)", [handle]));
  const [ada, gia, gus, carl, sam] = await Promise.all(
    ["ada", "gia", "gus", "carl", "sam"].map(as),
  );
  const pets = async (client) =>
    (await client.run("{ pets { nodes { name isOverdue } } }")).pets.nodes;
  const get = (client, path) =>
    fetch(server.url + path, { headers: { authorization: `Bearer ${client.token}` } });

  await gia.mutate("addPet", { name: "Rex", vaccinatedUntil: "2020-01-01" });
  await eventually(async () => (await pets(gia))[0].isOverdue);
  expect([await pets(gus), await pets(sam)]).toEqual([[], []]);
  expect(
    await gia.run(
      "{ vetHelpline currentPerson { petCount pets { totalCount } chores { nodes { mood } } } }",
    ),
  ).toEqual({
    vetHelpline: "+12025550143",
    currentPerson: { petCount: "1", pets: { totalCount: 1 }, chores: { nodes: [] } },
  });

  expect(JSON.stringify(await gia.run("{ __schema { types { name } } }"))).not.toMatch(/ExtPets/);

  // A command, and an export of more than one page.
  const counted = await sandbox.run(["extension", "run", "pets", "count", "north"], { env });
  expect(counted).toMatchObject({ status: 0, stdout: "Pets at north: 1\n" });
  await value(`insert into ext_pets.pets (provider_id, person_id, name)
    select test.provider(), test.id('hana'), 'Fish' from generate_series(1, 600)
    union all select test.provider('south'), test.id('sol'), 'Southern'`);
  const csv = await (await get(carl, "/exports/extension/pets/pet_owners.csv")).text();
  expect([csv.match(/Fish/g).length, /Rex,2020-01-01/.test(csv), /Southern/.test(csv)]).toEqual([
    600,
    true,
    false,
  ]);
  expect((await get(gia, "/exports/extension/pets/pet_owners.csv")).status).toBe(403);
  expect((await get(carl, "/exports/extension/pets/pets.csv")).status).toBe(404);
  await sandbox.run("extension export pets pet_owners out.csv --provider south".split(" "), {
    env,
  });
  expect(readFileSync(join(sandbox.folder, "out.csv"), "utf8").match(/Southern|Fish|Rex/g)).toEqual(
    ["Southern"],
  );

  // A read-only token is refused even by a mutation that writes nothing.
  const made = await ada.mutate(
    "createApiToken",
    { name: "Reader", access: "READ_ONLY" },
    "apiToken { token }",
  );
  const reader = createClient(server.url, made.apiToken.token);
  expect(await pets(reader)).not.toEqual([]);
  expect(await reader.errorCode("mutation { ping(input: {}) { result } }")).toBe("FORBIDDEN");
  expect(await ada.mutate("ping", {}, "result")).toEqual({ result: "pong" });

  // Blind review.
  await value(
    `select test.add_applicant('bea', '[{"title": "Screening", "blind": true}]'), test.submit('bea')`,
  );
  await value(
    "insert into ext_pets.pets (provider_id, person_id, name) values (test.provider(), test.id('bea'), 'Telltale')",
  );
  const sees = async (client) =>
    (
      await client.run(
        `{ pets(condition: { personId: "${await value("select test.id('bea')")}" }) { totalCount } }`,
      )
    ).pets.totalCount;
  expect([await sees(await as("bea")), await sees(carl)]).toEqual([1, 0]);

  // The download and erasure. `notes` has no cascade.
  await value(`insert into ext_pets.notes (person_id) values (test.id('gia')), (test.id('carl')), (test.id('gus'));
    `);
  await value(
    "insert into ext_pets.tasks values (gen_random_uuid(), test.provider(), test.id('gia'))",
  );
  const { data } = await gia.mutate("downloadPersonData", {}, "data");
  expect(Object.keys(data).filter((key) => key.startsWith("ext_"))).toEqual(["ext_pets.pets"]);
  expect(data["ext_pets.pets"]).toMatchObject([{ name: "Rex" }]);
  await ada.mutate("deactivatePerson", { personId: await value("select test.id('carl')") });
  for (const handle of ["gia", "carl"]) {
    const personId = await value("select test.id($1)", [handle]);
    await ada.mutate("erasePerson", { personId, confirmEmail: `${handle}@example.org` });
  }
  expect(await value("select count(*)::int from ext_pets.pets where name = 'Rex'")).toBe(0);
  expect(await value("select array_agg(person_id = test.id('gus')) from ext_pets.notes")).toEqual([
    true,
  ]);

  const doctor = await sandbox.run(["doctor"], { env });
  expect(doctor.stdout.match(/(?<=^warn +extensions +)\S.*/gm)).toEqual([
    expect.stringMatching(/notes_author_id_fkey .* can stop an erasure/),
    "The table ext_pets.notes lacks row security.",
  ]);

  // Faulty code is refused before a gateway or a worker meets it.
  writeFiles(folder, { "tasks/deliver.mjs": "export default () => {}" });
  expectOneLine(
    await sandbox.run(["migrate"], { env }),
    /tasks\/deliver.mjs: There is a job named deliver/,
  );
  writeFiles(folder, { "preset.mjs": "export default {" });
  expectOneLine(await sandbox.run(["migrate"], { env }), /pets\/preset.mjs: /);

  // Forgetting the setting takes nothing away; removing does, except for the data.
  const bare = { env: { ...logins(), PORT: "0" } };
  expect(await sandbox.run(["migrate"], bare)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/pets is installed, but/),
  });
  expectOneLine(await sandbox.run(["gateway"], bare), /needs its preset/);
  expect(await sandbox.run(["extension", "remove", "pets"], bare)).toMatchObject({
    status: 0,
    stderr: "",
  });
  await eventually(
    async () => (await ada.errorCode("{ pets { totalCount } }")) === "INVALID_INPUT",
  );
  expect(await value("select count(*)::int from ext_pets.pets")).toBe(602);
  expect((await gus.mutate("downloadPersonData", {}, "data")).data.person).toBeTruthy();
  expect((await sandbox.run(["extension", "list"], bare)).stdout).toMatch(/^pets: removed/);

  await value("drop function app_public.current_person");
  expect((await fetch(`${server.url}/readyz`)).status).toBe(503);
  await sandbox.run(["migrate"], bare);
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
}, 500_000);
