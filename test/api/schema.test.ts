import { readFileSync } from "node:fs";
import { printApiSchema } from "../../gateway/print-schema.ts";
import { buildSchema, getNamedType, parse, validate } from "postgraphile/graphql";
import { operations } from "../support/api-client.ts";
import { useTestDatabase } from "../support/database.ts";

const database = useTestDatabase();
const committed = readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8");
const schema = buildSchema(committed);
const types: any[] = Object.values(schema.getTypeMap()).filter(
  ({ name }) => !name.startsWith("__"),
);
const fieldsOf = (type): any[] => Object.values(type.getFields?.() ?? {});
const namesIn = (type: string) => fieldsOf(schema.getType(type)).map(({ name }) => name);

test('schema.graphql is current (if not, run "npm run schema")', async () => {
  expect(committed).toBe(await printApiSchema(database.gatewayUrl));
});

test("the operations that clients rely on are valid", () => {
  expect(validate(schema, parse(operations))).toEqual([]);
});

test("every type, field and argument has a description", () => {
  const items = types.flatMap((type) => [
    [type.name, type],
    ...fieldsOf(type).flatMap((field) => [
      [`${type.name}.${field.name}`, field],
      ...(field.args ?? []).map((arg) => [`${type.name}.${field.name}(${arg.name})`, arg]),
    ]),
  ]);
  expect(items.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([]);
});

test("the mutations are exactly the volatile functions granted to the API", async () => {
  const { rows } = await database.owner.query(
    `select replace(proname, '_', '') as name from pg_proc
     where pronamespace = 'app_public'::regnamespace and provolatile = 'v'
       and has_function_privilege('hosthome_api', oid, 'execute')
       and coalesce(obj_description(oid, 'pg_proc'), '') !~ '^@behavior -\\*' -- served by another route`,
  );
  const mutations = namesIn("Mutation").map((name) => name.toLowerCase());
  expect(mutations.sort()).toEqual(rows.map(({ name }) => name).sort());
});

test("a column that is not granted has no field", () => {
  expect(namesIn("Signature")).toContain("contentHash");
  expect(namesIn("Signature")).not.toContain("salt");
});

test("names are plain: none spells out a key, and no payload says `result`", () => {
  const names = types.flatMap(fieldsOf).map(({ name }) => name);
  expect(names.filter((name) => /By[A-Z].*Id$|^rowId$|^result$|List$/.test(name))).toEqual([]);
});

test("form fields belong to FormTask alone, and texts to every task", () => {
  expect(namesIn("FormTask")).toEqual(expect.arrayContaining(["form", "response", "responses"]));
  for (const type of ["Task", "MeetingTask"]) {
    expect(namesIn(type)).toContain("title");
    expect(namesIn(type).filter((name) => /^(form|responses?)$/.test(name))).toEqual([]);
  }
});

test("the root lists rows only in pages", () => {
  const lists = fieldsOf(schema.getQueryType()).filter(({ type }) => String(type).startsWith("["));
  // A list of plain values, such as the faults of a definition, is no list of rows.
  const ofRows = lists.filter(({ type }) => getNamedType(type).getFields?.().id);
  expect(ofRows.map(({ name }) => name)).toEqual([]);
  expect(getNamedType(schema.getQueryType()!.getFields().people.type).name).toBe(
    "PersonConnection",
  );
});
