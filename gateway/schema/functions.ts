import type { PgResource } from "postgraphile/@dataplan/pg";

interface FieldScope {
  fieldName: string;
  isRootQuery?: boolean;
  isRootMutation?: boolean;
  pgCodec?: unknown;
}

export type FunctionResource = Parameters<
  GraphileBuild.Inflection["customQueryField"]
>[0]["resource"];

const functionsOfBuild = new WeakMap<object, FunctionResource[]>();

export function allFunctions({ pgResources }: GraphileBuild.Build): FunctionResource[] {
  if (!functionsOfBuild.has(pgResources)) {
    const resources: PgResource[] = Object.values(pgResources);
    functionsOfBuild.set(
      pgResources,
      resources.filter(({ parameters }) => parameters) as FunctionResource[],
    );
  }
  return functionsOfBuild.get(pgResources)!;
}

/** The SQL function behind a query, mutation or computed field. PostGraphile does not record it. */
export function functionOf(
  build: GraphileBuild.Build,
  { fieldName, isRootQuery, isRootMutation, pgCodec }: FieldScope,
): FunctionResource | undefined {
  const { inflection } = build;
  return allFunctions(build).find((resource) => {
    if (isRootMutation) return inflection.customMutationField({ resource }) === fieldName;
    if (resource.isMutation) return false;
    if (isRootQuery) return inflection.customQueryField({ resource }) === fieldName;
    const isOnType = pgCodec && resource.parameters[0]?.codec === pgCodec;
    return isOnType && inflection.computedAttributeField({ resource }) === fieldName;
  });
}

/** A smart tag may be absent, given once or repeated. */
export function tagValues(resource: FunctionResource | undefined, name: string): string[] {
  return [resource?.extensions?.tags?.[name] ?? []].flat().map(String);
}
