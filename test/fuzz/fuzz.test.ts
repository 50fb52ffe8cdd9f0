// Whatever is sent, the answer is success or an error of the catalogue. SEED and RUNS go further.
import { buffer } from "node:stream/consumers";
import YAML from "yaml";
import { UserError } from "../../formats/errors.ts";
import { convertForm } from "../../formats/forms/convert.ts";
import { loadProgram } from "../../cli/program.ts";
import { importPeople } from "../../formats/spreadsheets/import.ts";
import { readSpreadsheet } from "../../formats/spreadsheets/read.ts";
import { writeXlsx } from "../../formats/spreadsheets/write-xlsx.ts";
import { useCast } from "../support/cast.ts";
import { damaged, mutants, runs } from "./mutate.ts";
import { actions, answers, form, people, typeform, workflow } from "./samples.ts";

const program = loadProgram();
// Reviewers can be named only once the provider has staff.
const unreviewed = JSON.parse(
  JSON.stringify(workflow, (key, value) => (key === "review" ? undefined : value)),
);
const literal = (value) => `$json$${JSON.stringify(value)}$json$`;
const cast = useCast(`
  select test.cast(${literal({ ...program, forms: [...program.forms, form], workflows: [unreviewed, program.workflows[1]] })})`);

/** The original must work, some copies must be refused or none was damaged, and nothing may crash. */
async function fuzz(handle, original, copies, attempt) {
  const client = await cast.begin(await cast.connect(), handle);
  await client.query("savepoint clean");
  const outcomes: string[] = [];
  const crashes = new Set();
  for (const input of [original, ...copies]) {
    try {
      outcomes.push(await cast.outcome(attempt(client, input)));
    } catch (error) {
      outcomes.push(error instanceof UserError ? error.message : "crash");
      if (!(error instanceof UserError))
        crashes.add(
          `${error.message.slice(0, 200)}\n${(error.where ?? error.stack).slice(0, 600)}`,
        );
    }
    await client.query("rollback to clean");
  }
  expect([...crashes]).toEqual([]);
  expect(outcomes[0]).toBe("OK");
  expect(outcomes.some((outcome) => outcome !== "OK")).toBe(true);
}

const call = (client, name, ...values) =>
  client.query(
    `select app_public.${name}`,
    values.map((value) => JSON.stringify(value)),
  );

test("a damaged form is refused, or else takes answers", () =>
  fuzz("ada", form, mutants(form), async (client, definition) => {
    await call(client, "publish_form($1)", definition);
    await call(client, "preview_form($1, $2)", definition, answers);
  }));

test.each([
  ...program.workflows.map((each) => [`${each.role} workflow`, "publish_workflow", each]),
  ["workflow with reviews and actions", "publish_workflow", { ...workflow, actions }],
  ["set of match rules", "publish_match_rules", program.matching],
])("a damaged %s is refused or published", (_, name, original) =>
  fuzz("ada", original, mutants(original, runs / 2), (client, each) =>
    call(client, `${name}($1)`, each),
  ),
);

test("odd answers are saved and judged, or refused", () =>
  fuzz("gia", answers, mutants(answers, runs * 2), async (client, each) => {
    await call(client, "save_form_response(test.task('gia'), $1)", each);
    await call(client, "submit_form_response(test.task('gia'))");
  }));

const asJson = (value) => Buffer.from(JSON.stringify(value));
const asYaml = Buffer.from(YAML.stringify(form));

test.each([
  ["form.yaml", asYaml, damaged(asYaml)],
  [
    "typeform.json",
    asJson(typeform),
    [...damaged(asJson(typeform)), ...mutants(typeform).map(asJson)],
  ],
])("a damaged %s is refused or imported", (name, original, copies) =>
  fuzz("ada", original, copies, async (client, bytes) =>
    call(client, "check_form($1)", convertForm(bytes, name).definition),
  ),
);

test("odd cells are reported or imported", () => {
  const sheets = [{ name: "People", rows: people }];
  return fuzz("ada", sheets, mutants(sheets), (client, each) =>
    client.query("select app_hidden.import_people($1)", [JSON.stringify(each)]),
  );
});

test("a damaged spreadsheet is refused or imported", async () => {
  const [headers, ...rows] = people;
  const pages = async function* () {
    yield rows;
  };
  const xlsx = await buffer(
    writeXlsx([{ name: "People", columns: headers.map((header) => ({ header })), pages }]),
  );
  const csv = Buffer.from(people.map((row) => JSON.stringify(row).slice(1, -1)).join("\n"));
  // Each file costs a thread.
  const copies = [csv, xlsx].flatMap((file) => damaged(file, Math.ceil(runs / 50)));
  await fuzz("ada", xlsx, copies, async (client, bytes) =>
    importPeople(client, await readSpreadsheet(bytes, "people"), {}, () => {}),
  );
});
