import { loadExampleAnswers } from "../../cli/program.ts";
import { useApi } from "../support/api.ts";

const api = useApi();
let admin, coordinator;

beforeAll(async () => {
  admin = await api.createProvider();
  coordinator = await api.join(admin, "COORDINATOR", "Cora Example");
});

const currentTask = async (person) => (await person.run("CurrentTask")).currentTask;
const subjects = async (person) => (await api.mailTo(person.email)).map(({ subject }) => subject);
// A receipt goes when its PDF is ready, which can be after later mail.
const lastMail = async (person) =>
  (await api.mailTo(person.email)).findLast(
    ({ subject }) => !subject.startsWith("We received your form"),
  );

async function statuses(person) {
  const [group] = (await person.run("Dashboard")).currentEnrollment.taskGroups;
  return { group: group.status, tasks: group.tasks.map(({ status }) => status) };
}

async function submit(person, answers) {
  const { id: taskId } = await currentTask(person);
  const saved = await person.run("SaveFormResponse", { taskId, answers });
  expect(saved.saveFormResponse.response.problems).toEqual([]);
  const { response } = (await person.run("SubmitFormResponse", { taskId })).submitFormResponse;
  expect(response.status).toBe("SUBMITTED");
  return response;
}

async function review(responseId, decision, more = {}) {
  const data = await coordinator.run("ReviewFormResponse", { responseId, decision, ...more });
  return data.reviewFormResponse.task;
}

async function completeOpenTask(person, type) {
  const task = await currentTask(person);
  expect(task.__typename).toBe(type);
  expect(await person.errorCode("CompleteTask", { taskId: task.id })).toBe("FORBIDDEN");
  const { completeTask } = await coordinator.run("CompleteTask", { taskId: task.id });
  expect(completeTask.task.status).toBe("COMPLETE");
}

/** Submits, is asked to change the first answer, signs again and is approved. */
async function applyWithChanges(person, formCode) {
  const answers = loadExampleAnswers(formCode);
  const [path] = Object.keys(answers);
  const { title } = (await person.run("{ currentTask { title } }")).currentTask;
  const first = await submit(person, answers);
  expect(await currentTask(person)).toMatchObject({ status: "IN_PROGRESS", waitingOn: "STAFF" });
  expect((await lastMail(coordinator)).subject).toBe(`A form is ready for review: ${title}`);

  const changes = [{ path, comment: "Please check the spelling." }];
  expect(await review(first.id, "REQUEST_CHANGES", { changes })).toMatchObject({
    status: "MORE_INFORMATION_NEEDED",
    waitingOn: "PARTICIPANT",
  });
  expect((await lastMail(person)).subject).toBe(`We need a little more from you: ${title}`);
  const { currentTask: reopened } = await person.run(`{ currentTask { ... on FormTask {
    responses { status }
    response { answers problems { path code } changeRequests { path comment: text } } } } }`);
  expect(reopened.responses).toEqual([{ status: "DRAFT" }, { status: "SUBMITTED" }]);
  expect(reopened.response.changeRequests).toEqual(changes);
  expect(reopened.response.answers[path]).toBe(answers[path]);
  expect(reopened.response.problems).toEqual([{ path: "signature", code: "REQUIRED" }]);

  const second = await submit(person, {
    [path]: "Zebedee Corrected",
    signature: answers.signature,
  });
  expect((await review(second.id, "APPROVE")).status).toBe("COMPLETE");

  const stored = await coordinator.run(
    `query ($id: UUID!) { formResponse(id: $id) { answers signatures { signer { id } } reviews { decision } } }`,
    { id: first.id },
  );
  const { gender, race_ethnicity, ...forStaff } = first.answers;
  expect([gender, race_ethnicity]).toEqual([expect.any(String), expect.any(Array)]);
  expect(stored.formResponse).toEqual({
    answers: forStaff,
    signatures: [{ signer: { id: person.id } }],
    reviews: [{ decision: "REQUEST_CHANGES" }],
  });
}

test("a guest goes from invitation to the end of onboarding", async () => {
  const guest = await api.join(coordinator, "GUEST", "Gus Example");
  const [invitation] = await api.mailTo(guest.email);
  expect(invitation.subject).toBe("Your invitation from Made-up Homes");
  expect(invitation.text).toContain(`${api.url}/accept-invitation#token=`);
  expect((await guest.run("Me")).currentPerson).toMatchObject({
    role: "GUEST",
    coordinator: { name: "Cora Example", email: coordinator.email },
  });
  expect(await statuses(guest)).toEqual({ group: "START", tasks: ["START", "LOCKED", "LOCKED"] });
  expect(await currentTask(guest)).toMatchObject({
    __typename: "FormTask",
    form: { code: "guest-application", version: 1 },
    response: null,
  });

  await applyWithChanges(guest, "guest-application");
  expect((await statuses(guest)).tasks).toEqual(["COMPLETE", "START", "LOCKED"]);
  await completeOpenTask(guest, "MeetingTask");
  await api.settle(); // Mails that are queued together arrive in any order.
  await completeOpenTask(guest, "TrainingTask");

  expect(await statuses(guest)).toEqual({ group: "COMPLETE", tasks: Array(3).fill("COMPLETE") });
  expect((await currentTask(guest)).__typename).toBe("MatchTask");
  expect((await lastMail(guest)).text).toContain("Choose a host");
});

test("a host goes from invitation to the end of onboarding", async () => {
  const host = await api.join(coordinator, "HOST", "Hal Example");
  const { tasks } = (await host.run("Dashboard")).currentEnrollment.taskGroups[0];
  const early = { taskId: tasks[1].id, answers: {} };
  expect(await host.errorCode("SaveFormResponse", early)).toBe("TASK_LOCKED");

  await completeOpenTask(host, "MeetingTask");
  expect((await lastMail(host)).text).toContain(`${api.url}/tasks/${tasks[1].id}`);
  await applyWithChanges(host, "host-application");
  for (const type of ["CheckTask", "MeetingTask", "CheckTask", "TrainingTask"]) {
    await completeOpenTask(host, type);
  }

  expect(await statuses(host)).toEqual({ group: "COMPLETE", tasks: Array(6).fill("COMPLETE") });
  expect(await currentTask(host)).toMatchObject({
    __typename: "MatchTask",
    waitingOn: "OTHER_PARTY",
  });
  expect(await subjects(host)).toContainEqual(expect.stringMatching(/^A step is complete: \w/));
});

test("neither mail nor the log held an answer on the way", async () => {
  await api.settle();
  const written = JSON.stringify([api.smtp.received.map(({ text }) => text), api.logs]);
  expect(written).toContain("is ready for review");
  expect(written).not.toMatch(/Zebedee|check the spelling/);
});
