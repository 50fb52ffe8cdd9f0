import { functionOf, tagValues } from "./functions.ts";

export const SecretChecksPlugin: GraphileConfig.Plugin = {
  name: "SecretChecksPlugin",
  description:
    "Marks the functions tagged `@checksSecret`, for the rule in request/lone-secret.ts.",
  schema: {
    hooks: {
      GraphQLObjectType_fields_field(field, build, { scope }) {
        if (!scope.isRootMutation) return field;
        if (tagValues(functionOf(build, scope), "checksSecret").length === 0) return field;
        return {
          ...field,
          description: `${field.description}\n\nIt must be the only field of its request.`,
          extensions: { ...field.extensions, checksSecret: true },
        };
      },
    },
  },
};
