// Ids are random, so PostGraphile's order by primary key would mean nothing. A table's rows come
// in the order of its tag `@sortBy COLUMN [desc]`, or else by created_at.
import type { PgCodec, PgSelectQueryBuilder, PgSelectStep } from "postgraphile/@dataplan/pg";
import { lambda } from "postgraphile/grafast";
import { getNamedType, type GraphQLEnumType } from "postgraphile/graphql";

function orderOf(codec: PgCodec | undefined) {
  const [attribute, direction] = String(codec?.extensions?.tags?.sortBy ?? "created_at").split(" ");
  if (!codec?.attributes?.[attribute]) return undefined;
  return { attribute, direction: direction === "desc" ? ("DESC" as const) : ("ASC" as const) };
}

/** A short list is read whole and in its one order. Only a function's own arguments stay. */
function withoutPaging<Args extends object>(
  args: Args,
  scope: { isPgFieldSimpleCollection?: boolean },
): Args {
  if (!scope.isPgFieldSimpleCollection) return args;
  const paging = ["first", "offset", "orderBy", "condition"];
  return Object.fromEntries(
    Object.entries(args).filter(([name]) => !paging.includes(name)),
  ) as Args;
}

/** PostGraphile breaks ties only for tables. Without this, a function's pages would repeat and skip rows. */
function thenById(orderBy: unknown): (query: PgSelectQueryBuilder) => void {
  const isSorted = Array.isArray(orderBy) && orderBy.some((choice) => choice !== "NATURAL");
  return (query) => {
    if (isSorted) query.orderBy({ attribute: "id", direction: "ASC" });
  };
}

export const OrderPlugin: GraphileConfig.Plugin = {
  name: "OrderPlugin",
  description: "Gives lists and connections a natural order.",
  after: [
    "PgConditionArgumentPlugin",
    "PgConnectionArgOrderByPlugin",
    "PgConnectionArgOrderByDefaultValuePlugin",
    "PgFirstLastBeforeAfterArgsPlugin",
  ],
  schema: {
    entityBehavior: {
      pgCodecAttribute: {
        override: (behavior, [codec, name]) =>
          orderOf(codec)?.attribute === name ? [behavior, "orderBy"] : behavior,
      },
    },
    hooks: {
      GraphQLObjectType_fields_field_args: (args, _build, { scope }) => withoutPaging(args, scope),
      GraphQLInterfaceType_fields_field_args: (args, _build, { scope }) =>
        withoutPaging(args, scope),

      GraphQLObjectType_fields_field(field, _build, { scope }) {
        const order = orderOf(scope.pgFieldResource?.codec);
        const { plan } = field;
        if (!scope.isPgManyRelationListField || !order || !plan) return field;
        return {
          ...field,
          plan(...args) {
            const $rows = plan(...args) as PgSelectStep;
            $rows.orderBy(order);
            return $rows;
          },
        };
      },

      GraphQLObjectType_fields_field_args_arg(arg, { inflection }, { scope }) {
        const codec = scope.pgFieldResource?.codec;
        if (scope.argName !== "orderBy") return arg;
        if (
          scope.isPgFieldConnection &&
          scope.pgFieldResource?.parameters &&
          codec?.attributes?.id
        ) {
          return {
            ...arg,
            applyPlan(parent, $connection, value, info) {
              arg.applyPlan!(parent, $connection, value, info);
              ($connection.getSubplan() as PgSelectStep).apply(
                lambda(value.getRaw(), thenById, true),
              );
            },
          };
        }
        const order = orderOf(codec);
        if (!arg.defaultValue || !order) return arg;
        const name = inflection.constantCase(`${order.attribute}-${order.direction}`);
        const choice = (getNamedType(arg.type) as GraphQLEnumType).getValue(name)!;
        return { ...arg, defaultValue: [choice.value] };
      },
    },
  },
};
