import { PASSWORD, useApi } from "../support/api.ts";
import { smallForm, smallProgram, smallWorkflow } from "../support/api-program.ts";

const api = useApi();
let admin;

beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
});

async function newGuest(inviter = admin) {
  const guest = await api.join(inviter, "GUEST");
  const { id: taskId } = (await guest.run("CurrentTask")).currentTask;
  return {
    ...guest,
    taskId,
    save: async (answers, expectedRevision?) =>
      (await guest.run("SaveFormResponse", { taskId, answers, expectedRevision })).saveFormResponse
        .response,
    submit: async () =>
      (await guest.run("SubmitFormResponse", { taskId })).submitFormResponse.response,
  };
}

describe("accounts", () => {
  test("an address is one account, whatever its case or spaces", async () => {
    const invite = (email) => admin.run("Invite", { email, name: "Ann", role: "GUEST" });
    expect(await invite("Ann@Example.org")).toEqual(await invite(" ann@example.org "));
    expect(await api.mailTo("ann@example.org")).toHaveLength(1);
    const ann = await api.accept("ann@example.org");

    const { signIn } = await api.anonymous.run("SignIn", {
      email: " ann@example.org ",
      password: PASSWORD,
    });
    expect((await api.withToken(signIn.session.token).run("Me")).currentPerson.id).toBe(ann.id);
  });

  test("a wrong password or link gives a null session, not an error", async () => {
    const wrong = { email: admin.email, password: "not the password", token: "not a token" };
    expect(await api.anonymous.run("SignIn", wrong)).toEqual({ signIn: { session: null } });
    expect(await api.anonymous.run("AcceptInvitation", wrong)).toEqual({
      acceptInvitation: { session: null },
    });
  });

  test("failed sign-ins commit, so guessing is stopped", async () => {
    const guess = { email: "nobody@example.org", password: "not the password" };
    let code;
    for (let tries = 0; tries < 30 && !code; tries++)
      code = await api.anonymous.errorCode("SignIn", guess);
    expect(code).toBe("RATE_LIMITED");
  });

  test("signing out takes effect on the next request", async () => {
    const guest = await newGuest();
    expect(await guest.run("SignOut")).toEqual({ signOut: { clientMutationId: null } });
    expect(await guest.run("Me")).toEqual({ currentPerson: null });
    expect(await guest.errorCode("SubmitFormResponse", { taskId: guest.taskId })).toBe(
      "UNAUTHENTICATED",
    );
  });

  test("callers who share the pool each see only their own people", async () => {
    const other = await api.createProvider(smallProgram);
    const guest = await newGuest(other);
    const callers = Array(20).fill([other, admin, api.anonymous]).flat();
    const replies = await Promise.all(callers.map((caller) => caller.run("People")));
    replies.forEach(({ people }, index) => {
      const ids = people.nodes.map(({ id }) => id);
      if (callers[index] === other) expect(ids).toEqual([other.id, guest.id]);
      else if (callers[index] === admin) expect(ids).not.toContain(guest.id);
      else expect(people).toEqual({ totalCount: 0, nodes: [] });
    });
  });
});

describe("publishing", () => {
  test("someone half way finishes on the version they began", async () => {
    const owner = await api.createProvider(smallProgram);
    const guest = await newGuest(owner);
    await guest.save({ name: "Gus" });
    const { publishForm } = await owner.run("PublishForm", {
      definition: { ...smallForm, title: "New" },
    });
    expect(publishForm.form).toMatchObject({ code: "basics", version: 2, status: "AVAILABLE" });

    const first = await guest.submit();
    expect(first.form).toEqual({ code: "basics", version: 1 });
    await owner.run("ReviewFormResponse", { responseId: first.id, decision: "APPROVE" });
    const { cloneForm } = await owner.run("CloneForm", { taskId: guest.taskId });
    expect(cloneForm.task.status).toBe("MORE_INFORMATION_NEEDED");
    expect((await guest.run("CurrentTask")).currentTask.response).toMatchObject({
      answers: { name: "Gus" },
      form: { version: 2 },
    });
  });

  test("only an admin publishes a workflow", async () => {
    const variables = { definition: { ...smallWorkflow, role: "host" } };
    expect(await (await newGuest()).errorCode("PublishWorkflow", variables)).toBe("FORBIDDEN");
    expect((await admin.run("PublishWorkflow", variables)).publishWorkflow.workflow.version).toBe(
      1,
    );
  });

  test("a faulty definition is refused with its faults", async () => {
    const { errors } = await admin.send("PublishForm", {
      definition: { ...smallForm, colour: "red" },
    });
    expect(errors[0].extensions.code).toBe("INVALID_DEFINITION");
    expect(JSON.stringify(errors[0].extensions.faults)).toContain("colour");
  });
});

