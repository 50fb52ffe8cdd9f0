import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import type pg from "pg";
import { runCommand } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { inspectEmbedded } from "../database/embedded/server.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openDatabase } from "../database/open.ts";
import { errorCode, errorMessage, UserError } from "../errors.ts";
import { readDocument } from "../files/document.ts";
import { convertForm, type Converted, type ConvertOptions } from "./convert.ts";
import { formatDefinition } from "./print.ts";
import {
  DefinitionFaults,
  findDefinition,
  findProvider,
  publish,
  type DefinitionKind,
} from "./store.ts";

export interface Options extends ConvertOptions {
  dataDir?: string;
  provider: string;
  version?: number;
  yaml?: boolean;
}

const MAX_MEGABYTES = 10;

export async function readFile(file: string, megabytes = MAX_MEGABYTES): Promise<Buffer> {
  const limit = megabytes * 2 ** 20;
  // `end` is inclusive, so this reads one byte more than the limit at most.
  const bytes = await buffer(createReadStream(file, { end: limit })).catch((error) => {
    const cause = errorCode(error) === "ENOENT" ? "there is no such file" : errorMessage(error);
    throw new UserError(`Cannot read ${file}: ${cause}.`, { cause: error });
  });
  if (bytes.length > limit) throw new UserError(`${file} is over the limit of ${megabytes} MB.`);
  return bytes;
}

async function readForm(file: string, options: ConvertOptions): Promise<Converted> {
  const converted = convertForm(await readFile(file), file, options);
  for (const warning of converted.warnings) console.error(`warning: ${warning}`);
  return converted;
}

async function readWorkflow(
  file: string,
  { encoding }: ConvertOptions,
): Promise<Parameters<typeof publish>[3]> {
  const native = readDocument(await readFile(file), file, encoding);
  return { definition: native.value, native };
}

export function withProvider(
  options: Options,
  work: (client: pg.ClientBase, providerId: string) => Promise<void>,
): Promise<void> {
  return runCommand(options, async (context) => {
    const { DATABASE_URL, HOSTHOME_DATA_DIR: folder } = context.settings;
    if (!DATABASE_URL && !inspectEmbedded(folder)) {
      throw new UserError(`${folder} has no database yet. Run "hosthome provider create" first.`);
    }
    const { ownerUrl } = await openDatabase(context);
    await requireMigrated(ownerUrl);
    await withClient(ownerUrl, async (client) => {
      // Ctrl-C during a long import must leave it unsaved.
      void context.stopRequested.then(() => client.end());
      await work(client, await findProvider(client, options.provider));
    });
  });
}

export async function convertFile(file: string, options: Options): Promise<void> {
  console.log(formatDefinition((await readForm(file, options)).definition, options));
}

export async function importFile(
  kind: DefinitionKind,
  file: string,
  options: Options,
): Promise<void> {
  const read = await (kind === "form" ? readForm : readWorkflow)(file, options);
  try {
    await withProvider(options, async (client, providerId) => {
      const { name, version } = await publish(client, kind, providerId, read);
      console.log(`Published the ${kind} "${name}" as version ${version}.`);
    });
  } catch (error) {
    // Other errors are folded into one line.
    if (!(error instanceof DefinitionFaults)) throw error;
    console.error(`hosthome: ${error.message}`);
    process.exitCode = 1;
  }
}

export function exportDefinition(
  kind: DefinitionKind,
  name: string,
  options: Options,
): Promise<void> {
  return withProvider(options, async (client, providerId) => {
    const definition = await findDefinition(client, kind, providerId, name, options.version);
    console.log(formatDefinition(definition, options));
  });
}
