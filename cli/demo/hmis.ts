import type pg from "pg";
import type { Actor } from "./actor.ts";
import { bornYearsAgo } from "./steps.ts";

/** Whether the demo is about to be seeded. Only then is the extension turned on for it. */
export async function needsDemo(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query("select to_regclass('app_public.providers') as providers");
  return !rows[0].providers || !(await client.query("select from app_public.providers")).rowCount;
}

const began = "2020-01-01";

/** Made up, like the answers below. No community has this CoC code. */
export const hmisSettings = {
  organization: "Demo Host Homes (made up)",
  serves_victims: false,
  project_name: "Host Homes",
  operating_start: began,
  project_type: "6",
  entry_event: "move_in",
  target_population: "4",
  funder: "43",
  grant_id: "MADE-UP-1",
  grant_start: began,
  coc_code: "XX-500",
  geocode: "000000",
  geography: "1",
  street: "1 Example Street",
  city: "Los Angeles",
  state: "CA",
  zip: "90001",
  is_continuum: true,
  participation: "1",
  participation_start: began,
  access_point: false,
  receives_referrals: true,
  coordinated_start: began,
};

const consenting = (name: string) => ({
  sharing: "named",
  name_quality: "1",
  first_name: name.split(" ")[0],
  last_name: name.split(" ")[1],
  birth_quality: "1",
  birth_date: bornYearsAgo(21),
  ssn_quality: "9",
  sex: "0",
  race: ["Asian", "HispanicLatinao"],
  veteran: "0",
  disabled: "0",
  living_situation: "336",
  length_of_stay: "3",
});

const child = {
  member_relationship: "2",
  member_agrees: true,
  member_name_quality: "1",
  member_first_name: "Wren",
  member_last_name: "Park",
  member_birth_quality: "1",
  member_birth_date: bornYearsAgo(2),
};

/** A guest who has left, one who stays with a child, and one who shares nothing. */
export async function seedHmis(
  client: pg.ClientBase,
  admin: Actor,
  actors: Map<string, Actor>,
): Promise<void> {
  const { rows } = await client.query("select to_regclass('ext_hmis.asked_forms') as installed");
  if (!rows[0].installed) return;
  const name = "hmis";
  await admin.call("save_extension_settings", { name, answers: hmisSettings });
  await admin.call("run_extension_action", { name, action: "publish" });

  async function fill(action: string, guest: Actor, by: Actor, answers: object): Promise<void> {
    await admin.call("run_extension_action", { name, action, person_id: guest.id });
    const open = await client.query(
      "select id from app_public.tasks where person_id = $1 and form_code like 'hmis-%' and status <> 'complete'",
      [guest.id],
    );
    const task_id: string = open.rows[0].id;
    await by.call("save_form_response", { task_id, answers });
    await by.call("submit_form_response", { task_id });
  }
  const entries = {
    "Ari Mendez": consenting("Ari Mendez"),
    "Eden Park": { ...consenting("Eden Park"), members: [child] },
    "Rowan Diaz": { sharing: "none" },
  };
  for (const [who, answers] of Object.entries(entries)) {
    const guest = actors.get(who)!;
    await fill("ask_entry", guest, guest, { ...answers, signature: { agreed: true, name: who } });
  }
  await fill("ask_exit", actors.get("Ari Mendez")!, admin, { destination: "410" });
  // The child's details are incomplete, so the form is asked for again.
  const person_id = actors.get("Eden Park")!.id;
  await admin.call("run_extension_action", { name, action: "ask_entry", person_id });
}
