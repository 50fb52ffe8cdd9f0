// The form editor's model, on random forms with keys that it has never heard of.
import { jest } from "@jest/globals";
import fc from "fast-check";
import { setAt, withWords } from "../../web/src/admin/editor/model.ts";
import { readRows, withRows } from "../../web/src/admin/form/choices.ts";
import { borrow, duplicate } from "../../web/src/admin/form/copies.ts";
import { addField, asKind, move, refMaker, startOf } from "../../web/src/admin/form/edits.ts";
import { entriesOf, entryOf, textPaths } from "../../web/src/admin/form/entries.ts";
import { withoutFaults } from "../../web/src/admin/form/trial.ts";
import { allWords } from "../../web/src/admin/form/words.ts";
import { useCast } from "../support/cast.ts";
import { randomCase } from "./form-cases.ts";

const cast = useCast();
// Shrinking a failure would take minutes of database calls.
const options = {
  endOnFailure: true,
  seed: Number(process.env.SEED ?? 3),
  numRuns: Number(process.env.RUNS ?? 40),
};
let client, vocabulary;

const ask = async (sql, ...values) => (await client.query(`select ${sql} v`, values)).rows[0].v;
const save = (definition, revision) =>
  ask("to_jsonb(app_public.save_draft('form', 'f', $1, $2))", definition, revision);
const faultsOf = async (form) => ask("to_jsonb(app_public.check_form($1))", form);

// The portal's generated operations exist only after a build, so the draft's saves go straight to SQL.
jest.unstable_mockModule(
  "../../web/src/admin/editor/editor.generated.ts",
  () => ({ SaveDraftDocument: "save", CheckDraftDocument: "", ProgramPartsDocument: "" }),
  { virtual: true },
);
jest.unstable_mockModule("../../web/src/api/index.ts", () => ({
  asApiError: (error) => error,
  request: async (operation, { definition, revision }) =>
    operation ? { saveDraft: { part: await save(definition, revision) } } : {},
}));
const { Draft } = await import("../../web/src/admin/editor/draft.ts");

beforeEach(async () => {
  client = await cast.begin(await cast.connect(), "ada");
  vocabulary = await ask("app_public.form_vocabulary()");
});

const frozen = (value) =>
  typeof value === "object" && value
    ? (Object.values(value).map(frozen), Object.freeze(value))
    : value;

/** Runs on random forms, which are frozen, so that an edit in place throws. */
const forForms = (run, { strange = true } = {}) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), async (generate) => {
      const below = (count) => generate(fc.nat, { max: count - 1 });
      const oneOf = (list) => list[below(list.length)];
      const { form } = randomCase(below, 0);
      for (const node of strange ? [form, ...entriesOf(form).map(({ node }) => node)] : []) {
        if (below(2))
          node[oneOf(["x-note", "constructor", "ñ.[0]"])] = oneOf([null, [], {}, "", 0]);
      }
      await run(frozen(form), oneOf);
    }),
    options,
  );

/** Each gives the changed form, and the ids of what it may have changed. */
const edits = {
  reword: (form, { id, path, node }) => [
    setAt(form, [...path, "title"], withWords(node.title, "es", "¿Qué?", "en")),
    id,
  ],
  up: (form, entry) => [move(form, entry, -1)],
  down: (form, entry) => [move(form, entry, 1)],
  copy: (form, entry) => [duplicate(form, entry, []).definition],
  add: (form, entry) => {
    const field = { ref: refMaker(form, [])("Q"), ...startOf("scale"), title: "Q" };
    return [addField(form, entry.parent ?? entry, field, entry.parent && entry)];
  },
  remove: (form, { path, node }) => [
    setAt(form, path, undefined),
    ...entriesOf({ sections: [node] }).map(({ id }) => id),
  ],
  kind: (form, { id, path, node, parent }, oneOf) =>
    parent && !node.fields
      ? [setAt(form, path, asKind(node, oneOf(Object.keys(allWords.en.kinds)), vocabulary)), id]
      : [form],
};

const edit = (form, oneOf) =>
  entriesOf(form).length
    ? oneOf(Object.values(edits))(form, oneOf(entriesOf(form)), oneOf)
    : [form];

