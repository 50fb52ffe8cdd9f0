import type { GraphQLObjectType } from "postgraphile/graphql";
import { functionOf, tagValues } from "./functions.ts";

/** Which types a computed field is limited to. None means all of them. */
function ownersOf(build: GraphileBuild.Build, pgCodec: unknown, fieldName: string): string[] {
  return tagValues(functionOf(build, { pgCodec, fieldName }), "applyToType");
}

export const SubtypeFieldsPlugin: GraphileConfig.Plugin = {
  name: "SubtypeFieldsPlugin",
  description:
    "A computed field of an interface's table goes on the interface, or with " +
    "`@applyToType FormTask` on that type alone.",
  after: ["PgCustomTypeFieldPlugin"],
  schema: {
    hooks: {
      GraphQLObjectType_fields(fields, build, { Self, scope }) {
        if (!scope.pgPolymorphicSingleTableType) return fields;
        const kept = Object.entries(fields).filter(([name]) => {
          const owners = ownersOf(build, scope.pgCodec, name);
          return owners.length === 0 || owners.includes(Self.name);
        });
        return Object.fromEntries(kept);
      },

      GraphQLInterfaceType_fields(fields, build, { scope: { pgCodec, pgPolymorphism } }) {
        if (pgPolymorphism?.mode !== "single") return fields;
        const [{ name: subtypeName }] = Object.values(pgPolymorphism.types);
        const subtype = build.getTypeByName(subtypeName) as GraphQLObjectType;
        const shared = Object.entries(subtype.toConfig().fields)
          .filter(([fieldName]) => functionOf(build, { pgCodec, fieldName }))
          .filter(([fieldName]) => ownersOf(build, pgCodec, fieldName).length === 0)
          .map(([name, { type, args, description }]) => [name, { type, args, description }]);
        return build.extend(fields, Object.fromEntries(shared), "Adding shared computed fields");
      },
    },
  },
};
