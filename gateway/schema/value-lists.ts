import type { PgCodec, PgSelectSingleStep } from "postgraphile/@dataplan/pg";
import { get, type Step } from "postgraphile/grafast";
import { allFunctions } from "./functions.ts";

/** A composite type of scalars, such as `problem`: a value with no table and no relations. */
function isPlainValue(codec: PgCodec | undefined, build: GraphileBuild.Build): boolean {
  if (!codec?.attributes || codec.extensions?.isTableLike !== false) return false;
  const isNested = Object.values(codec.attributes).some(
    ({ codec: inner }) => (inner.arrayOfCodec ?? inner).attributes,
  );
  const hasComputedFields = allFunctions(build).some(
    ({ parameters }) => parameters[0]?.codec === codec,
  );
  return !isNested && !hasComputedFields;
}

export const ValueListsPlugin: GraphileConfig.Plugin = {
  name: "ValueListsPlugin",
  description:
    "Reads a column such as `problems` from its row. After a mutation, PostGraphile would " +
    "send the array back to Postgres to have it unnested, in a transaction of its own.",
  schema: {
    hooks: {
      GraphQLObjectType: (type, build, { scope }) =>
        scope.isPgClassType && isPlainValue(scope.pgCodec, build)
          ? { ...type, assertStep: undefined }
          : type,

      GraphQLObjectType_fields_field(field, build, { scope }) {
        const { pgCodec, pgFieldAttribute: attribute } = scope;
        const [name] =
          Object.entries(pgCodec?.attributes ?? {}).find(([, a]) => a === attribute) ?? [];
        if (!name) return field;
        const isAffected =
          isPlainValue(pgCodec, build) || isPlainValue(attribute!.codec.arrayOfCodec, build);
        return isAffected
          ? { ...field, plan: ($row: Step) => get($row as PgSelectSingleStep, name) }
          : field;
      },
    },
  },
};
