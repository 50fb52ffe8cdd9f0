import { readDocument } from "../../formats/files/document.ts";
import { readFile } from "../read-file.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";
import {
  convertFormFile,
  type Converted,
  type ConvertOptions,
} from "../../formats/forms/convert.ts";
import { formatDefinition } from "../../formats/forms/print.ts";
import { DefinitionFaults, findDefinition, publish, type DefinitionKind } from "./store.ts";

interface Options extends ConvertOptions, ProviderOptions {
  version?: number;
  yaml?: boolean;
}

async function readForm(file: string, options: ConvertOptions): Promise<Converted> {
  const converted = await convertFormFile(await readFile(file), file, options);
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
