// Filters and aggregates are opted into, by smart tags on a table. Either gives it `aggregates`.
//
//   @filterBy COLUMN…   its connections get a `filter` argument on these indexed columns
//   @groupBy COLUMN…    and `groupedAggregates` on these, which are dates or have few values
import { PgAggregatesPreset } from "@graphile/pg-aggregates";
import { PostGraphileConnectionFilterPreset } from "postgraphile-plugin-connection-filter";
import type { PgCodec } from "postgraphile/@dataplan/pg";
import { listed } from "./aggregates/columns.ts";
import { FiguresPlugin } from "./aggregates/figures.ts";
import { GroupsPlugin } from "./aggregates/groups.ts";
import { HavingPlugin } from "./aggregates/having.ts";

const isFiltered = (codec: PgCodec): boolean => listed(codec, "filterBy").length > 0;

const OptInPlugin: GraphileConfig.Plugin = {
  name: "FilterOptInPlugin",
  description: "Keeps filters to the columns that ask for them.",
  after: ["PgConnectionArgFilterAttributesPlugin"],
  schema: {
    hooks: {
      GraphQLInputObjectType_fields(fields, { inflection }, { scope }) {
        if (!scope.isPgConnectionFilter) return fields;
        const codec = scope.pgCodec as Parameters<typeof inflection.attribute>[0]["codec"];
        const names = listed(codec, "filterBy").map((attributeName) =>
          inflection.attribute({ codec, attributeName }),
        );
        const kept = [...names, "and", "or", "not"];
        return Object.fromEntries(Object.entries(fields).filter(([name]) => kept.includes(name)));
      },
    },
  },
};

/**
 * The library's plugin would put a `filter` on every list and connection, of every table.
 * test/structure/internals.test.ts checks this hook, and the plugins that are picked by name below.
 */
function onlyWhereAsked(plugin: GraphileConfig.Plugin): GraphileConfig.Plugin {
  if (plugin.name !== "PgConnectionArgFilterPlugin") return plugin;
  const addFilter = plugin.schema!.hooks!.GraphQLObjectType_fields_field_args!;
  if (typeof addFilter !== "function") throw new Error("The filter plugin has changed its hooks.");
  const hooks: NonNullable<GraphileConfig.Plugin["schema"]>["hooks"] = {
    ...plugin.schema!.hooks,
    GraphQLObjectType_fields_field_args(args, build, context) {
      const { isPgFieldConnection, pgFieldResource } = context.scope;
      const isAsked = isPgFieldConnection && pgFieldResource && isFiltered(pgFieldResource.codec);
      return isAsked ? addFilter(args, build, context) : args;
    },
  };
  return { ...plugin, schema: { ...plugin.schema, hooks } };
}

// These reach into other tables, or run a function for each row, or are replaced in aggregates/.
const UNUSED = /Relation|Computed|Composite|RecordFunctions|OrderByAggregates|Having|EnumValues/;

export const FiltersPreset: GraphileConfig.Preset = {
  plugins: [
    ...[...PostGraphileConnectionFilterPreset.plugins!, ...PgAggregatesPreset.plugins!]
      .filter(({ name }) => !UNUSED.test(name))
      .map(onlyWhereAsked),
    OptInPlugin,
    FiguresPlugin,
    GroupsPlugin,
    HavingPlugin,
  ],
  schema: {
    ...PostGraphileConnectionFilterPreset.schema,
    // A frontend passes what its user left blank as null or {}.
    connectionFilterAllowNullInput: true,
    connectionFilterAllowEmptyObjectInput: true,
    // Those that an index can serve.
    connectionFilterAllowedOperators: [
      ...["isNull", "equalTo", "notEqualTo", "in", "notIn"],
      ...["lessThan", "lessThanOrEqualTo", "greaterThan", "greaterThanOrEqualTo"],
    ],
  },
};
