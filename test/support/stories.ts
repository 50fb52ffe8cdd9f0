// Takes made-up people through the programme of unvetted-program.ts, over HTTP.
import { loadExampleAnswers } from "../../cli/program.ts";

export const currentTask = async (person) => (await person.run("CurrentTask")).currentTask;

export const nameOf = async (person) =>
  (await person.run("{ currentPerson { name } }")).currentPerson.name;

export const readMatch = async (who, id, selection) =>
  (await who.run(`query ($id: UUID!) { match(id: $id) { ${selection} } }`, { id })).match;

/** Fills in and submits the person's open form. */
export async function submit(person, answers) {
  const taskId = (await currentTask(person)).id;
  await person.run("SaveFormResponse", { taskId, answers });
  return (await person.run("SubmitFormResponse", { taskId })).submitFormResponse.response;
}

/** Someone new, with every task done until the first of the type `until`. */
export async function onboard(api, coordinator, role, name, changes = {}, until = "MatchTask") {
  const person = await api.join(coordinator, role, name);
  const example = loadExampleAnswers(`${role.toLowerCase()}-application`);
  const answers = {
    ...example,
    full_name: name,
    preferred_name: name.split(" ")[0],
    signature: { agreed: true, name },
    ...changes,
  };
  for (let task; (task = await currentTask(person)).__typename !== until;) {
    if (task.__typename !== "FormTask") await coordinator.run("CompleteTask", { taskId: task.id });
    else {
      const { id } = await submit(person, answers);
      await coordinator.run("ReviewFormResponse", { responseId: id, decision: "APPROVE" });
    }
  }
  return person;
}

/** A new match, taken as far as the status. Gives its id. */
export async function matchUpTo(status, coordinator, guest, host) {
  const pair = { guestId: guest.id, hostId: host.id };
  const matchId = (await coordinator.mutate("proposeMatch", pair, "match { id }")).match.id;
  const steps = {
    CHOSEN: () => guest.mutate("acceptMatch", { matchId }),
    async ACCEPTED() {
      await host.mutate("acceptMatch", { matchId });
      await coordinator.run("CompleteTask", { taskId: (await currentTask(guest)).id });
    },
    async CONFIRMED() {
      for (const side of [guest, host]) await side.mutate("confirmMatch", { matchId });
    },
    async AGREED() {
      const dates = { matchId, startsOn: "2098-01-01", plannedEndOn: "2099-01-01" };
      await coordinator.mutate("editAgreement", dates);
      for (const signer of [guest, host, coordinator]) {
        await signer.mutate("signAgreement", { matchId, name: await nameOf(signer), revision: 2 });
      }
    },
    STAYING: () => coordinator.mutate("startStay", { matchId }),
  };
  for (const [reached, step] of Object.entries(steps)) {
    await step();
    if (reached === status) break;
  }
  return matchId;
}

/** Opens the check-ins of every stay under way. */
export const askForCheckIns = (api) =>
  api.database.owner.query("select app_private.start_due_check_ins(now() + interval '15 days')");
