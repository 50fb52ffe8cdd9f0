import { useQuery, type Operation, type VersionStatus } from "../../api/index.ts";
import {
  AdminFormDocument,
  AdminProgrammeDocument,
  AdminRulesDocument,
  AdminWorkflowDocument,
  type AdminProgrammeQuery,
  type AdminRulesQuery,
} from "./programme.generated.ts";

/** As in the pages' addresses. */
export type Kind = "forms" | "workflows" | "match-rules";

export interface Version {
  id: string;
  version: number;
  status: VersionStatus;
  publishedAt?: string | null;
}

export function kindOf(definition: unknown): Kind {
  const has = (key: string) => Object.hasOwn(Object(definition), key);
  return has("sections")
    ? "forms"
    : has("groups")
      ? "workflows"
      : has("rules")
        ? "match-rules"
        : "forms";
}

/** Every version of every form, workflow and set of match rules. */
export const useProgramme = () =>
  useQuery(
    AdminProgrammeDocument,
    {},
    {
      whole: (data) => ({
        forms: data.forms,
        workflows: data.workflows,
        rules: data.matchRuleSets,
      }),
    },
  );

/** The versions of the same form, workflow or rules as a definition, newest first. */
export function versionsOf(all: AdminProgrammeQuery, definition: unknown): Version[] {
  const { code, role } = Object(definition);
  const versions = {
    forms: all.forms?.nodes.filter((form) => form.code === code),
    workflows: all.workflows?.nodes.filter((workflow) => workflow.role.toLowerCase() === role),
    "match-rules": all.matchRuleSets?.nodes,
  };
  return versions[kindOf(definition)] ?? [];
}

export const definitionQueries: Record<Kind, Operation<AdminRulesQuery, { id: string }>> = {
  forms: AdminFormDocument,
  workflows: AdminWorkflowDocument,
  "match-rules": AdminRulesDocument,
};

const leading = ["code", "role", "ref", "type", "kind", "title", "on", "if"];
const rank = ([key, value]: [string, unknown]) =>
  leading.includes(key) ? leading.indexOf(key) : leading.length + Number(Array.isArray(value));

/** The database sorts keys by length. A reader wants each thing's name first and its children last. */
export const asSource = (definition: unknown): string =>
  JSON.stringify(
    definition,
    (_key, value) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort((a, b) => rank(a) - rank(b)))
        : value,
    2,
  );
