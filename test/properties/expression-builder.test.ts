// The portal's sentences and menus for conditions and calculations, against the language in SQL.
import fc from "fast-check";
import { conditionControls } from "../../web/src/admin/logic/builder/conditions.ts";
import { builderTexts } from "../../web/src/admin/logic/builder/texts.ts";
import { valueControls } from "../../web/src/admin/logic/builder/values.ts";
import { scopeOfForm } from "../../web/src/admin/logic/scope.ts";
import { sentenceOf, textIn } from "../../web/src/admin/logic/sentence.ts";
import { isUnfinished, NO_CONDITION } from "../../web/src/admin/logic/shapes.ts";
import { logicOf } from "../../web/src/admin/logic/uses/logic.ts";
import { phrases } from "../../web/src/admin/logic/words.ts";
import { useCast } from "../support/cast.ts";
import { randomCase } from "./form-cases.ts";
import { expressions, kindOfField } from "./form-expression-cases.ts";

const { value, connect, begin } = useCast();
const seed = Number(process.env.SEED ?? 3);
const numRuns = Number(process.env.RUNS ?? 60);

let language;
beforeAll(async () => {
  const admin = await begin(await connect(), "ada");
  language = (await admin.query("select app_public.expression_language() as it")).rows[0].it;
});

const wordingIn = (locale) => ({
  phrases: phrases[locale],
  text: (text) => textIn(text, [locale]),
  format: { locale, date: String, time: String, number: String },
});

const choices = ["dog", "cat"].map((each) => ({ value: `v_${each}`, label: each }));
const field = (ref, type, title, more = {}) => ({ ref: `r_${ref}`, type, title, ...more });
const fields = [
  field("has", "yes_no", { en: "Do you have pets?", es: "¿Tienes mascotas?" }),
  field("born", "date", { en: "Date of birth", es: "Fecha de nacimiento" }),
  field("kind", "choice", "Kind", { choices }),
  field("likes", "choice", "Likes", { choices, multiple: true }),
  field("fears", "choice", "Fears", { choices, multiple: true }),
  field("rent", "money", "Rent"),
  field("name", "short_text", "Name of {{r_kind}}"),
  field("wakes", "time", "Wakes"),
  field("home", "address", "Home"),
  field("papers", "file", "Papers"),
  field("pets", "repeat", "Pets", {
    fields: [field("weight", "number", "Weight"), field("called", "short_text", "Called")],
  }),
];
const scope = scopeOfForm({ sections: [{ fields }] });
const plain = (json) => (json === undefined ? json : JSON.parse(JSON.stringify(json)));
const flat = (controls) => controls.flatMap((each) => (each.controls ? flat(each.controls) : each));

/** The controls of a condition, or of a value of some kind. */
function controlsOf(expression, kind?, within = scope) {
  const wording = wordingIn("en");
  const context = { language, wording, t: builderTexts.en, scope: within, conditionControls };
  return flat(
    kind
      ? valueControls(expression, [kind], context, plain, { label: "Value" })
      : conditionControls(expression, context, plain),
  );
}

const withRandomness = (runs, check) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), async (generate) => {
      await check((count) => generate(fc.nat, { max: count - 1 }));
    }),
    { seed, numRuns: runs, endOnFailure: true },
  );

function expectReadAndKept(expression, kind, within) {
  for (const locale of ["en", "es"]) {
    const { lostQuestion, lostChoice, untitled } = phrases[locale];
    const sentence = sentenceOf(expression, within, wordingIn(locale));
    expect(sentence).not.toMatch(/\b[rv]_|undefined|null|NaN|object|JSON|[{}]| {2}|^$/);
    for (const words of [lostQuestion, lostChoice, untitled]) expect(sentence).not.toContain(words);
  }
  expect(isUnfinished(expression)).toBe(false);
  for (const control of controlsOf(expression, kind, within)) {
    expect(control.type).not.toBe("note");
    if (control.type === "button") continue;
    expect(control.value).not.toBe("");
    expect((control.pick ?? control.enter ?? control.check)(control.value)).toEqual(expression);
  }
}

test("every operator and function of the language has its words in both languages", () => {
  for (const { operators, functions } of Object.values(phrases)) {
    expect(Object.keys(operators)).toEqual(
      expect.arrayContaining(Object.values(language.operators).flat()),
    );
    expect(Object.keys(functions).sort()).toEqual(Object.keys(language.functions).sort());
  }
});

test("a generated expression reads without refs, and comes out of each of its controls unchanged", () =>
  withRandomness(numRuns, (below) => {
    const made = expressions(below);
    expectReadAndKept(plain(made.condition(fields)), undefined, scope);
    for (const kind of ["number", "text", "date", "time", "boolean"]) {
      expectReadAndKept(plain(made.value(kind, fields)), kind, scope);
    }
  }));

test("so does all the logic of a random form, whatever its refs", () =>
  withRandomness(numRuns / 5, (below) => {
    const { form } = randomCase(below, 0);
    const top = scopeOfForm(form);
    const all = [...top, ...top.flatMap(({ cells }) => cells ?? [])];
    for (const { role, owner, expression } of logicOf(form)) {
      const kind = role === "calculate" ? kindOfField(owner.node) : undefined;
      if (expression !== undefined) expectReadAndKept(expression, kind, all);
    }
  }));

