import type { PgResource } from "postgraphile/@dataplan/pg";
import type { FieldArgs, Step } from "postgraphile/grafast";
import { GraphQLNonNull } from "postgraphile/graphql";

export const InterfaceRowsPlugin: GraphileConfig.Plugin = {
  name: "InterfaceRowsPlugin",
  description: "Adds `task(id)`. PostGraphile adds such a field only for tables of one type.",
  schema: {
    hooks: {
      GraphQLObjectType_fields(fields, build, { scope, fieldWithHooks }) {
        if (!scope.isRootQuery) return fields;
        const resources: PgResource[] = Object.values(build.pgResources);
        const added = resources
          .filter(({ parameters, codec }) => !parameters && codec.polymorphism?.mode === "single")
          .map((table) => {
            const typeName = build.inflection.tableType(table.codec);
            const fieldName = build.inflection.camelCase(typeName);
            const field = fieldWithHooks(
              { fieldName },
              {
                description: `Get a single \`${typeName}\`.`,
                type: build.getOutputTypeByName(typeName),
                args: { id: { type: new GraphQLNonNull(build.getInputTypeByName("UUID")) } },
                plan: (_root: Step, args: FieldArgs) => table.get({ id: args.getRaw("id") }),
              },
            );
            return [fieldName, field];
          });
        return build.extend(fields, Object.fromEntries(added), "Adding interface rows by id");
      },
    },
  },
};
