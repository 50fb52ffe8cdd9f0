import { randomBytes } from "node:crypto";
import type pg from "pg";
import { createProvider } from "../provider.ts";
import { join, type Actor, type Person } from "./actor.ts";
import { seedAssistedGuest } from "./assistance.ts";
import { adminName, cast, coordinatorName, emailOf } from "./cast.ts";
import { openFrontDoor } from "./front-door.ts";
import { seedLook } from "./look.ts";
import { addHistory } from "./history/history.ts";
import { rehearse } from "./history/rehearsal.ts";
import { seedHmis } from "./hmis.ts";
import { seedPhotos } from "./photos.ts";
import { seedIncident } from "./incidents.ts";
import { seedContacts } from "./contacts.ts";
import { seedDeskGuests } from "./desk.ts";

export interface SignIn {
  role: string;
  /** Or their username. */
  email: string;
  password: string;
  stage: string;
}

export interface Demo {
  providerId: string;
  signIns: SignIn[];
}

/** Plays the cast's stories through the API's own functions, in the caller's transaction. */
export async function seedDemo(client: pg.ClientBase, { withHistory = false } = {}): Promise<Demo> {
  const signIns: SignIn[] = [];
  const actors = new Map<string, Actor>();
  async function enter(person: pg.QueryResultRow, stage: string): Promise<Actor> {
    const password = randomBytes(8).toString("hex");
    signIns.push({ role: person.role, email: person.email, password, stage });
    const actor = await join(client, person as Person, password);
    actors.set(actor.name, actor);
    return actor;
  }
  const invite = (by: Actor, name: string, role: string, language?: string) =>
    by.call("invite", { email: emailOf(name), name, role, language });

  const provider = await createProvider(client, {
    slug: "demo",
    name: "Demo Host Homes (made up)",
    adminEmail: emailOf(adminName),
    adminName,
    country: "US",
    language: "en",
    timeZone: "America/Los_Angeles",
  });
  const people = await client.query("select * from app_public.people where provider_id = $1", [
    provider.id,
  ]);
  const admin = await enter(people.rows[0], "runs the programme");
  await admin.call("update_provider", {
    phone: "(202) 555-0100",
    crisis_line: "(202) 555-0199 (made up)",
  });
  const coordinator = await enter(
    await invite(admin, coordinatorName, "coordinator"),
    "guides everyone below",
  );
  // While the tables are nearly empty, which makes it quick.
  const takes = withHistory && (await rehearse(client, coordinator, admin));

  for (const { role, name, stage, steps, language, answers } of cast) {
    const invited = await invite(coordinator, name, role, language);
    if (!steps) continue;
    const person = await enter(invited, stage);
    const scene = { person, coordinator, admin, answers, others: actors, owner: client };
    for (const step of steps) await step(scene);
  }
  const pictured = ["Dana Whitfield", "Ira Goldberg", "Val Okoye", "Toni Marsh"];
  await seedPhotos(
    coordinator,
    pictured.map((name) => actors.get(name)!),
  );
  await seedAssistedGuest(client, coordinator);
  const desk = { username: "sasha", password: randomBytes(8).toString("hex") };
  await seedDeskGuests(client, coordinator, desk);
  signIns.push({
    role: "guest",
    email: desk.username,
    password: desk.password,
    stage: "has no email address",
  });
  await seedIncident(client, coordinator);
  await seedContacts(client, coordinator);
  await openFrontDoor(client, admin);
  await seedLook(admin);
  await seedHmis(client, admin, actors);
  for (const actor of actors.values()) await actor.call("sign_out");
  if (takes) await addHistory(client, takes);
  return { providerId: provider.id, signIns };
}
