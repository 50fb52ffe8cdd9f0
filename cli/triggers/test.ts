import type pg from "pg";
import { errorCode, UserError } from "../../formats/errors.ts";
import { readDocument, type Document } from "../../formats/files/document.ts";
import { readFile } from "../read-file.ts";
import { faultLines, INVALID_DEFINITION } from "../forms/store.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";
import { formatReport, type Step } from "./report.ts";

interface TestOptions extends ProviderOptions {
  on?: string;
  task?: string;
  answers?: string;
  fact?: string[];
  json?: boolean;
}

const read = async (file: string): Promise<Document> => readDocument(await readFile(file), file);

function parseFact(text: string): [string, unknown] {
  const [, name, value] = /^\$?([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new UserError(`--fact takes NAME=VALUE, not "${text}".`);
  return [name, /^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value];
}

async function availableWorkflow(
  client: pg.ClientBase,
  providerId: string,
  role: string,
): Promise<string> {
  const { rows } = await client.query(
    "select id from app_public.workflows where provider_id = $1 and role = $2 and status = 'available'",
    [providerId, role],
  );
  if (rows.length === 0) throw new UserError(`The provider has no ${role} workflow.`);
  return rows[0].id;
}

/** Exits with 1 if the definition has faults, an action failed or a loop was cut off. */
export async function testTriggers(workflow: string, options: TestOptions): Promise<void> {
  const file = ["guest", "host"].includes(workflow) ? undefined : await read(workflow);
  const answers = options.answers ? (await read(options.answers)).value : {};
  const facts = Object.fromEntries((options.fact ?? []).map(parseFact));

  await withProvider(options, async (client, providerId) => {
    const id = file ? null : await availableWorkflow(client, providerId, workflow);
    try {
      const { rows } = await client.query<{ steps: Step[] }>(
        "select to_json(app_private.dry_run($1, $2, $3, $4, $5, $6, $7)) as steps",
        [
          providerId,
          id,
          file && JSON.stringify(file.value),
          options.on,
          options.task,
          JSON.stringify(answers),
          facts,
        ],
      );
      const [{ steps }] = rows;
      console.log(options.json ? JSON.stringify(steps, null, 2) : formatReport(steps));
      const outcomes = steps.flatMap(({ rules }) => rules.map(({ outcome }) => outcome));
      if (outcomes.includes("failed") || outcomes.includes("cut_off")) process.exitCode = 1;
    } catch (error) {
      if (errorCode(error) !== INVALID_DEFINITION) throw error;
      const lines = faultLines((error as pg.DatabaseError).detail!, file);
      console.error(["hosthome: The definition has faults.", ...lines].join("\n  "));
      process.exitCode = 1;
    }
  });
}
