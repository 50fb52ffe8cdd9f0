import { asNode, isWithin, pathText } from "../../editor/model.ts";
import { formIn, lendersOf, nodesOf, type Source } from "../scope.ts";
import { usesInBuiltInAlerts, usesInForm, type BuiltInAlert } from "./forms.ts";
import { usesInMatchRules } from "./matching.ts";
import type { Use } from "./use.ts";
import { usesInWorkflow } from "./workflows.ts";

/** A question or section by its ref, or a named list; or one choice of either. */
export interface Target {
  form: string;
  field?: string;
  list?: string;
  choice?: string;
  /** The alerts that any form raises if it has the question that they read. */
  builtInAlerts?: readonly BuiltInAlert[];
}

export interface Dependent extends Use {
  /** Whether only the version in use has it, since its part's draft has dropped it. */
  isOnlyPublished?: boolean;
}

const walks: Record<string, typeof usesInForm> = {
  FORM: usesInForm,
  WORKFLOW: usesInWorkflow,
  MATCH_RULES: usesInMatchRules,
};

/** The questions, in any form, that take their choices from the same list. */
function sharersOf(form: unknown, list: string, parts: readonly Source[]) {
  const [owner] = lendersOf(form, list, parts);
  return parts
    .filter(
      ({ kind, definition }) => kind === "FORM" && lendersOf(definition, list, parts)[0] === owner,
    )
    .flatMap(({ key, definition }) =>
      nodesOf(definition)
        .filter(({ node }) => node.list === list)
        .map(({ node }) => ({ form: key, ref: node.ref })),
    );
}

/**
 * What depends on a target, in the drafts and in the versions in use. A section or repeat counts with
 * all its fields, and what stands inside it goes with it and so is left out.
 */
export function dependentsOf(
  target: Target,
  parts: readonly (Source & { published?: unknown; hasDraft?: boolean; isInUse?: boolean })[],
): Dependent[] {
  const { choice } = target;
  const form = formIn(parts, target.form);
  const nodes = nodesOf(form);
  const found =
    target.field === undefined ? undefined : nodes.find(({ node }) => node.ref === target.field);
  const isInside = (path: Use["path"]) => !!found && isWithin(pathText(path), found.path);
  const list =
    target.list ?? (choice === undefined ? undefined : (found?.node.list as string | undefined));
  const named =
    list !== undefined && choice !== undefined
      ? sharersOf(form, list, parts)
      : nodes
          .filter(({ path }) => isInside(path))
          .map(({ node }) => ({ form: target.form, ref: node.ref }));
  const lender =
    list !== undefined && choice !== undefined
      ? asNode(lendersOf(form, list, parts)[0]).code
      : target.form;

  function depends(use: Use): boolean {
    const isNamed =
      use.list === undefined
        ? use.ref !== undefined &&
          named.some((each) => each.form === use.form && each.ref === use.ref)
        : use.list === list && use.form === lender;
    if (!isNamed) return false;
    const isOwnPlace =
      use.part.kind === "FORM" && use.part.key === target.form && isInside(use.path);
    if (choice === undefined) return !use.isOfChoices && (!!use.isOwn || !isOwnPlace);
    return !!use.values?.includes(choice) && !(use.role === "list" && isOwnPlace);
  }

  function inPart(part: Source): Use[] {
    const uses = [
      ...(walks[part.kind]?.(part, parts) ?? []),
      ...(part.kind === "FORM" ? usesInBuiltInAlerts(part, parts, target.builtInAlerts ?? []) : []),
    ].filter(depends);
    return [
      ...new Map(uses.map((use) => [JSON.stringify([use.role, use.path, use.name]), use])).values(),
    ];
  }

  // Paths shift between versions, so a place is known again by what it is called.
  const nameOf = ({ role, at, name }: Use) => JSON.stringify([role, at ?? name]);

  return parts.flatMap((part): Dependent[] => {
    const drafted = inPart(part);
    // The form's own draft replaces its version in use as the change is published. Another part's may not.
    const isSameForm = part.kind === "FORM" && part.key === target.form;
    if (!part.hasDraft || !part.isInUse || isSameForm) return drafted;
    const dropped = inPart({ ...part, definition: part.published }).filter(
      (use) => !drafted.some((each) => nameOf(each) === nameOf(use)),
    );
    return [...drafted, ...dropped.map((use) => ({ ...use, isOnlyPublished: true }))];
  });
}
