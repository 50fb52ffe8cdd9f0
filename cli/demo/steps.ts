// What a guest or host and their coordinator can do next. Each step takes the open task as it is.
import type pg from "pg";
import { loadExampleAnswers } from "../program.ts";
import type { Actor } from "./actor.ts";
import { approveFile, fillInAsStaff, hearFromOutsiders, passCheck } from "./vetting.ts";

export interface Scene {
  person: Actor;
  coordinator: Actor;
  admin: Actor;
  /** Answers of the person's own, in place of the application's example. */
  answers?: Answers;
  /** Those who came before, by name. */
  others: Map<string, Actor>;
  /** For what only the clock would do. */
  owner: pg.ClientBase;
}

export type Answers = Record<string, unknown>;
export type Task = pg.QueryResultRow;
export type Step = (scene: Scene) => Promise<unknown>;

/** Each has a made-up number of their own. With the example's, all would be each other's likely duplicates. */
function phoneOf({ person, others }: Scene): string {
  return `+13035550${100 + [...others.keys()].indexOf(person.name)}`;
}

/** The birth date of someone who turned this age some months ago, so that the cast never grows older. */
export function bornYearsAgo(years: number): string {
  return new Date(Date.now() - (years * 365.25 + 100) * 86_400_000).toISOString().slice(0, 10);
}

/** Addresses of their own, since only so many requests a day go to one address. */
function referencesOf({ person }: Scene, examples: Answers[]): Answers[] {
  return examples.map((row) => ({
    ...row,
    reference_email:
      `${String(row.reference_name).split(" ")[0]}.knows.${person.email}`.toLowerCase(),
  }));
}

function answersOf(scene: Scene, formCode: string): Answers {
  const { name, email } = scene.person;
  const example = loadExampleAnswers(formCode);
  if (!formCode.endsWith("-application")) return example;
  return {
    ...example,
    phone: phoneOf(scene),
    full_name: name,
    preferred_name: name.split(" ")[0],
    email,
    signature: { agreed: true, name },
    ...(formCode === "guest-application"
      ? { birth_date: bornYearsAgo(21) }
      : {
          has_other_adults: false,
          household_adults: null,
          introduction:
            "I am easygoing, and so is my old dog, who likes cats. You are welcome at Sunday dinner, but never expected.",
          references: referencesOf(scene, example.references as Answers[]),
        }),
    ...scene.answers,
  };
}

export const beginForm: Step = async (scene) => {
  const { person } = scene;
  const task = await person.call("current_task");
  const answers = Object.entries(answersOf(scene, task.form_code)).slice(0, 8);
  await person.call("save_form_response", {
    task_id: task.id,
    answers: Object.fromEntries(answers),
  });
};

export async function submitForm(scene: Scene): Promise<string> {
  const { person } = scene;
  const task = await person.call("current_task");
  const answers = answersOf(scene, task.form_code);
  await person.call("save_form_response", { task_id: task.id, answers });
  const response = await person.call("submit_form_response", { task_id: task.id });
  if (response.status === "draft") {
    throw new Error(`The example of ${task.form_code} has problems: ${response.problems}`);
  }
  return response.id;
}

function submitFor(decision: string, more: object = {}): Step {
  return async (scene) => {
    const response_id = await submitForm(scene);
    await scene.coordinator.call("review_form_response", { response_id, decision, ...more });
  };
}

const beApproved = submitFor("approve");
export const beDeclined = submitFor("decline", { comment: "We have no guests for this area yet." });
export const beAskedForChanges = submitFor("request_changes", {
  comment: "Thank you! Just one thing before we meet.",
  changes: ['(phone,"Our text did not arrive. Is this number right?")'],
});

async function firstOpenTask({ person, owner }: Scene): Promise<Task | undefined> {
  const { rows } = await owner.query(
    "select * from app_public.tasks where person_id = $1 and waiting_on is not null order by position limit 1",
    [person.id],
  );
  return rows[0];
}

function complete(scene: Scene, task: Task): Promise<unknown> {
  if (task.kind === "approval") return approveFile(scene, task);
  if (task.kind === "check") return passCheck(scene, task);
  if (task.kind !== "form") return scene.coordinator.call("complete_task", { task_id: task.id });
  if (task.respondent === "staff") return fillInAsStaff(scene, task);
  if (task.respondent === "outsider") return hearFromOutsiders(scene, task);
  return task.ref === "apply" ? beApproved(scene) : submitForm(scene);
}

/** Completes every task before the one with this ref. */
export function reach(ref: string): Step {
  return async (scene) => {
    for (let task, last; (task = await firstOpenTask(scene)) && task.ref !== ref; last = task.id) {
      if (task.id === last) throw new Error(`The demo could not complete the task ${task.ref}.`);
      await complete(scene, task);
    }
  };
}

export const hearFromOne: Step = async (scene) =>
  hearFromOutsiders(scene, (await firstOpenTask(scene))!, 1);

export const askGuardian: Step = async (scene) =>
  scene.person.call("send_form_requests", { task_id: (await firstOpenTask(scene))!.id });

function changeEnrollment(by: "person" | "coordinator", change: string, reason: string): Step {
  return async (scene) => {
    const { id } = await scene.person.call("current_enrollment");
    await scene[by].call(change, { enrollment_id: id, reason });
  };
}

export const bePaused = changeEnrollment("coordinator", "pause_enrollment", "Away for a month.");
export const withdraw = changeEnrollment("person", "withdraw_enrollment", "I found an apartment.");
