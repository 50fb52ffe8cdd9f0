// What the editors list before a question or a choice is deleted, against what the API then refuses.
import { loadProgram } from "../../cli/program.ts";
import { getAt, isWithin, setAt } from "../../web/src/admin/editor/model.ts";
import { nodesOf } from "../../web/src/admin/logic/scope.ts";
import { dependentsOf } from "../../web/src/admin/logic/uses/dependents.ts";
import { useCast } from "../support/cast.ts";

const { value, connect, database } = useCast("select 1");
let provider, parts, forms;

beforeAll(async () => {
  await value("select test.add_provider('north', 'ada', $1)", [loadProgram()]);
  provider = await value("select test.provider()");
  parts = await value(
    `select jsonb_agg(jsonb_build_object('kind', upper(kind::text), 'key', key, 'definition', definition))
     from app_private.parts_of($1)`,
    [provider],
  );
  forms = parts.filter(({ kind }) => kind === "FORM");
});

const rolesOf = (target, among = parts) =>
  dependentsOf(target, among).map(
    ({ part, role, isOnlyPublished }) => `${part.key} ${role}${isOnlyPublished ? " (in use)" : ""}`,
  );

/** The faults of a form, or if it has none, those of the workflows once it is published. */
async function faultsAfter(client, form) {
  const faults = async (check, definition) =>
    (
      await client.query(`select * from unnest(app_private.${check}($1, $2))`, [
        provider,
        definition,
      ])
    ).rows;
  const own = await faults("provider_form_faults", form);
  if (own.length > 0) return own.map((fault) => ({ ...fault, key: form.code, definition: form }));
  const workflows = parts.filter(
    ({ kind, definition }) =>
      kind === "WORKFLOW" && JSON.stringify(definition).includes(`"${form.code}"`),
  );
  if (workflows.length === 0) return [];
  await client.query("begin");
  await client.query("select test.become('ada')");
  await client.query("select app_public.publish_form($1)", [form]);
  await client.query("select test.become_owner()");
  const found = [];
  for (const { key, definition } of workflows) {
    for (const fault of await faults("provider_workflow_faults", definition))
      found.push({ ...fault, key });
  }
  await client.query("rollback");
  return found;
}

/** Whether a fault is at this dependent, or is the form's fault about the part that it is in. */
function explains({ part, path, role, at }, fault) {
  if (role === "referral") return /referral form must ask/.test(fault.message);
  if (part.key !== fault.key) {
    const words = {
      matchRule: /match rule/,
      card: /match rule/,
      home: /match rule/,
      followUp: /followUps/,
      ask: /asks outsiders/,
      each: /lives in a home/,
    };
    return words[role]?.test(fault.message);
  }
  const place = nodesOf(fault.definition).findLast((each) => isWithin(fault.path, each.path));
  return place ? place.node.ref === at : isWithin(fault.path, path);
}

test("whenever deleting a question of the default programme is refused, the list has named each cause", async () => {
  const client = await connect(database.ownerUrl);
  const unexplained = [];
  const causes = new Set();
  for (const { key, definition } of forms) {
    const questions = nodesOf(definition)
      .filter(({ parent }) => parent)
      .map(({ node, path }) => ({
        path,
        dependents: dependentsOf({ form: key, field: node.ref }, parts),
      }));
    // A check is slow, so questions with the same kinds of dependents, or none, are deleted together.
    const kindsOf = ({ dependents }) =>
      String([...new Set(dependents.filter(({ isOwn }) => !isOwn).map(({ role }) => role))].sort());
    for (const alike of Map.groupBy(questions, kindsOf).values()) {
      const without = (form, { path }) =>
        getAt(form, path.slice(0, -1)).length === 1 && path.length > 4
          ? form
          : setAt(form, path, undefined);
      for (const fault of await faultsAfter(client, alike.reduceRight(without, definition))) {
        const named = alike
          .flatMap(({ dependents }) => dependents)
          .filter((each) => explains(each, fault));
        for (const { role } of named) causes.add(role);
        if (named.length === 0)
          unexplained.push(`${key}: ${fault.key} ${fault.path} ${fault.message}`);
      }
    }
  }
  expect(unexplained).toEqual([]);
  expect([...causes]).toEqual(
    expect.arrayContaining([
      "visibleIf",
      "alert",
      "screenOut",
      "matchRule",
      "card",
      "ask",
      "each",
      "consent",
    ]),
  );
});