test("a form is saved as it was opened, and again after any edits are undone", async () => {
  let revision = null;
  const stored = () =>
    ask("(select definition from unnest(app_public.program_parts()) where key = 'f') as");
  await forForms(async (form, oneOf) => {
    const draft = new Draft(await save(form, revision));
    expect(await draft.save()).toBe(true);
    expect(await stored()).toEqual(form);

    for (let step = 0; step < 6; step++) draft.edit((now) => edit(frozen(now), oneOf)[0]);
    const edited = draft.state.definition;
    expect(await draft.save()).toBe(true);
    expect(await stored()).toEqual(edited);

    while (draft.state.past.length) draft.undo();
    expect(await draft.save()).toBe(true);
    expect(await stored()).toEqual(form);

    while (draft.state.future.length) draft.redo();
    expect(draft.state.definition).toBe(edited);
    await draft.save();
    revision = draft.state.part.revision;
  });
});

test("an edit leaves all else alone", () =>
  forForms((form, oneOf) => {
    const own = (node) => ({ ...node, fields: undefined, sections: undefined });
    for (const change of Object.values(edits) as any[]) {
      const entry = oneOf(entriesOf(form));
      const [changed, ...touched] = change(form, entry, oneOf);
      expect(own(changed)).toEqual(own(form));
      const rest = entriesOf(form).filter(({ id }) => !touched.includes(id));
      for (const { id, node } of rest) expect(own(entryOf(changed, id).node)).toEqual(own(node));

      const others = rest.filter(({ path }) => !`${path},`.startsWith(`${entry.path},`));
      const ids = others.map(({ id }) => id);
      const order = entriesOf(changed).map(({ id }) => id);
      expect(order.filter((id) => ids.includes(id))).toEqual(ids);
      for (const key of ["x-note", "ñ.[0]"].filter(() => entryOf(changed, entry.id)))
        expect(entryOf(changed, entry.id).node[key]).toEqual(entry.node[key]);
    }
  }));

test("a copy has refs of its own, which its conditions follow", () =>
  forForms((form, oneOf) => {
    const section = oneOf(entriesOf(form).filter(({ parent }) => !parent));
    const published = ["f0", "f1", "question", "question_2"];
    const { definition, id } = duplicate(form, section, published);
    const refsIn = (node) => entriesOf({ sections: [node] }).map(({ node }) => node.ref);
    const copy = entryOf(definition, id).node;
    const [before, after] = [refsIn(section.node), refsIn(copy)];
    const taken = [...published, ...entriesOf(form).map(({ id }) => id)];
    expect(new Set([...taken, ...after]).size).toBe(new Set(taken).size + before.length);

    const renamed = JSON.stringify(section.node, (key, value) =>
      ["ref", "field", "of", "to"].includes(key) ? (after[before.indexOf(value)] ?? value) : value,
    );
    expect(copy).toEqual(JSON.parse(renamed));
  }));

test("a question of another form, or of another kind, brings no setting that cannot be", () =>
  forForms(
    async (form, oneOf) => {
      const questions = entriesOf(form).filter(({ level }) => level === "field");
      const empty = { code: "g", title: "G", sections: [{ ref: "s", fields: [] }] };
      const source = { key: "f", definition: form, isInUse: false };
      const { node } = borrow(empty, source, oneOf(questions).node, [], () => []);
      // A condition that reads the question itself is kept through a change of kind, for the reader to mend.
      const plain = { ...node };
      delete plain.jumps;
      delete plain.required;
      for (const field of [
        node,
        asKind(plain, oneOf(Object.keys(allWords.en.kinds)), vocabulary),
      ]) {
        const faults = await faultsOf(addField(empty, entriesOf(empty)[0], field));
        const toFillIn = /is required|at least one field|^Cycle/;
        expect(faults.filter(({ message }) => !toFillIn.test(message))).toEqual([]);
      }
    },
    { strange: false },
  ));

