// The bundled HMIS extension. Everyone here is made up. The tests tell one story, in order.
import { hash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { withClient } from "../../../cli/database/connect.ts";
import { applySql } from "../../../cli/database/apply-sql.ts";
import { hmisSettings } from "../../../cli/demo/hmis.ts";
import { readBundled } from "../../../cli/extensions/folder.ts";
import { createClient } from "../../support/api-client.ts";
import { useCast } from "../../support/cast.ts";
import { expectOneLine, useSandbox } from "../../support/cli.ts";
import { codesOf, faultsOf, tablesOf, unzip } from "./check.ts";

const sandbox = useSandbox();
// The period holds both changes of the clocks in Los Angeles (3 November, 9 March) and a year's end.
const [since, until] = ["2024-11-01", "2025-03-31"];
const { database, value, connect, begin, outcome } = useCast(`
  select test.cast();
  update app_public.providers set time_zone = 'America/Los_Angeles';
  select test.add_person(h, 'guest', 'cora') from unnest('{old, hid, min, era, wes, now}'::text[]) h;
  do $$ declare v record; v_id uuid; begin
    for v in select * from (values
      ('gia', '2024-10-20', '2024-12-31'), ('gia', '2024-12-31', '2025-03-09'), ('gus', '2025-03-31', '2025-04-01'),
      ('old', '2024-09-01', '2024-10-31'), ('hid', '2024-12-01', '2025-01-15'), ('min', '2025-01-01', '2025-02-01'),
      ('era', '2024-12-02', '2025-01-16'), ('wes', '2024-10-01', '2024-11-01'), ('wes', '2024-11-03', '2025-01-02'),
      ('now', '2025-04-01', null)) s (guest, first_day, last_day)
    loop
      insert into app_public.matches (provider_id, guest_id, host_id, status)
      values (test.provider(), test.id(v.guest), test.id('hana'), 'ended') returning id into v_id;
      insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on)
      values (test.provider(), v_id, v.first_day::date, '2026-01-01', v.last_day::date);
    end loop;
  end $$`);
const env = () => ({ DATABASE_URL: database.ownerUrl, GATEWAY_DATABASE_URL: database.gatewayUrl });
const command = (line) => sandbox.run(line.split(" "), { env: env() });
const period = `--provider north --since ${since} --until ${until}`;

/** Runs a statement through the gateway's login. */
async function as(handle, text, values = []) {
  const client = await begin(await connect(), handle);
  try {
    const { rows } = await client.query(text, values);
    await client.query("commit");
    return rows;
  } finally {
    await client.end();
  }
}
const act = (action, guest = null, admin = "ada") =>
  as(admin, "select app_public.run_extension_action('hmis', $1, test.id($2))", [action, guest]);
const settle = (changes = {}, admin = "ada") =>
  as(admin, "select app_public.save_extension_settings('hmis', $1)", [
    { ...hmisSettings, ...changes },
  ]);
const FILES = "select * from app_hidden.extension_files('hmis', $1, $2, $3)";
const download = async (options = [], admin = "ada") =>
  Object.fromEntries(
    (await as(admin, FILES, [since, until, options])).map((r) => [r.file_name, r.content]),
  );
const STATUS = "select to_jsonb(app_public.extension_download('hmis', $1, $2)) as page";
const status = async (admin = "ada") => (await as(admin, STATUS, [since, until]))[0].page;
async function noteOn(guest) {
  const id = await value("select test.id($1)", [guest]);
  return (await status()).notes.find(({ person_id }) => person_id === id)?.text;
}
async function fill(action, guest, answers, by = guest) {
  await act(action, guest);
  const task = await value(
    "select id from app_public.tasks where person_id = test.id($1) and form_code like 'hmis-%' and status <> 'complete'",
    [guest],
  );
  const signature = { agreed: true, name: await value("select test.name($1)", [guest]) };
  await as(by, "select app_public.save_form_response($1, $2)", [
    task,
    { ...answers, ...(action === "ask_entry" && { signature }) },
  ]);
  const [{ problems }] = await as(
    by,
    "select problems::text from app_public.submit_form_response($1)",
    [task],
  );
  expect(problems).toBe("{}");
}
const named = (first_name, last_name, birth_date, more = {}) => ({
  ...{ sharing: "named", name_quality: "1", first_name, last_name, birth_quality: "1", birth_date },
  ...more,
});
/** One line for each enrollment, of the columns named, from all three files. */
function lines(files, columns) {
  const { Client, Enrollment, Exit } = tablesOf(files);
  return Enrollment.map((row) => {
    const whole = {
      ...Client.find(({ PersonalID }) => PersonalID === row.PersonalID),
      ...Exit.find(({ EnrollmentID }) => EnrollmentID === row.EnrollmentID),
      ...row,
    };
    return columns
      .split(" ")
      .map((name) => whole[name] || "-")
      .join(" ");
  }).sort();
}

test("it is off until it is added, and passes the checks that other extensions get", async () => {
  expectOneLine(await command(`hmis export a.zip ${period}`), /"hosthome extension add hmis"/);
  expect(await value("select to_regnamespace('ext_hmis')")).toBeNull();
  expect(await outcome(status())).toBe("NOT_FOUND");
  const { jobs, hasPreset } = readBundled("hmis");
  expect([jobs, hasPreset]).toEqual([[], false]);

  const extensions = [{ ...readBundled("hmis"), isBundled: false }];
  await withClient(database.ownerUrl, (client) => applySql(client, { extensions }));
  expect(await command("extension add hmis")).toMatchObject({ status: 0, stderr: "" });
  // Applying it again would drop every function under a running server.
  expect(await withClient(database.ownerUrl, (client) => applySql(client))).toBe(false);
  expect(await value("select array(select app_private.extension_risks())")).toEqual([]);
  expectOneLine(await command(`hmis export a.zip ${period}`), /^hosthome: Fill in the settings/);
}, 300_000);

test("each choice on the forms is a code that its column takes", async () => {
  const codes = await value("select ext_hmis.codes()");
  const columns = {
    name_quality: "Client.NameDataQuality",
    birth_quality: "Client.DOBDataQuality",
    ssn_quality: "Client.SSNDataQuality",
    sex: "Client.Sex",
    veteran: "Client.VeteranStatus",
    member_relationship: "Enrollment.RelationshipToHoH",
    living_situation: "Enrollment.LivingSituation",
    subsidy: "Enrollment.RentalSubsidyType",
    length_of_stay: "Enrollment.LengthOfStay",
    times_homeless: "Enrollment.TimesHomelessPastThreeYears",
    months_homeless: "Enrollment.MonthsHomelessPastThreeYears",
    destination: "Exit.Destination",
    destination_subsidy: "Exit.DestinationSubsidyType",
  };
  for (const [ref, column] of Object.entries(columns)) {
    expect(codesOf(...column.split("."))).toEqual(expect.arrayContaining(codes[ref]));
  }
});

test("settings are judged by their form, and with nothing asked everyone is 99 and has no name", async () => {
  for (const bad of [
    { coc_code: "500" },
    { project_type: "2" },
    { funder: "46" },
    { colour: "red" },
  ]) {
    expect(await outcome(settle(bad))).toBe("INVALID_INPUT");
  }
  await settle({ serves_victims: true });
  await expect(download()).rejects.toThrow(/victim service provider/);
  await settle();
  const files = await download();
  expect(faultsOf(files)).toEqual([]);
  // gia's two stays are one. gus enters on the last day and leaves after it, and wes first leaves on the first.
  // old left a day too early, and now came a day too late.
  expect(
    lines(files, "EntryDate ExitDate Destination FirstName NameDataQuality Sex LivingSituation"),
  ).toEqual([
    "2024-10-01 2024-11-01 99 - 99 99 99",
    "2024-10-20 2025-03-09 99 - 99 99 99",
    "2024-11-03 2025-01-02 99 - 99 99 99",
    "2024-12-01 2025-01-15 99 - 99 99 99",
    "2024-12-02 2025-01-16 99 - 99 99 99",
    "2025-01-01 2025-02-01 99 - 99 99 99",
    "2025-03-31 - - - 99 99 99",
  ]);
  expect(await noteOn("gia")).toBe("Counted with no name: has not answered the entry form.");
});

test("answers become HUD's columns, for those who consent", async () => {
  expect(await outcome(act("ask_entry", "gia"))).toBe("CONFLICT");
  await act("publish");
  await act("publish");
  await act("ask_all");
  await act("ask_all");
  expect(
    await value("select array_agg(person_id) = array[test.id('now')] from ext_hmis.asked_forms"),
  ).toBe(true);

  await fill("ask_entry", "gia", {
    ...named('=Giá "<G>"', "Ashcraft", "2003-02-01", { ssn_quality: "1", ssn: "123-45-6789" }),
    ...{ sex: "0", race: ["Asian", "White"], veteran: "0", disabled: "9" },
    ...{ living_situation: "207", length_of_stay: "3", street_before: true },
    ...{ homeless_since: "2024-06-01", times_homeless: "2", months_homeless: "104" },
    members: [
      {
        ...{ member_relationship: "2", member_agrees: true, member_name_quality: "2" },
        ...{ member_first_name: "Tymczak", member_ssn_quality: "2", member_ssn_end: "0042" },
      },
      { member_relationship: "3", member_agrees: false },
    ],
  });
  await fill(
    "ask_exit",
    "gia",
    { destination: "435", destination_subsidy: "438", left_together: true },
    "cora",
  );
  const couch = { living_situation: "336", length_of_stay: "2", times_homeless: "1", race: ["8"] };
  await fill("ask_entry", "wes", named("Wes", "Pfister", "2001-01-01", couch));
  await fill(
    "ask_entry",
    "min",
    named("Min", "Young", await value("select (test.today() - 6000)::text")),
  );
  await fill("ask_entry", "era", named("Era", "Gone", "2001-01-01"));
  await fill("ask_entry", "hid", { sharing: "none" });
  await fill("ask_entry", "gus", { sharing: "anonymous" });
  await as("ada", "select app_public.erase_person(test.id('era'), 'era@example.org')");

  const files = await download();
  expect(faultsOf(files)).toEqual([]);
  expect(
    lines(
      files,
      "EntryDate RelationshipToHoH FirstName DOB SSN Asian RaceNone DisablingCondition Destination DestinationSubsidyType",
    ),
  ).toEqual([
    "2024-10-01 1 Wes 2001-01-01 - 0 8 99 99 -",
    '2024-10-20 1 Giá "G" 2003-02-01 123456789 1 - 9 435 438',
    "2024-10-20 2 Tymczak - xxxxx0042 0 99 99 435 438",
    "2024-10-20 3 - - - 0 99 99 99 -",
    "2024-11-03 1 Wes 2001-01-01 - 0 8 99 99 -",
    "2025-01-01 1 - - - 0 99 99 99 -",
    "2025-03-31 1 - - - 0 99 99 - -",
  ]);
  // Under 90 days in jail is short, so the time before counts. A week with a friend is not. wes was asked about
  // the second entry only.
  expect(
    lines(
      files,
      "LivingSituation EntryDate LOSUnderThreshold PreviousStreetESSH DateToStreetESSH TimesHomelessPastThreeYears",
    ).slice(0, 3),
  ).toEqual(["207 2024-10-20 1 1 2024-06-01 2", "336 2024-11-03 0 - - -", "99 2024-10-01 - - - -"]);
  expect(await status()).toMatchObject({
    summary:
      "Clients: 6, of whom with no name: 3. Enrollments: 7. Exits: 6. Guests left out: 2. Clients are not guests housed: household members count, and a guest with no name counts once for each entry.",
    notes: expect.arrayContaining([
      expect.objectContaining({ name: null, text: "Erased guests, who are left out: 1." }),
    ]),
  });
  expect(await Promise.all(["hid", "gus", "min", "gia", "wes"].map(noteOn))).toEqual([
    "Left out: chose to share nothing.",
    "Counted with no name: did not consent to more.",
    expect.stringMatching(/^Counted with no name: was under 18/),
    expect.stringMatching(/has not consented.* Missing: details of someone in their household\.$/),
    expect.stringMatching(/Missing: destination, disabling condition, .*social security number/),
  ]);
});

test("an answer that is marked for reports only is not exported, but the choice of what to share counts", async () => {
  const mark = (on) =>
    database.owner.query(
      "update app_private.form_questions set report_only = $1 where ref in ('sex', 'member_sex', 'sharing')",
      [on],
    );
  const before = await download();
  await mark(true);
  const after = await download().finally(() => mark(false));
  expect(new Set(lines(before, "Sex")).size).toBeGreaterThan(1);
  expect(new Set(lines(after, "Sex"))).toEqual(new Set(["99"]));
  expect(lines(after, "FirstName")).toEqual(lines(before, "FirstName"));
});

test("ids stay the same, and hashing leaves no name or number", async () => {
  const [plain, hashed] = [await download(), await download(["hashed"])];
  expect(faultsOf(hashed)).toEqual([]);
  const ids = "EnrollmentID PersonalID HouseholdID ExitID ProjectID DOB";
  expect(lines(hashed, ids)).toEqual(lines(plain, ids));
  expect(tablesOf(hashed).Export[0].ExportID).not.toBe(tablesOf(plain).Export[0].ExportID);
  const sha = (text) => hash("sha256", text);
  expect([...new Set(lines(hashed, "FirstName LastName SSN"))]).toEqual(
    [
      "- - -",
      `${sha("G200")} ${sha("A261")} 6789${sha("123456789")}`,
      `${sha("T522")} - 0042${sha("xxxxx0042")}`,
      `${sha("W200")} ${sha("P236")} -`,
    ].sort(),
  );
  expect(
    await value("select array(select ext_hmis.soundex(n) from unnest($1::text[]) n)", [
      ["Honeyman", "Ñúñez", "O'Hara", "Lee", "李"],
    ]),
  ).toEqual(["H555", "N520", "O600", "L000", null]);
});

test("the structural check notices a broken file", async () => {
  const files = await download();
  const broken = (name, from, to) => faultsOf({ ...files, [name]: files[name].replace(from, to) });
  expect(broken("Exit.csv", ",435,438", ",336,438")).toEqual([
    "Exit.Destination barred",
    "Exit.DestinationSubsidyType dependent",
  ]);
  expect(broken("Enrollment.csv", '",3,"XX', '",1,"XX')).toEqual(["heads"]);
  expect(broken("Client.csv", /\n"\w/, '\n"z')).toContain("Enrollment.PersonalID key");
  expect(broken("Services.csv", "ServicesID", "ServiceID")).toEqual(["Services header"]);
});

test("an admin confirms a minor's consent, and can share less than a guest chose but never more", async () => {
  const before = lines(await download(), "FirstName PersonalID EnrollmentID HouseholdID");
  for (const [action, guest] of [
    ["confirmed", "gus"],
    ["withdrawn", "hid"],
    ["confirmed", "hid"],
    ["left_out", "hana"],
    ["left_out", null],
  ]) {
    expect(await outcome(act(action, guest))).toBe("CONFLICT");
  }
  await act("confirmed", "min");
  await act("withdrawn", "gia");
  await act("left_out", "wes");
  const files = await download();
  expect(faultsOf(files)).toEqual([]);
  expect(lines(files, "EntryDate FirstName Destination")).toEqual([
    "2024-10-20 - 99",
    "2025-01-01 Min 99",
    "2025-03-31 - -",
  ]);
  for (const id of before.find((line) => line.startsWith("Giá")).match(/\w{32}/g)) {
    expect(JSON.stringify(files)).not.toContain(id);
  }
  expect(await noteOn("gia")).toBe("Counted with no name: consent is withdrawn.");
  const [{ data }] = await as(
    "gia",
    "select app_hidden.readable_extension_data(test.id('gia')) as data",
  );
  expect(data["ext_hmis.hmis_decisions"]).toMatchObject([{ kind: "withdrawn" }]);
  expect(await as("carl", "select from ext_hmis.hmis_decisions")).toEqual([]);

  await fill("ask_entry", "gia", named("Gia", "Again", "2003-02-01"));
  expect(lines(await download(), "LastName")).toContain("Again");

  // A form that arrives after an admin has left someone out does not put them back.
  await act("left_out", "gia");
  await fill("ask_entry", "gia", named("Gia", "Again", "2003-02-01"));
  expect(await noteOn("gia")).toBe("Left out by an admin.");
  await act("withdrawn", "gia");
  await fill("ask_entry", "gia", named("Gia", "Again", "2003-02-01"));
  expect(lines(await download(), "LastName")).toContain("Again");
});

test("entry on acceptance goes by the provider's clock, and a shelter has beds", async () => {
  // 07:30 UTC is 23:30 of the day before in winter, and 00:30 once the clocks have gone forward.
  await value(`update app_public.enrollments e set created_at = v.at::timestamptz
    from (values ('gus', '2025-03-10 07:30Z'), ('min', '2025-01-01 07:30Z'), ('now', '2024-11-04 07:30Z')) v (who, at)
    where e.person_id = test.id(v.who) and e.purpose = 'main'`);
  await settle({
    ...{ entry_event: "accepted", project_type: "0", housing_type: "3", household_type: "1" },
    ...{ beds: 10, units: 8, youth_beds: 7, beds_start: since, availability: "1", bed_type: "3" },
    ...{
      funder: "46",
      other_funder: "A {made-up} fund",
      access_point: true,
      access_services: ["crisis"],
    },
  });
  const files = await download();
  expect(faultsOf(files)).toEqual([]);
  expect(lines(files, "EntryDate ExitDate FirstName TimesHomelessPastThreeYears")).toEqual([
    "2024-10-20 2025-03-09 Gia 99",
    "2024-11-03 - - 99",
    "2024-12-31 - Min 99",
    "2025-03-10 - - 99",
  ]);
  expect(tablesOf(files).Inventory).toMatchObject([
    { BedInventory: "10", YouthBedInventory: "7", OtherBedInventory: "3" },
  ]);
  await settle();
});

test("only the provider's admins get it, and each download is in the log of those in it", async () => {
  for (const who of ["cora", "gia", "hana"]) {
    for (const call of [
      () => status(who),
      () => download([], who),
      () => settle({}, who),
      () => act("publish", null, who),
    ]) {
      expect(await outcome(call())).toBe("FORBIDDEN");
    }
  }
  await settle({}, "sam");
  expect(await status("sam")).toMatchObject({
    notes: [],
    obstacle: "There is nobody to export for this period.",
  });
  expect(await outcome(act("left_out", "gia", "sam"))).toBe("NOT_FOUND");

  const logged = async () => {
    const log = "select count(*)::integer from app_public.access_log(test.id($1))";
    return Promise.all(
      ["gia", "gus", "hid"].map(async (who) => (await as("ada", log, [who]))[0].count),
    );
  };
  const before = await logged();
  const { url } = await sandbox.start([], { env: env() });
  const token = (who) => value("select test.token($1)", [who]);
  const get = (bearer, rest = `since=${since}&until=${until}`) =>
    fetch(`${url}/exports/extension/hmis.zip?${rest}`, {
      headers: { authorization: `Bearer ${bearer}` },
    });
  const ada = await token("ada");
  const made = await createClient(url, ada).mutate(
    "createApiToken",
    { name: "Reader", access: "READ_ONLY" },
    "apiToken { token }",
  );
  const refused = [
    get("nobody"),
    get(await token("cora")),
    get(made.apiToken.token),
    get(ada, `since=${until}&until=${since}`),
    get(ada, `since=soon&until=${until}`),
    get(ada, `since=${since}&until=${until}&option=hashd`),
    get(ada, `since=${since}&until=${until}&hashed=true`),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([
    401, 403, 403, 400, 400, 400, 400,
  ]);
  expect(faultsOf(await unzip(Buffer.from(await (await get(ada)).arrayBuffer())))).toEqual([]);

  const file = join(sandbox.folder, "a.zip");
  expectOneLine(
    await command("hmis export a.zip --provider north --since 2025-02-30 --until 2025-03-01"),
    /real days/,
  );
  expect(existsSync(file)).toBe(false);
  expect((await command(`hmis export a.zip ${period} --hashed`)).stdout).toMatch(
    /Left out: chose[^]*Wrote a.zip. Clients: 3/,
  );
  expect(tablesOf(await unzip(readFileSync(file))).Export[0].HashStatus).toBe("4");
  expect(statSync(file).mode & 0o077).toBe(0);
  expectOneLine(await command(`hmis export a.zip ${period}`), /exists already/);
  expect(await logged()).toEqual([before[0] + 2, before[1] + 2, before[2]]);
}, 300_000);

test("an admin from whom a blind review hides a guest neither sees nor downloads them", async () => {
  await database.owner
    .query(`select test.add_applicant('ivy', '[{"title": "Screening", "blind": true, "reviewers": ["ada@example.org"]}]');
    update app_public.enrollments set created_at = '2025-02-01' where person_id = test.id('ivy')`);
  await settle({ entry_event: "accepted" });
  const isIn =
    "select test.id('ivy') in (select person_id from ext_hmis.client_rows(test.provider(), $1, $2))";
  expect(await value(isIn, [since, until])).toBe(true);
  expect(await noteOn("ivy")).toBeUndefined();
  await expect(download()).rejects.toThrow(/blind review/);
});
