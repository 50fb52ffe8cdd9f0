// A statement cannot see its own writes, so PostGraphile works out a computed field of a mutation's
// result in a second one, and sends the whole row back to do so. A function that has already put the
// field's value in the column of that name says so with `@resultHolds FIELD`.
import { PgSelectSingleStep } from "postgraphile/@dataplan/pg";
import { allFunctions, tagValues, type FunctionResource } from "./functions.ts";

const holds = (resource: FunctionResource, fieldName: string): boolean =>
  tagValues(resource, "resultHolds").includes(fieldName);

export const ResultColumnsPlugin: GraphileConfig.Plugin = {
  name: "ResultColumnsPlugin",
  description: "Reads the fields that a mutation names with `@resultHolds` from its result's row.",
  schema: {
    hooks: {
      GraphQLObjectType_fields_field(field, build, { scope: { pgCodec, fieldName } }) {
        if (!pgCodec?.attributes) return field;
        const isHeld = (each: FunctionResource) => each.codec === pgCodec && holds(each, fieldName);
        if (!allFunctions(build).some(isHeld)) return field;
        const column = Object.keys(pgCodec.attributes).find(
          (name) => build.inflection.camelCase(name) === fieldName,
        )!;
        return {
          ...field,
          plan: ($row, ...rest) =>
            $row instanceof PgSelectSingleStep &&
            holds($row.resource as FunctionResource, fieldName)
              ? $row.get(column)
              : field.plan!($row, ...rest),
        };
      },
    },
  },
};