test("the preview leaves out only what is unfinished", async () => {
  const field = (ref, more = {}) => ({ ref, type: "yes_no", title: ref, ...more });
  const choices = [{ value: "a", label: "A" }];
  const formOf = (fields, rules) => ({
    code: "f",
    title: "F",
    sections: [{ ref: "s", fields }],
    rules,
  });
  const visibleIf = { field: "untitled", op: "eq", value: true };
  let form: unknown = formOf(
    [
      { ref: "untitled", type: "yes_no" },
      field("follower", { visibleIf, required: true }),
      field("list", { type: "choice", choices: [{ value: "b" }, ...choices] }),
      field("group", {
        type: "repeat",
        fields: [field("sum", { type: "calculated", as: "number" })],
      }),
      field("rooms", { type: "number", min: "few", max: 3 }),
    ],
    [{}],
  );
  for (let round = 0; round < 3; round++) form = withoutFaults(form, await faultsOf(form));
  const left = [
    field("follower", { required: true }),
    field("list", { type: "choice", choices }),
    field("rooms", { type: "number", max: 3 }),
  ];
  expect(form).toEqual(formOf(left, []));
});

test("changing a kind keeps what fits, and never makes an answer less private", () => {
  const rooms = { ref: "r", type: "number", title: "R", required: true, min: 2, default: 3 };
  expect(asKind(rooms, "scale", vocabulary)).toEqual({ ...rooms, type: "scale", max: 5 });
  expect(asKind(rooms, "repeat", vocabulary)).toEqual({
    ...{ ref: "r", type: "repeat", title: "R", required: true, fields: [] },
  });
  expect(asKind({ type: "ssn" }, "short_text", vocabulary)).toEqual({
    ...{ type: "short_text", identifying: true, restricted: true },
  });
  expect(asKind({ type: "url", reportOnly: true }, "file", vocabulary).reportOnly).toBe(true);
});

test("a reused question shares its list if that is published, and otherwise takes a copy", () => {
  const areas = [{ value: "north", label: "North" }];
  const definition = { lists: { areas } };
  const field = { ref: "area", type: "choice", list: "areas" };
  const take = (own, isInUse) =>
    borrow(own, { key: "f", definition, published: definition, isInUse }, field, [], () => areas);
  expect(take({ code: "g" }, true)).toMatchObject({
    definition: { lists: { areas: { form: "f" } } },
    node: field,
  });
  for (const { node } of [
    take({ code: "g" }, false),
    take({ code: "g", lists: { areas: [] } }, true),
  ])
    expect(node).toEqual({ ref: "area", type: "choice", choices: areas });
});

test("pasted choices take a column for each language, and present ones keep their values", () => {
  const present = [
    { value: "old_words", label: "Dog", tags: { size: "big" } },
    { value: "cat", label: "Kitten" },
  ];
  const rows = readRows('- Cat\tGato\r\n\r\ndog\tPerro\n18–24\n"Two\nlines"\t\n\tPez\nCat\n');
  expect(withRows(present, rows, ["en", "es"], true)).toEqual([
    { value: "cat_2", label: { en: "Cat", es: "Gato" } },
    { value: "old_words", label: { en: "dog", es: "Perro" }, tags: { size: "big" } },
    { value: "18_24", label: { en: "18–24" } },
    { value: "two_lines", label: { en: "Two lines" } },
    { value: "pez", label: { es: "Pez" } },
  ]);
  expect(withRows(present, [["Fish"]], ["en"]).slice(0, 2)).toEqual(present);
});

test("the editor has words for every type, option and binding, and finds every text", async () => {
  const { kinds, options, details, values } = allWords.en;
  const types = Object.values<any>(vocabulary.types);
  expect(Object.keys(kinds).sort()).toEqual([...Object.keys(vocabulary.types), "choices"].sort());
  expect(new Set(types.flatMap((type) => Object.keys(type.options)))).toEqual(
    new Set([...Object.keys(options), "choices", "list", "multiple", "fields"]),
  );
  for (const { target, known } of vocabulary.bindings) {
    expect(details).toHaveProperty(target);
    for (const value of known ?? []) expect(values).toHaveProperty(value);
  }

  const { loadProgram } = await import("../../cli/program.ts");
  for (const form of loadProgram().forms) {
    const paths = await cast.value(
      "select array_agg(array_to_string(path, ',')) from app_private.definition_texts($1)",
      [form],
    );
    expect(textPaths(form).map(String).sort()).toEqual(paths.sort());
  }
});