test("the API accepts what the menus build once it is finished, and refuses it until then", async () => {
  const typed = { number: ["2.5", "1,5"], text: ["a", ""], date: ["2020-02-29"], time: ["09:30"] };
  const built = new Set();
  await withRandomness(numRuns, (below) => {
    const oneOf = (list) => list[below(list.length)];
    let condition = NO_CONDITION;
    for (let step = 0; step < 14; step++) {
      const all = controlsOf(condition);
      const gaps = all.filter((each) => each.value?.length === 0);
      const control = oneOf(gaps.length > 0 && below(6) ? gaps : all);
      const { options } = control;
      const simple = options?.filter(({ group }) => !group);
      condition =
        control.press?.() ??
        control.pick?.(oneOf(below(3) ? simple : options).value) ??
        control.check?.(options.filter(() => below(3)).map((each) => each.value)) ??
        control.enter(oneOf(typed[control.kind]));
      built.add(JSON.stringify(condition));
    }
  });
  const judged = await value(
    `select jsonb_agg(jsonb_build_array(c, (select min(f.message) from app_private.condition_faults(c, $2, '') f)))
     from jsonb_array_elements($1) c`,
    [`[${[...built]}]`, Object.fromEntries(fields.map((each) => [each.ref, each]))],
  );
  const wrong = judged.filter(([condition, fault]) => isUnfinished(condition) !== !!fault);
  expect(wrong.slice(0, 5).map((each) => JSON.stringify(each))).toEqual([]);
  expect(judged.filter(([, fault]) => !fault).length).toBeGreaterThan(numRuns);
  expect(judged.filter(([, fault]) => fault).length).toBeGreaterThan(numRuns);
});

test("one question compared with one answer takes three menus, which offer only what fits", () => {
  const pick = (menu, label) => menu.pick(menu.options.find((each) => each.label === label).value);
  const begun = pick(controlsOf(NO_CONDITION)[0], "Kind");
  const [, operator, answer, ...rest] = controlsOf(begun);
  expect(rest).toEqual([]);
  expect(operator.options.map(({ label }) => label)).not.toContain("is less than");
  expect(pick(answer, "cat")).toEqual({ field: "r_kind", op: "eq", value: "v_cat" });
});

const has = { field: "r_has", op: "eq", value: true };
const young = { left: { age: { field: "r_born" } }, op: "lt", value: 18 };

test.each([
  [
    { all: [has, young] },
    "“Do you have pets?” is Yes and the age from “Date of birth” is less than 18",
    "“¿Tienes mascotas?” es Sí y la edad según “Fecha de nacimiento” es menor que 18",
  ],
  [
    { not: { any: [{ field: "r_kind", op: "in", value: ["v_dog", "v_cat"] }, { what: 1 }] } },
    "it is not true that (“Kind” is “dog” or “cat” or a condition written in JSON)",
    "no se cumple que (“Kind” es “dog” o “cat” o una condición escrita en JSON)",
  ],
  [
    { not: { field: "r_likes", op: "contains", value: "v_gone" } },
    "“Likes” does not include a choice that no longer exists",
    "“Likes” no incluye una opción que ya no existe",
  ],
  [
    { not: { field: "r_gone", op: "answered", value: false } },
    "a question that is not available is known",
    "una pregunta que no está disponible se conoce",
  ],
  [
    { field: "r_born", op: "lt", value: { today: true } },
    "“Date of birth” is before today",
    "“Fecha de nacimiento” es anterior a hoy",
  ],
  [
    { truncate: { count: { field: "r_pets" } } },
    "the whole part of the number of items in “Pets”",
    "la parte entera del número de elementos de “Pets”",
  ],
])("%j reads in English and Spanish", (expression, ...sentences) => {
  expect(["en", "es"].map((each) => sentenceOf(expression, scope, wordingIn(each)))).toEqual(
    sentences,
  );
});

test("a part that has no control stays as it is while its neighbour changes", () => {
  const odd = { field: "r_has", op: "eq", value: true, note: "mine" };
  const controls = controlsOf({ any: [odd, young] });
  expect(controls.filter(({ type }) => type === "note")).toHaveLength(1);
  expect(controls.find(({ type }) => type === "input").enter("21")).toEqual({
    any: [odd, { ...young, value: 21 }],
  });
});

test("any JSON at all reads as something, and has controls", () => {
  const keys =
    "field op value left all any not of anyRow sumRows if then add age min part unfinished";
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        null,
        1,
        true,
        "",
        "eq",
        "in",
        "constructor",
        "r_kind",
        "r_pets",
        "2020-13-45",
      ),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys.split(" ")), tie("json"), {
        maxKeys: 3,
        noNullPrototype: true,
      }),
    ),
  }));
  const property = fc.property(json, (expression) => {
    expect(sentenceOf(expression, scope, wordingIn("en"))).not.toMatch(/undefined|object|^$/);
    expect(controlsOf(expression).length * controlsOf(expression, "number").length).toBeGreaterThan(
      0,
    );
  });
  fc.assert(property, { seed, numRuns: numRuns * 10 });
});
