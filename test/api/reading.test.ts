import { jest } from "@jest/globals";
import { PASSWORD, useApi } from "../support/api.ts";
import { smallProgram } from "../support/api-program.ts";
import { spyOnConsoleErrors, spyOnQueries } from "../support/spies.ts";

const api = useApi();
let admin, guest;

beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  guest = await api.join(admin, "GUEST");
  await api.database.owner.query(
    `insert into app_public.people (provider_id, role, name, email, language, coordinator_id, created_at)
     select provider_id, 'guest', 'Extra ' || n, n || '@example.org', 'en', id, now() + n * interval '1 second'
     from app_public.people, generate_series(1, 248) n where id = $1`,
    [admin.id],
  );
});

afterEach(() => jest.restoreAllMocks());

describe("ids", () => {
  const PERSON = "query ($id: UUID!) { person(id: $id) { id } }";

  test("an argument takes a UUID or a nodeId, as a variable or in the query", async () => {
    const { id, nodeId } = (await guest.run("Me")).currentPerson;
    expect(await admin.run(PERSON, { id })).toEqual({ person: { id } });
    expect(await admin.run(PERSON, { id: nodeId })).toEqual({ person: { id } });
    expect(await admin.run(`{ people(condition: { id: "${nodeId}" }) { nodes { id } } }`)).toEqual({
      people: { nodes: [{ id }] },
    });
  });

  test("a task is found by either id, and a mutation takes either", async () => {
    const { id, nodeId } = (await guest.run("{ currentTask { id nodeId } }")).currentTask;
    const found = await guest.run(
      `{ task(id: "${id}") { __typename title } node(nodeId: "${nodeId}") { ... on Task { id } } }`,
    );
    expect(found).toEqual({ task: { __typename: "FormTask", title: "Apply" }, node: { id } });
    expect(
      await guest.errorCode("SaveFormResponse", { taskId: nodeId, answers: {} }),
    ).toBeUndefined();
  });

  test.each(["", "42", 42, btoa('["Person","42"]'), btoa("null")])(
    "%j is not an id",
    async (id) => {
      expect(await admin.errorCode(PERSON, { id })).toBe("INVALID_INPUT");
      expect(await admin.errorCode(`{ person(id: ${JSON.stringify(id)}) { id } }`)).toBe(
        "INVALID_INPUT",
      );
    },
  );

  const NODE = "query ($id: ID!) { node(nodeId: $id) { nodeId } }";
  const unknown = crypto.randomUUID();

  test.each(["", "nonsense", btoa('["Person","42"]'), btoa(`["Nothing","${unknown}"]`)])(
    "%j is not a nodeId",
    async (id) => expect(await admin.errorCode(NODE, { id })).toBe("INVALID_INPUT"),
  );

  test("the node of a missing row is null", async () => {
    expect(await admin.run(NODE, { id: btoa(`["Person","${unknown}"]`) })).toEqual({ node: null });
  });

  test("a row that the caller may not see is null", async () => {
    expect(await api.anonymous.run(PERSON, { id: guest.id })).toEqual({ person: null });
  });
});

describe("pages", () => {
  const PAGE = `query ($first: Int, $last: Int, $offset: Int, $after: Cursor) {
    people(first: $first, last: $last, offset: $offset, after: $after) {
      totalCount nodes { name } pageInfo { hasNextPage endCursor } } }`;

  test("with no size a page holds 200 rows, and its cursor leads to the rest", async () => {
    const { people } = await admin.run(PAGE);
    expect(people).toMatchObject({ totalCount: 250, pageInfo: { hasNextPage: true } });
    expect(people.nodes).toHaveLength(200);
    const rest = (await admin.run(PAGE, { first: null, after: people.pageInfo.endCursor })).people;
    expect(rest.nodes).toEqual(
      Array.from({ length: 50 }, (_, n) => ({ name: `Extra ${n + 199}` })),
    );
    expect(rest.pageInfo.hasNextPage).toBe(false);
  });

  test("`last` reads from the end", async () => {
    expect((await admin.run(PAGE, { last: 1 })).people.nodes).toEqual([{ name: "Extra 248" }]);
  });

  test("a nested connection is bounded too", async () => {
    const nested = (args) => `{ people(first: 2) { nodes { caseload${args} { nodes { id } } } } }`;
    const { people } = await admin.run(nested(""));
    expect(people.nodes.map(({ caseload }) => caseload.nodes.length)).toEqual([200, 0]);
    expect(await admin.errorCode(nested("(first: 201)"))).toBe("LIMIT_EXCEEDED");
  });

  test.each([
    [{ first: 200 }, undefined],
    [{ first: 201 }, "LIMIT_EXCEEDED"],
    [{ last: 201 }, "LIMIT_EXCEEDED"],
    [{ first: -1 }, "INVALID_INPUT"],
    [{ offset: -1 }, "INVALID_INPUT"],
    [{ last: 1, offset: 1 }, "INVALID_INPUT"],
    [{ after: "nonsense" }, "INVALID_INPUT"],
    [{ after: btoa('["wrong",1,2]') }, "INVALID_INPUT"],
  ])("%j gives %s", async (variables, code) => {
    const printed = spyOnConsoleErrors();
    expect(await admin.errorCode(PAGE, variables)).toBe(code);
    expect(printed).not.toHaveBeenCalled();
  });
});

