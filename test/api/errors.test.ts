import { getIntrospectionQuery } from "postgraphile/graphql";
import { PASSWORD, useApi } from "../support/api.ts";
import { smallProgram } from "../support/api-program.ts";

const api = useApi({
  sql: `
    create function app_public.buggy(secret text) returns integer language plpgsql volatile as $$
    begin return secret::integer; end $$;
    create function app_public.loud(secret text) returns integer language plpgsql volatile as $$
    begin raise exception 'bad %', secret using detail = secret, hint = secret; end $$;
    create function app_public.cancelled() returns integer language plpgsql volatile as $$
    begin raise query_canceled; end $$;
    create function app_public.time_limit() returns text language sql stable as $$
      select current_setting('statement_timeout') $$;
    grant execute on function app_public.buggy, app_public.loud, app_public.cancelled, app_public.time_limit
    to hosthome_api;`,
});
let guest, taskId;

beforeAll(async () => {
  guest = await api.join(await api.createProvider(smallProgram), "GUEST");
  taskId = (await guest.run("CurrentTask")).currentTask.id;
});

describe("unexpected errors", () => {
  test.each([
    ["buggy", "22P02"],
    ["loud", "P0001"],
  ])("%s is masked, and logged with an id but without its words", async (name, sqlState) => {
    const reply = await guest.send(
      `mutation { ${name}(input: { secret: "hush-hush" }) { result } }`,
    );
    const { code, errorId } = reply.errors[0].extensions;
    expect(code).toBe("INTERNAL_ERROR");
    const line = JSON.parse(api.logs.find((text) => text.includes(errorId))!);
    expect(line).toMatchObject({ sqlState, functions: [expect.stringContaining(name)] });
    expect(JSON.stringify([reply, api.logs])).not.toContain("hush-hush");
  });

  test("a password of the wrong type is refused, and no secret is in the log", async () => {
    const variables = { email: guest.email, password: [PASSWORD] };
    expect(await guest.errorCode("SignIn", variables)).toBe("INVALID_INPUT");
    for (const secret of [PASSWORD, guest.token, "token="])
      expect(api.logs.join()).not.toContain(secret);
  });

  test("a statement has ten seconds, and running out is LIMIT_EXCEEDED", async () => {
    expect(await api.anonymous.run("{ timeLimit }")).toEqual({ timeLimit: "10s" });
    expect(await guest.errorCode("mutation { cancelled(input: {}) { result } }")).toBe(
      "LIMIT_EXCEEDED",
    );
  });
});

describe("input that cannot be stored", () => {
  test.each([
    ["a NUL", { name: "a\0b" }],
    ["half a surrogate pair", { name: "a\ud83d" }],
    ["a NUL in a key", { "na\0me": "a" }],
    ["a NUL deep inside", { name: [{ a: ["\0"] }] }],
  ])("%s in an answer is invalid input", async (_name, answers) => {
    expect(await guest.errorCode("SaveFormResponse", { taskId, answers })).toBe("INVALID_INPUT");
  });

  test.each([String.raw`"a\u0000"`, String.raw`"a\ud83d"`, "1e999"])(
    "%s is invalid input, in the query or in a variable",
    async (value) => {
      const save = (answers) =>
        `saveFormResponse(input: { taskId: "${taskId}", answers: ${answers} }) { response { id } }`;
      expect(await guest.errorCode(`mutation { ${save(`{ name: ${value} }`)} }`)).toBe(
        "INVALID_INPUT",
      );
      const query = JSON.stringify(`mutation ($a: JSON!) { ${save("$a")} }`);
      const { errors } = await guest.post(
        `{"query": ${query}, "variables": {"a": {"name": ${value}}}}`,
      );
      expect(errors[0].extensions.code).toBe("INVALID_INPUT");
    },
  );

  test("a malformed date is invalid input", async () => {
    const query = `{ notifications(condition: { createdAt: "soon" }) { totalCount } }`;
    expect(await guest.errorCode(query)).toBe("INVALID_INPUT");
  });

  test.each([
    "",
    "{",
    "[]",
    "{}",
    '{"query":"{"}',
    '{"query":"subscription { nothing }"}',
    '{"query":"{ nothing }"}',
    '{"query":"query A { nodeId } query B { nodeId }"}',
  ])("the body %j is invalid input", async (body) => {
    const { status, errors } = await guest.post(body);
    expect([status, errors[0].extensions.code]).toEqual([400, "INVALID_INPUT"]);
  });
});

describe("a check of a secret", () => {
  const guess = `signIn(input: { email: "a@example.org", password: "guess" }) { session { token } }`;

  test.each([
    ["an alias", `mutation { a: ${guess} b: ${guess} }`],
    ["another field", `mutation { ${guess} signOut(input: {}) { clientMutationId } }`],
    ["an inline fragment", `mutation { a: ${guess} ... { b: ${guess} } }`],
    [
      "nested fragments",
      `mutation { ...A } fragment A on Mutation { a: ${guess} ...B } fragment B on Mutation { b: ${guess} }`,
    ],
  ])("cannot share its request through %s", async (_name, query) => {
    const { data, errors } = await api.anonymous.send(query);
    expect(data).toBeUndefined();
    expect(errors).toMatchObject([
      { message: expect.stringContaining("only field"), extensions: { code: "INVALID_INPUT" } },
    ]);
  });

  test("may stand in a fragment, and beside __typename", async () => {
    const data = await api.anonymous.run(
      `mutation { __typename ...A } fragment A on Mutation { ${guess} }`,
    );
    expect(data.signIn).toEqual({ session: null });
  });
});

describe("limits", () => {
  const nested = (levels, leaf) =>
    `${"coordinator { ".repeat(levels)}${leaf}${" }".repeat(levels)}`;

  test("a query may be 12 fields deep, counted through fragments", async () => {
    const query = (levels) =>
      `{ currentPerson { ${nested(5, "...F")} } } fragment F on Person { ${nested(levels, "id")} }`;
    expect(await guest.errorCode(query(5))).toBeUndefined();
    expect(await guest.errorCode(query(6))).toBe("LIMIT_EXCEEDED");
  });

  test("introspection is not too deep", async () => {
    expect(await api.anonymous.errorCode(getIntrospectionQuery())).toBeUndefined();
  });

  test("a cycle of fragments is invalid input", async () => {
    expect(await guest.errorCode("{ ...A } fragment A on Query { ...A }")).toBe("INVALID_INPUT");
  });

  test("nesting or length that would overwhelm the parser is refused", async () => {
    expect(await guest.errorCode(`{ currentPerson { ${nested(5000, "id")} } }`)).toBe(
      "LIMIT_EXCEEDED",
    );
    expect(await guest.errorCode(`{ ${"nodeId ".repeat(30_000)} }`)).toBe("LIMIT_EXCEEDED");
    const deep = "[".repeat(100_000) + "]".repeat(100_000);
    const { errors } = await guest.post(`{"query": "{ nodeId }", "variables": {"a": ${deep}}}`);
    expect(errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
  });

  test("a request may be 2 MB", async () => {
    const padded = (bytes) => guest.post('{"query":"{ nodeId }"}'.padEnd(bytes));
    expect((await padded(2 ** 21)).status).toBe(200);
    expect(await padded(2 ** 21 + 1)).toMatchObject({
      status: 413,
      errors: [
        { message: expect.stringContaining("2 MB"), extensions: { code: "LIMIT_EXCEEDED" } },
      ],
    });
  });
});
