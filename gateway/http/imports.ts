import type pg from "pg";
import {
  columnMapping,
  importPeople,
  type ImportOptions,
  type Progress,
} from "../../formats/spreadsheets/import.ts";
import { readSpreadsheet } from "../../formats/spreadsheets/read.ts";
import { MAX_FILE_MEGABYTES } from "../../formats/spreadsheets/sheets.ts";
import { requestContext } from "../context.ts";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";
import { Turns } from "../turns.ts";
import { PROGRESS_TYPE, sendJson, type Handler } from "./respond.ts";
import { makeHandler, readBody, requireRole, type Exchange } from "./transfer.ts";

const TEXTS = ["onConflict", "role", "form", "sheet"];
const FLAGS = ["dryRun", "invite", "answers", "withoutEmail"];

function optionsOf(parameters: URLSearchParams): ImportOptions {
  const flag = (name: string): boolean => {
    const value = parameters.get(name)!;
    if (!/^(true|false|1|0|)$/.test(value)) {
      throw new Refusal("INVALID_INPUT", `${name} must be true or false.`);
    }
    return value !== "false" && value !== "0";
  };
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, parameters.get(name) || undefined]),
    ["columns", columnMapping(parameters.getAll("column"))],
    ...FLAGS.filter((name) => parameters.has(name)).map((name) => [name, flag(name)]),
  ]);
}

async function runImport(exchange: Exchange, bytes: Buffer, options: ImportOptions): Promise<void> {
  const { request, response, parameters, transaction } = exchange;
  const name = parameters.get("name") || "The file";
  const file = await readSpreadsheet(bytes, name, parameters.get("encoding") || undefined);

  const wantsProgress = request.headers.accept?.includes(PROGRESS_TYPE);
  const sendLine = (line: object): void => {
    if (!response.headersSent) response.setHeader("content-type", PROGRESS_TYPE);
    response.write(`${JSON.stringify(line)}\n`);
  };
  const onProgress = (progress: Progress): void => {
    if (wantsProgress) sendLine({ progress });
  };
  const report = await transaction(async (client) => {
    await client.query(`set local statement_timeout = '${limits.importSeconds}s'`);
    return importPeople(client, file, options, onProgress);
  });

  if (!wantsProgress) return sendJson(response, report.saved || options.dryRun ? 200 : 422, report);
  sendLine({ report });
  response.end();
}

/** Serves `POST /imports/people`. */
export function makeImportsHandler(pool: pg.Pool): Handler {
  const sending = new Turns(1);
  let running = 0;
  return makeHandler(pool, {
    method: "POST",
    path: /^\/imports\/people$/,
    parameters: [...TEXTS, ...FLAGS, "column", "name", "encoding"],
    async serve(exchange) {
      await requireRole(exchange, ["coordinator", "admin"]);
      const options = optionsOf(exchange.parameters);
      // A file is held in memory, so each person sends one at a time.
      const bytes = await sending.run(requestContext.getStore()!.caller, () =>
        readBody(exchange, MAX_FILE_MEGABYTES),
      );
      if (running >= limits.importsAtOnce) {
        const limit = `At most ${limits.importsAtOnce} imports run at once`;
        throw new Refusal("RATE_LIMITED", `${limit}. Try again in a minute.`);
      }
      running++;
      await runImport(exchange, bytes, options).finally(() => running--);
    },
  });
}