describe("trips to the database", () => {
  const isConnectionSetUp = (statement) =>
    statement.name === "set_up" || String(statement).includes("pg_backend_pid");

  /** Only the gateway's connections are pipelined. */
  async function countTrips(operation, variables?) {
    const query = spyOnQueries();
    const data = await guest.run(operation, variables);
    const { calls, contexts } = query.mock;
    const count = calls.filter(
      ([statement], n) => contexts[n].pipeline && !isConnectionSetUp(statement),
    ).length;
    query.mockRestore();
    return { count, data };
  }

  test("the dashboard is one trip", async () => {
    await guest.run("Me"); // Makes any keep-alive that is due.
    expect((await countTrips("Dashboard")).count).toBe(1);
  });

  test("a save is one trip, with its problems and progress", async () => {
    const { id } = (await guest.run("CurrentTask")).currentTask;
    const { count, data } = await countTrips(
      `mutation { saveFormResponse(input: { taskId: "${id}", answers: { story: "Hi" } }) {
        response { problems { path code } progress { ref answered complete } } } }`,
    );
    expect(data.saveFormResponse.response).toEqual({
      problems: [{ path: "name", code: "REQUIRED" }],
      progress: [{ ref: "about", answered: 1, complete: false }],
    });
    expect(count).toBe(1);
  });

  test("a save that asks for its answers and form takes one more, for the form", async () => {
    const taskId = (await guest.run("CurrentTask")).currentTask.id;
    const { count, data } = await countTrips("SaveFormResponse", {
      taskId,
      answers: { story: "Hello" },
    });
    expect(data.saveFormResponse.response).toEqual(
      (await guest.run("CurrentTask")).currentTask.response,
    );
    expect(data.saveFormResponse.response).toMatchObject({
      answers: { story: "Hello" },
      problems: [{ path: "name" }],
    });
    expect(count).toBe(2);
  });

  test("a save's form has all the fields that a query's has", async () => {
    const form = "form { __typename id nodeId code version status title definition }";
    const { currentTask } = await guest.run(`{ currentTask { id ... on FormTask { ${form} } } }`);
    const { saveFormResponse } = await guest.run(
      `mutation { saveFormResponse(input: { taskId: "${currentTask.id}", answers: {} }) { response { ${form} } } }`,
    );
    expect(saveFormResponse.response.form).toEqual(currentTask.form);
  });
});

describe("idle sessions", () => {
  const idleMinutes = async (person) => {
    const { rows } = await api.database.owner.query(
      "select extract(minute from now() - max(last_seen_at))::int as n from app_private.sessions where person_id = $1",
      [person.id],
    );
    return rows[0].n;
  };
  const idleFor = (person, interval) =>
    api.database.owner.query(
      "update app_private.sessions set last_seen_at = now() - $2::interval where person_id = $1",
      [person.id, interval],
    );

  /** A session that has not read anything yet. */
  async function signInAgain(person) {
    const { signIn } = await api.anonymous.run("SignIn", {
      email: person.email,
      password: PASSWORD,
    });
    return api.withToken(signIn.session.token);
  }

  test("a read restarts the idle clock, but not more than once a minute", async () => {
    const person = await api.join(admin, "COORDINATOR");
    const session = await signInAgain(person);
    await idleFor(person, "30 minutes");
    await session.run("Me");
    expect(await idleMinutes(person)).toBe(0);
    await idleFor(person, "30 minutes");
    await session.run("Me");
    expect(await idleMinutes(person)).toBe(30);
  });

  test("a read does not revive a session that has been idle too long", async () => {
    const person = await api.join(admin, "COORDINATOR");
    const session = await signInAgain(person);
    await idleFor(person, "3 hours");
    expect(await session.run("Me")).toEqual({ currentPerson: null });
  });
});
