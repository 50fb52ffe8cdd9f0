// What a guest or host and their coordinator can do next. Each step takes the open task as it is.
import type pg from "pg";
import { loadExampleAnswers } from "../program.ts";
import type { Actor } from "./actor.ts";

export interface Scene {
  person: Actor;
  coordinator: Actor;
  /** Those who came before, by name. */
  others: Map<string, Actor>;
  /** For what only the clock would do. */
  owner: pg.ClientBase;
}

export type Step = (scene: Scene) => Promise<unknown>;

/** Each has a made-up number of their own. With the example's, all would be each other's likely duplicates. */
function phoneOf({ person, others }: Scene): string {
  return `+13035550${100 + [...others.keys()].indexOf(person.name)}`;
}

function answersOf(scene: Scene, formCode: string): Record<string, unknown> {
  const { name, email } = scene.person;
  return {
    ...loadExampleAnswers(formCode),
    phone: phoneOf(scene),
    full_name: name,
    preferred_name: name.split(" ")[0],
    email,
    signature: { agreed: true, name },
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

/** Completes every task before the one with this ref. */
export function reach(ref: string): Step {
  return async (scene) => {
    for (;;) {
      const task = await scene.person.call("current_task");
      if (!task?.id || task.ref === ref) return;
      if (task.kind === "form") await beApproved(scene);
      else await scene.coordinator.call("complete_task", { task_id: task.id });
    }
  };
}

function changeEnrollment(by: "person" | "coordinator", change: string, reason: string): Step {
  return async (scene) => {
    const { id } = await scene.person.call("current_enrollment");
    await scene[by].call(change, { enrollment_id: id, reason });
  };
}

export const bePaused = changeEnrollment("coordinator", "pause_enrollment", "Away for a month.");
export const withdraw = changeEnrollment("person", "withdraw_enrollment", "I found an apartment.");
