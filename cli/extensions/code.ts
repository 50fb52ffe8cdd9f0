// Loads an extension's JavaScript: its preset, jobs and commands.
import "../../gateway/environment.ts";
import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import { pathToFileURL } from "node:url";
import { parseCrontab, type ParsedCronItem, type Task } from "graphile-worker";
import type pg from "pg";
import { isPreset } from "../operator-config.ts";
import { fault } from "./apply.ts";
import type { Extension } from "./folder.ts";

export type ExtensionCommand = (call: {
  args: string[];
  client: pg.ClientBase;
  /** Ends the command with a message for its user, which does not blame the command's file. */
  fail(message: string): never;
}) => Promise<void>;

/** A package that the folder cannot reach, such as postgraphile, is looked for among Hosthome's. */
async function importDefault(file: string): Promise<unknown> {
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      try {
        return next(specifier, context);
      } catch (error) {
        if (!/^[@\w][^:]*$/.test(specifier)) throw error;
        return next(specifier, { ...context, parentURL: import.meta.url });
      }
    },
  });
  try {
    return (await import(pathToFileURL(file).href)).default;
  } catch (error) {
    throw fault(file, error);
  } finally {
    hooks.deregister();
  }
}

export async function loadFunction<T extends Task | ExtensionCommand>(file: string): Promise<T> {
  const value = await importDefault(file);
  if (typeof value !== "function") throw fault(file, "Its default export must be a function.");
  return value as T;
}

export async function loadPresets(extensions: Extension[]): Promise<GraphileConfig.Preset[]> {
  const presets: GraphileConfig.Preset[] = [];
  for (const { presetFile } of extensions) {
    if (!presetFile) continue;
    const preset = await importDefault(presetFile);
    if (!isPreset(preset)) {
      throw fault(presetFile, "It must export a preset: export default { plugins: [...] }.");
    }
    presets.push(preset);
  }
  return presets;
}

function readCrontab({ crontabFile, jobs }: Extension): ParsedCronItem[] {
  if (!crontabFile) return [];
  try {
    const items = parseCrontab(readFileSync(crontabFile, "utf8"));
    const stray = items.find(({ task }) => !jobs.includes(task));
    if (stray) throw new Error(`There is no job ${stray.task} in tasks/.`);
    return items;
  } catch (error) {
    throw fault(crontabFile, error);
  }
}

export async function loadJobs(
  extensions: Extension[],
): Promise<{ tasks: Record<string, Task>; cronItems: ParsedCronItem[] }> {
  const { OWN_JOBS } = await import("../../tasks/worker.ts");
  const tasks: Record<string, Task> = {};
  for (const [name, file] of extensions.flatMap(({ taskFiles }) => Object.entries(taskFiles))) {
    if (OWN_JOBS.some((own) => own === name) || Object.hasOwn(tasks, name)) {
      throw fault(file, `There is a job named ${name} already. Rename the file.`);
    }
    tasks[name] = await loadFunction<Task>(file);
  }
  return { tasks, cronItems: extensions.flatMap(readCrontab) };
}

/** So that `migrate` refuses what would later stop a gateway or a worker. */
export async function checkCode(extensions: Extension[]): Promise<void> {
  await loadPresets(extensions);
  await loadJobs(extensions);
  for (const file of extensions.flatMap(({ commandFiles }) => Object.values(commandFiles))) {
    await loadFunction(file);
  }
}
