import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { errorMessage, UserError } from "../formats/errors.ts";

/** A plugin, which has a name, is easily exported in its place. */
export const isPreset = (value: unknown): value is GraphileConfig.Preset =>
  value?.constructor === Object && !("name" in (value as object));

/** The PostGraphile preset that the operator's config file exports. */
export async function loadPreset(file: string): Promise<GraphileConfig.Preset> {
  if (!existsSync(file)) throw new UserError(`HOSTHOME_CONFIG names no file: ${file}.`);
  const { default: preset } = await import(pathToFileURL(file).href).catch((cause) => {
    throw new UserError(`Cannot load ${file}: ${errorMessage(cause)}.`, { cause });
  });
  if (!isPreset(preset)) {
    throw new UserError(`${file} must export a preset: export default { plugins: [...] }.`);
  }
  return preset;
}
