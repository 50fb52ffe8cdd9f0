import {
  directionFaults,
  ownershipFaults,
  publicFunctionFaults,
  readEditableSql,
  readTree,
  widthFaults,
  wiringFaults,
} from "./sql-rules.ts";

const tree = readTree();
const planted = (file, text) => ({ ...tree, files: { ...tree.files, [file]: text } });

describe("a domain refers only to those before it and to wiring", () => {
  test("in sql/", () => expect(directionFaults(tree)).toEqual([]));

  test.each([
    [
      "function",
      "select app_private.lessons_of(t);",
      "app_private.lessons_of of features/training",
    ],
    [
      "view",
      "select from app_private.alert_kinds;",
      "app_private.alert_kinds of features/safeguarding",
    ],
    ["table", "select from app_public.forms;", "app_public.forms of base/forms"],
    [
      "trigger's table",
      "create trigger t after insert on app_public.homes",
      "app_public.homes of features/matching",
    ],
    [
      "name after quoted dashes",
      "select '--' from app_public.forms;",
      "app_public.forms of base/forms",
    ],
  ])("a later %s is found", (_, text, fault) => {
    expect(directionFaults(planted("base/workflow/x.sql", text))).toEqual([
      `base/workflow/x.sql refers to ${fault}`,
    ]);
  });

  test("an earlier domain, a hook and a comment are allowed", () => {
    const text = "select app_private.on_leave(id) from app_public.people; -- app_public.homes";
    expect(directionFaults(planted("base/workflow/x.sql", text))).toEqual([]);
  });
});

describe("every folder is in the order, and every table has one owner", () => {
  test("in sql/", () => expect(ownershipFaults(tree)).toEqual([]));

  const { core, ...rest } = tree.domains;
  const withCore = (table) => ({ ...tree, domains: { core: [...core, table], ...rest } });
  test.each([
    ["features/pets is not in domains.json", planted("features/pets/x.sql", "")],
    ["features/pets has no files", { ...tree, domains: { ...tree.domains, "features/pets": [] } }],
    ["core is out of its layer", { ...tree, domains: { ...rest, core } }],
    ["app_public.pets has no owner", { ...tree, tables: [...tree.tables, "app_public.pets"] }],
    ["app_public.homes has two owners", withCore("app_public.homes")],
    ["app_public.pets is not a table", withCore("app_public.pets")],
  ])("finds that %s", (fault, broken) => expect(ownershipFaults(broken)).toEqual([fault]));
});

describe("a public function is in the file of its name, with its comment and grant", () => {
  test("in sql/", () => expect(publicFunctionFaults(tree)).toEqual([]));

  const create = "create function app_public.pet();";
  const comment = "comment on function app_public.pet is 'A pet.';";
  const grant = "grant execute on function app_public.pet to hosthome_api;";
  test.each([
    ["pet is in core/pets.sql", "core/pets.sql", create + comment + grant],
    ["pet has no comment beside it", "core/pet.sql", create + grant],
    ["pet has no grant beside it", "core/pet.sql", create + comment],
  ])("finds that %s", (fault, file, text) => {
    expect(publicFunctionFaults(planted(file, text))).toEqual([fault]);
  });
});

describe("wiring only dispatches", () => {
  test("in sql/", () => expect(wiringFaults(tree)).toEqual([]));

  test.each([
    [
      "insert into app_public.homes default values;",
      'wiring/x.sql may only dispatch, but has "insert"',
    ],
    [
      "update app_public.homes set paused = true;",
      'wiring/x.sql may only dispatch, but has "update"',
    ],
    ["delete from app_public.homes;", 'wiring/x.sql may only dispatch, but has "delete"'],
    ["execute format('select %I()', name);", 'wiring/x.sql may only dispatch, but has "execute"'],
    ["select from app_public.homes;", "wiring/x.sql reads app_public.homes"],
    ["select from f(), app_public.homes;", "wiring/x.sql reads app_public.homes"],
    ["create function app_public.on_pet()", "app_public.on_pet is public"],
    ["create function app_private.on_pet()", "no domain uses app_private.on_pet"],
    ["create function app_private.on_pet()", "app_private.on_pet is not in README.md"],
  ])("in %s it finds that %s", (text, fault) => {
    expect(wiringFaults(planted("wiring/x.sql", text))).toContain(fault);
  });
});

describe("lines fit 120 columns", () => {
  const files = readEditableSql();

  test("in sql/, the examples and the migrations after release 0.1.0", () => {
    expect(widthFaults(files)).toEqual([]);
  });

  test.each([
    "sql/core/rebuild.sql",
    "examples/pets/sql/policies.sql",
    "migrations/committed/000015-safeguarding.sql",
  ])("a line of 121 characters is found in %s", (file) => {
    expect(files).toHaveProperty([file]);
    const text = `${"é".repeat(120)}\n${"x".repeat(121)}\n`;
    expect(widthFaults({ [file]: text })).toEqual([`${file}:2`]);
  });
});
