// Follows a Typeform's own logic a question at a time, as a respondent would. It shares no code with
// the converter or the engine.
import fc from "fast-check";

const childrenOf = (field) => field.properties?.fields;
const everything = (fields) =>
  fields.flatMap((field) => [field, ...everything(childrenOf(field) ?? [])]);
const questionsOf = (form) => everything(form.fields).filter((field) => !childrenOf(field));

function read({ type, value }, given) {
  if (type === "variable") return given.variables[value];
  return type === "field" ? given[value] : type === "hidden" ? undefined : value;
}

function calculate({ action, details }, given) {
  const [now, by] = [read(details.target, given), read(details.value, given)];
  if (by === undefined) return;
  const results = {
    add: now + by,
    subtract: now - by,
    multiply: now * by,
    divide: now / by,
    set: by,
  };
  given.variables[details.target.value] = results[action];
}

function holds({ op, vars }, given, form) {
  if (op === "always") return true;
  if (op === "and") return vars.every((part) => holds(part, given, form));
  if (op === "or") return vars.some((part) => holds(part, given, form));
  const [subject, { type }] = vars;
  const value = read(vars[1], given);
  let answer = read(subject, given);
  if (op === "answered") return (answer !== undefined) === value;
  if (answer === undefined || value === undefined)
    return ["is_not", "not_equal", "not_contains", "not_on"].includes(op);

  const choices = questionsOf(form).find(({ ref }) => ref === subject.value)?.properties?.choices;
  if (choices && type === "constant") answer = choices.find(({ ref }) => ref === answer).label;
  const same = () => [answer].flat().includes(value);
  return {
    is: same,
    equal: same,
    on: same,
    is_not: () => !same(),
    not_equal: () => !same(),
    not_on: () => !same(),
    begins_with: () => answer.startsWith(value),
    ends_with: () => answer.endsWith(value),
    contains: () => answer.includes(value),
    not_contains: () => !answer.includes(value),
    lower_than: () => answer < value,
    earlier_than: () => answer < value,
    lower_equal_than: () => answer <= value,
    earlier_than_or_on: () => answer <= value,
    greater_than: () => answer > value,
    later_than: () => answer > value,
    greater_equal_than: () => answer >= value,
    later_than_or_on: () => answer >= value,
  }[op]();
}

/** The refs of the questions met. Only a question that was met has an answer. */
export function walk(form, answers) {
  const all = everything(form.fields);
  const given = { variables: { ...form.variables } };
  const met: string[] = [];

  function leave(field) {
    const actions = form.logic?.find(({ ref }) => ref === field.ref)?.actions ?? [];
    for (const each of actions) {
      if (each.action !== "jump" && holds(each.condition, given, form)) calculate(each, given);
    }
    const jump = actions.find(
      ({ action, condition }) => action === "jump" && holds(condition, given, form),
    );
    if (jump)
      return all.find(
        ({ ref }) => jump.details.to.type === "field" && ref === jump.details.to.value,
      );
    const parent = all.find((each) => childrenOf(each)?.includes(field));
    const siblings = parent ? childrenOf(parent) : form.fields;
    return siblings[siblings.indexOf(field) + 1] ?? (parent && leave(parent));
  }

  for (let field = form.fields[0]; field;) {
    if (!childrenOf(field)) {
      met.push(field.ref);
      given[field.ref] = answers[field.ref];
    }
    field = childrenOf(field)?.[0] ?? leave(field);
  }
  return met;
}

/** Valid answers, many of them on or beside the values that the logic compares with. */
function answerTo({ ref, type, properties = {}, validations = {} }: any, form) {
  const terms = (term) => [term, ...(term.vars ?? []).flatMap(terms)];
  const constants = (form.logic ?? [])
    .flatMap(({ actions }) => actions.flatMap(({ condition }) => terms(condition)))
    .flatMap(({ vars }) =>
      vars?.[0]?.value === ref && vars[1].type !== "field" ? [vars[1].value] : [],
    );
  const choices = properties.choices?.map((choice) => choice.ref ?? choice.label);
  if (properties.allow_multiple_selection)
    return fc.subarray(choices, { minLength: 1, maxLength: 2 });
  if (choices) return fc.constantFrom(...choices);
  if (["yes_no", "legal"].includes(type)) return fc.boolean();
  if (type === "opinion_scale")
    return fc.nat(properties.steps - 1).map((n) => n + +!!properties.start_at_one);
  if (type === "number") {
    const { min_value: min = 0, max_value: max = 120 } = validations;
    const near = constants.flatMap((n) => [n - 1, n, n + 1]).filter((n) => n >= min && n <= max);
    return fc.constantFrom(min, max, ...near);
  }
  if (type === "date") return fc.constantFrom("1999-01-01", "2099-01-01", ...constants);
  if (!type.endsWith("_text")) return fc.constant(undefined);
  const texts = constants.filter((each) => typeof each === "string");
  return fc.constantFrom("other", ...texts.flatMap((text) => [text, `${text} x`, `x ${text}`]));
}

export function randomAnswers(form, count: number) {
  const entries = questionsOf(form).map((field) => [
    field.ref,
    fc.option(answerTo(field, form), { nil: undefined }),
  ]);
  return fc.sample(fc.noBias(fc.record(Object.fromEntries(entries))), { seed: 3, numRuns: count });
}

/** What the engine shows for each set of answers. */
export async function shownBySql(pool, definition, answerSets) {
  const { rows } = await pool.query(
    `with form as materialized (select app_private.compile_form($1) as plan)
     select e.visible_fields
     from form, jsonb_array_elements($2) with ordinality a (answers, position),
       app_private.merge_answers(plan, '{}', '{}', a.answers, '{}') m,
       app_private.evaluate_form(plan, m.answers, m.flaws, '{}') e
     order by a.position`,
    [definition, JSON.stringify(answerSets)],
  );
  return rows.map((row) => row.visible_fields);
}