test("the default programme's choices that nothing names can all be deleted", async () => {
  const client = await connect(database.ownerUrl);
  let count = 0;
  for (const { key, definition } of forms) {
    let bare = definition;
    for (const { node, path } of nodesOf(definition).filter(({ node }) => node.choices)) {
      const kept = node.choices.filter(
        ({ value: choice }) => rolesOf({ form: key, field: node.ref, choice }).length,
      );
      count += node.choices.length - kept.length;
      bare = setAt(
        bare,
        [...path, "choices"],
        kept.length > 0 ? kept : [{ value: "new", label: "New" }],
      );
    }
    if (bare !== definition)
      expect((await faultsAfter(client, bare)).map(({ message }) => message)).toEqual([]);
  }
  expect(count).toBeGreaterThan(20);
});

test("a step's condition is named, though the form's own faults would come first", () => {
  expect(rolesOf({ form: "guardian", field: "may_ask", choice: "by_email" })).toContain(
    "guest taskIf",
  );
});

test("a built-in alert is named in a form that has no alert of its own in its place", async () => {
  const builtInAlerts = await value(
    `select jsonb_agg(alert || jsonb_build_object('onlyInCheckIns', only_in_check_ins))
     from app_private.built_in_form_alerts`,
  );
  const target = { form: "guest-check-in", field: "feels_safe", builtInAlerts };
  const bare = parts.map((part) => setAt(part, ["definition", "alerts"], undefined));
  expect(rolesOf(target)).toEqual(["guest-check-in alert"]);
  expect(rolesOf(target, bare)).toEqual(["guest-check-in builtInAlert"]);
});

describe("in a made-up programme", () => {
  const is = (field, value) => ({ field, op: "eq", value });
  const list = ["north", "south"].map((value) => ({ value, label: value }));
  const form = (key, more, ...sections) => ({
    kind: "FORM",
    key,
    definition: { code: key, ...more, sections },
  });
  const apply = form(
    "apply",
    { quotes: true, lists: { areas: list }, submitMessage: { en: "Bye", es: "Adiós, {{area}}" } },
    {
      ref: "first",
      fields: [
        {
          ref: "area",
          type: "choice",
          list: "areas",
          default: "north",
          validIf: is("area", "south"),
          jumps: [{ to: "town" }],
        },
        { ref: "pets", type: "repeat", fields: [{ ref: "kind", type: "choice", choices: list }] },
      ],
    },
    {
      ref: "second",
      fields: [
        {
          ref: "town",
          type: "choice",
          narrowBy: [{ field: "area", tag: "in" }],
          choices: [{ value: "a", tags: { in: ["north"] } }],
          reportOnly: true,
        },
      ],
    },
  );
  const later = form(
    "later",
    { lists: { areas: { form: "apply" } } },
    {
      ref: "only",
      fields: [
        { ref: "where", type: "choice", list: "areas", prefill: { form: "apply", field: "area" } },
        { ref: "why", type: "short_text", title: "{{where}}", required: is("where", "south") },
      ],
    },
  );
  const task = { ref: "t", form: "apply", review: [{ split: [{ sections: ["second"] }] }] };
  const workflow = {
    kind: "WORKFLOW",
    key: "guest",
    definition: {
      groups: [{ tasks: [task] }],
      actions: [{ if: { anyRow: is("kind", "south"), of: "t.pets" } }],
    },
  };
  const all = [apply, later, workflow];

  test.each([
    [{ field: "area" }, ["apply narrowBy", "apply quote", "later prefill"]],
    [
      { field: "area", choice: "north" },
      ["apply narrowBy", "apply default", "later prefill", "later list"],
    ],
    [
      { field: "area", choice: "south" },
      ["apply validIf", "later required", "later prefill", "later list"],
    ],
    [{ list: "areas" }, ["apply list", "later list"]],
    [{ field: "second" }, ["apply jumpTarget", "apply reports", "guest split"]],
    [{ field: "pets" }, ["guest action"]],
    [{ field: "kind" }, ["apply onlyField", "guest action"]],
    [{ field: "kind", choice: "north" }, []],
  ])("%j has its dependents", (target, expected) => {
    expect(rolesOf({ form: "apply", ...target }, all)).toEqual(expected);
  });

  test("a question is named while only a draft, or only the version in use, reads it", () => {
    const [reading, silent] = [workflow.definition, { groups: [{ tasks: [task] }] }];
    const given = (definition, published) =>
      rolesOf({ form: "apply", field: "pets" }, [
        apply,
        { ...workflow, definition, published, hasDraft: true, isInUse: true },
      ]);
    expect(given(reading, silent)).toEqual(["guest action"]);
    expect(given(reading, reading)).toEqual(["guest action"]);
    expect(given(silent, reading)).toEqual(["guest action (in use)"]);
  });
});

test("the guest's date of birth is named as what gives their age", () => {
  expect(rolesOf({ form: "guest-application", field: "birth_date" }).join()).toContain("birthDate");
});
