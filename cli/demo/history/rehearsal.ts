// One home's story, played once through the API's own functions and then undone. The history is copies of it.
import { randomBytes } from "node:crypto";
import type pg from "pg";
import { join, type Actor, type Person } from "../actor.ts";
import { emailOf } from "../cast.ts";
import { agree, inDays } from "../matching.ts";
import * as step from "../steps.ts";
import { BEFORE, makeRecorder, type Take } from "./recorder.ts";

export type Model = "host" | "first" | "second";

/** What is replaced in each copy, so none of it may occur in other words. */
export const models: Record<Model, { name: string; phone: string }> = {
  host: { name: "Hostgiven Hostfamily", phone: "+13035550197" },
  first: { name: "Firstgiven Firstfamily", phone: "+13035550198" },
  second: { name: "Secondgiven Secondfamily", phone: "+13035550199" },
};

/** The tasks that each role comes to once their application is submitted, at which they may also leave. */
export const stops = {
  host: ["references", "background_check", "interview", "inspection", "training", "match"],
  guest: ["interview", "training", "match"],
};

/** Who has each of the home's stays. The third is a return. */
export const stayers: Model[] = ["first", "second", "first"];

/** The rows after each step, by its name, such as "first training" or "stay 0 ended". */
export type Takes = Map<string, Take>;

export async function rehearse(
  owner: pg.ClientBase,
  coordinator: Actor,
  admin: Actor,
): Promise<Takes> {
  await owner.query("savepoint rehearsal");
  const record = await makeRecorder(owner);
  const takes: Takes = new Map();
  let latest = await record(BEFORE, new Map());
  async function mark(name: string): Promise<void> {
    takes.set(name, (latest = await record(name, latest)));
  }
  /** Records another ending, and goes on as if it had not happened. */
  async function branch(name: string, ending: () => Promise<unknown>): Promise<void> {
    await owner.query("savepoint branch");
    await ending();
    takes.set(name, await record(name, latest));
    await owner.query("rollback to savepoint branch; release savepoint branch");
  }

  async function onboard(model: Model): Promise<step.Scene> {
    const { name, phone } = models[model];
    const role = model === "host" ? "host" : "guest";
    const invited = await coordinator.call("invite", { email: emailOf(name), name, role });
    const person = await join(owner, invited as Person, randomBytes(8).toString("hex"));
    const answers = { phone };
    const scene = { person, coordinator, admin, answers, others: new Map(), owner };
    const { id: enrollment_id } = await person.call("current_enrollment");
    async function arrive(stop: string): Promise<void> {
      await mark(`${model} ${stop}`);
      if (model === "second" || stop === "submitted") return;
      await branch(`${model} left at ${stop}`, () =>
        person.call("withdraw_enrollment", { enrollment_id, reason: "Plans changed (made up)." }),
      );
    }

    await arrive("joined");
    await step.reach("apply")(scene);
    const response_id = await step.submitForm(scene);
    await arrive("submitted");
    const decide = (decision: string, comment?: string) =>
      coordinator.call("review_form_response", { response_id, decision, comment });
    if (model === "first") {
      await branch("first left at submitted", () =>
        decide("decline", "Another programme suits better (made up)."),
      );
    }
    await decide("approve");
    for (const stop of stops[role]) {
      await step.reach(stop)(scene);
      await arrive(stop);
    }
    return scene;
  }

  const host = (await onboard("host")).person;
  const guests = new Map<Model, step.Scene>();
  for (const [n, model] of stayers.entries()) {
    const returning = guests.get(model);
    if (returning) {
      await coordinator.call("restart_matching", { person_id: returning.person.id });
      await mark("first returned");
    }
    const scene = returning ?? (await onboard(model));
    guests.set(model, scene);
    const proposal = { guest_id: scene.person.id, host_id: host.id };
    const match_id: string = (await coordinator.call("propose_match", proposal)).id;
    for (const side of [scene.person, host]) await side.call("accept_match", { match_id });
    await mark(`stay ${n} matched`);
    await agree(scene, host, { match_id, starts_on: inDays(-1), planned_end_on: inDays(210) });
    await coordinator.call("start_stay", { match_id });
    await mark(`stay ${n} started`);
    const exit = { match_id, reason: "completed", destination: "own_housing" };
    await coordinator.call("end_stay", exit);
    await mark(`stay ${n} ended`);
    await branch(`host left after ${n}`, () =>
      coordinator.call("deactivate_person", { person_id: host.id, reason: "Moved (made up)." }),
    );
  }
  await owner.query("rollback to savepoint rehearsal; release savepoint rehearsal");
  return takes;
}
