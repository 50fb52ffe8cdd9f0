import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Definition } from "../formats/forms/definition.ts";
import { errorMessage, UserError } from "../formats/errors.ts";
import { packageRoot } from "./paths.ts";

/** A programme as `app_private.create_provider` takes it. The database checks the definitions. */
export interface Program {
  forms: Definition[];
  workflows: Definition[];
  matching?: Definition;
  frontDoor?: Definition;
  incidents?: Definition;
}

const defaultProgram = join(packageRoot, "programs", "default");

function readYaml(file: string): Definition {
  try {
    return parse(readFileSync(file, "utf8"));
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${errorMessage(error)}`, { cause: error });
  }
}

function readFolder(folder: string): Definition[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => readYaml(join(folder, name)));
}

export function loadProgram(): Program {
  return {
    forms: readFolder(join(defaultProgram, "forms")),
    workflows: readFolder(join(defaultProgram, "workflows")),
    matching: readYaml(join(defaultProgram, "matching.yaml")),
    frontDoor: readYaml(join(defaultProgram, "front-door.yaml")),
    incidents: readYaml(join(defaultProgram, "incidents.yaml")),
  };
}

/** A complete, made-up set of answers to a form of the default programme. */
export function loadExampleAnswers(formCode: string): Record<string, unknown> {
  return readYaml(join(defaultProgram, "examples", `${formCode}.yaml`));
}
