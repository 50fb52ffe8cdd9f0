// Descriptions come from SQL comments. This fills in what Postgres has no place for (arguments,
// from `@param NAME text` tags) and what would be the same on every table.
import { allFunctions, functionOf, tagValues } from "./functions.ts";

const COMMON: Record<string, string> = {
  id: "The row's UUID.",
  createdAt: "When it was created.",
  updatedAt: "When it last changed.",
};

const words = (name: string): string => name.replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);

function common(name: string): string | undefined {
  return name.endsWith("Id") ? `The id of the ${words(name.slice(0, -2))}.` : COMMON[name];
}

function parameter(build: GraphileBuild.Build, tags: string[], name: string): string | undefined {
  for (const tag of tags) {
    const [sqlName, ...text] = tag.split(" ");
    if (build.inflection.camelCase(sqlName) === name) return text.join(" ");
  }
  return common(name);
}

function described<Item extends { description?: string | null }>(
  item: Item,
  fallback: () => string | undefined,
): Item {
  return item.description ? item : { ...item, description: fallback() };
}

export const DescriptionsPlugin: GraphileConfig.Plugin = {
  name: "DescriptionsPlugin",
  description: "Describes arguments, payloads and the columns that every table has.",
  after: ["ClientMutationIdDescriptionPlugin"],
  schema: {
    hooks: {
      GraphQLObjectType: (type, build, { scope }) =>
        described(type, () => {
          const subtype = scope.pgPolymorphicSingleTableType;
          if (!subtype) return undefined;
          const parent = build.inflection.tableType(scope.pgCodec!);
          return `A \`${parent}\` of the kind \`${subtype.typeIdentifier}\`.`;
        }),

      GraphQLObjectType_fields_field: (field, _build, { scope }) =>
        described(field, () =>
          scope.isMutationPayload ? "What the mutation returned." : common(scope.fieldName),
        ),

      GraphQLInterfaceType_fields_field: (field, _build, { scope }) =>
        described(field, () => common(scope.fieldName)),

      GraphQLObjectType_fields_field_args_arg: (arg, build, { scope }) =>
        described(arg, () =>
          parameter(build, tagValues(functionOf(build, scope), "param"), scope.argName),
        ),

      GraphQLInputObjectType_fields_field: (field, build, { Self, scope }) =>
        described(field, () => {
          const mutation = allFunctions(build).find(
            (resource) => build.inflection.customMutationInput({ resource }) === Self.name,
          );
          return parameter(build, tagValues(mutation, "param"), scope.fieldName);
        }),
    },
  },
};