describe("responses", () => {
  test("valid values are normalised, and invalid ones kept as typed", async () => {
    const guest = await newGuest();
    const response = await guest.save({
      phone: "(213)555-0123",
      born: "2/30/2005",
      has_kids: "sí",
      count: 0,
    });
    expect(response.answers).toEqual({
      phone: "+12135550123",
      born: "2/30/2005",
      has_kids: true,
      count: 0,
    });
    expect(response.problems.map(({ path }) => path)).toEqual(["name", "born"]);
    expect(await guest.submit()).toMatchObject({ status: "DRAFT", problems: response.problems });
  });

  test("text comes back exactly, whatever it looks like", async () => {
    const answers = {
      name: "Hélène Nguyễn 🏠",
      story: "=1+1 <b>hi</b> {{name}} \\u0000 '\"\nBcc: x",
    };
    expect((await (await newGuest()).save(answers)).answers).toEqual(answers);
  });

  test("an answer that became hidden is not submitted", async () => {
    const guest = await newGuest();
    await guest.save({ name: "Gus", has_kids: true, count: 3 });
    expect((await guest.save({ has_kids: false })).visibleFields).not.toContain("count");
    expect((await guest.submit()).answers).toEqual({ name: "Gus", has_kids: false });
  });

  test("two tabs that save different fields both survive, and a stale revision clashes", async () => {
    const guest = await newGuest();
    await Promise.all([guest.save({ name: "Gus" }), guest.save({ story: "Hello" })]);
    const stale = { taskId: guest.taskId, answers: { name: "Other" }, expectedRevision: 1 };
    expect(await guest.errorCode("SaveFormResponse", stale)).toBe("CONFLICT");
    expect((await guest.save({}, 2)).answers).toEqual({ name: "Gus", story: "Hello" });
  });

  test("a repeated submit makes one submission, one event and one message", async () => {
    const owner = await api.createProvider(smallProgram);
    const guest = await newGuest(owner);
    await guest.save({ name: "Gus" });
    expect((await owner.run("FormResponses")).formResponses.totalCount).toBe(0);

    const submits = [
      ...(await Promise.all([guest.submit(), guest.submit()])),
      await guest.submit(),
    ];
    expect(new Set(submits.map(({ id }) => id)).size).toBe(1);
    expect((await owner.run("FormResponses")).formResponses).toEqual({
      totalCount: 1,
      nodes: [{ id: submits[0].id, status: "SUBMITTED", answers: { name: "Gus" } }],
    });
    const { events } = await owner.run("{ events { nodes { kind } } }");
    expect(events.nodes.filter(({ kind }) => kind === "form_submitted")).toHaveLength(1);
    const mail = await api.mailTo(owner.email);
    expect(mail.filter(({ subject }) => subject.includes("review"))).toHaveLength(1);
  });

  test("a guest who has withdrawn cannot be approved", async () => {
    const guest = await newGuest();
    await guest.save({ name: "Gus" });
    const { id: responseId } = await guest.submit();
    await guest.run(
      "mutation ($id: UUID!) { withdrawEnrollment(input: { enrollmentId: $id }) { enrollment { id } } }",
      { id: (await guest.run("Dashboard")).currentEnrollment.id },
    );
    expect(await admin.errorCode("ReviewFormResponse", { responseId, decision: "APPROVE" })).toBe(
      "INVALID_TRANSITION",
    );
  });
});
