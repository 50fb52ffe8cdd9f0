import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { packageRoot } from "../../cli/paths.ts";
import { loadProgram } from "../../cli/program.ts";
import { useTestDatabase } from "../support/database.ts";

const db = useTestDatabase();
const rows = async (sql, values = []) => (await db.owner.query(sql, values)).rows;

const read = (name) =>
  JSON.parse(readFileSync(join(packageRoot, "schemas", `${name}.schema.json`), "utf8"));
const [form, workflow] = [read("form"), read("workflow")];
const ajv = new Ajv({ strictTypes: false });
const errorsOf = (schema, value) => (ajv.validate(schema, value) ? [] : ajv.errors);

/** An object's keys in the notation of `shape_faults`, such as {"title": "text!"}. */
function shapeOf({ properties, required = [] }: any) {
  const typeOf = ({ type, allOf }) => type ?? (allOf?.[0].$ref.endsWith("/text") ? "text" : "any");
  return Object.fromEntries(
    Object.entries<any>(properties).map(([key, each]) => [
      key,
      typeOf(each) + (required.includes(key) ? "!" : ""),
    ]),
  );
}

const nodesOf = (node) =>
  node && typeof node === "object" ? [node, ...Object.values(node).flatMap(nodesOf)] : [];

test("the default programme is valid", () => {
  const { forms, workflows, matching } = loadProgram();
  expect(forms.map((each) => errorsOf(form, each))).toEqual(forms.map(() => []));
  ajv.addSchema(form, "form.schema.json");
  expect(errorsOf(read("matching"), matching)).toEqual([]);
  expect(workflows.map((each) => errorsOf(workflow, each))).toEqual([[], []]);
});

test("the default programme has every text in English and Spanish", () => {
  const nodes = nodesOf(loadProgram());
  const texts = nodes.flatMap(({ title, description, label, linkText, body, itemTitle }) =>
    [title, description, label, linkText, body, itemTitle].filter(Boolean),
  );
  expect(texts.length).toBeGreaterThan(300);
  const worded = [...texts, ...nodes.filter(({ en, es }) => en || es)];
  expect(worded.filter(({ en, es }) => !en || !es)).toEqual([]);
});

test.each([
  { requierd: true },
  { maxLength: 5 },
  { type: "choice" },
  { visibleIf: { field: "a", op: "is" } },
])("a date field with %j is flagged", (fault) => {
  const field = { ref: "a", type: "date", title: "A" };
  const withField = (each) => ({ code: "f", title: "F", sections: [{ ref: "s", fields: [each] }] });
  expect(errorsOf(form, withField(field))).toEqual([]);
  expect(errorsOf(form, withField({ ...field, ...fault }))).not.toEqual([]);
});

test.each([
  ["field", "type", form, "select type as name, options as keys from app_private.field_types"],
  ["task", "kind", workflow, "select kind as name, keys from app_private.task_kinds"],
])("each %s %s has the keys of the SQL catalogue", async (name, tag, { definitions }, sql) => {
  const { properties, allOf } = definitions[name];
  const catalogue = Object.fromEntries((await rows(sql)).map(({ name, keys }) => [name, keys]));
  const branches = allOf.flatMap((branch) =>
    branch.if.properties[tag].enum.map((each) => [each, shapeOf(branch.then)]),
  );
  expect(Object.fromEntries(branches)).toEqual(catalogue);
  expect(properties[tag].enum.toSorted()).toEqual(Object.keys(catalogue).sort());

  expect(definitions.commonKey.enum).toEqual(Object.keys(properties));
  for (const { then } of allOf) {
    expect(then.propertyNames.anyOf?.[1].enum ?? []).toEqual(Object.keys(then.properties));
  }
});

test("the operators are those of the SQL catalogue", async () => {
  const operators = await rows(
    "select distinct unnest(operators) as op from app_private.comparison_kinds",
  );
  expect(form.definitions.condition.oneOf[0].properties.op.enum.toSorted()).toEqual(
    operators.map(({ op }) => op).sort(),
  );
});

test("every other object that publishing checks has the same keys in a schema", async () => {
  const shapes = nodesOf([form, workflow])
    .filter((node) => node.type === "object" && node.properties)
    .map(shapeOf);
  // These shapes are in no catalogue: they are the JSON literals of the functions that check them.
  const checked = await rows(
    `select m[1]::jsonb as keys from pg_proc, regexp_matches(prosrc, '''(\\{\\s*"[^'']+\\})''', 'g') m
     where proname ~ '^(form|field|option|choice|jump|rule|workflow|task|review|split)_faults$'
       and m[1] ~ '"(string|text)!?"'`,
  );
  expect(checked.length).toBeGreaterThan(10);
  for (const { keys } of checked) expect(shapes).toContainEqual(keys);
});

test("triggers and actions are those of the SQL catalogue", async () => {
  const { actionRule, action } = workflow.definitions;
  const triggers = await rows("select trigger from app_private.trigger_kinds");
  expect(actionRule.properties.on.enum).toEqual(triggers.map(({ trigger }) => trigger));
  expect(
    action.allOf.map((branch) => ({
      action: branch.if.properties.action.enum[0],
      keys: shapeOf(branch.then),
    })),
  ).toEqual(await rows("select action, keys from app_private.action_kinds"));
});
