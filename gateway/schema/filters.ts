// Filters and counts are opted into, by smart tags on a table that list indexed columns:
//
//   @filterBy COLUMN…   its connections get a `filter` argument on these columns, and `aggregates`
//   @groupBy COLUMN…    and `groupedAggregates`. Name only columns with few values: groups are not paged
import { PgAggregatesPreset } from "@graphile/pg-aggregates";
import { PostGraphileConnectionFilterPreset } from "postgraphile-plugin-connection-filter";
import type { PgCodec } from "postgraphile/@dataplan/pg";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace GraphileBuild {
    // The aggregates library uses these without declaring them.
    interface BehaviorStrings {
      aggregate: true;
      aggregates: true;
      groupedAggregates: true;
      "attribute:groupBy": true;
      "resource:groupedAggregates:having": true;
    }
  }
}

function listed(codec: PgCodec, tag: "filterBy" | "groupBy"): string[] {
  const names = String(codec.extensions?.tags?.[tag] ?? "").match(/\w+/g) ?? [];
  for (const name of names) {
    const attribute = codec.attributes?.[name];
    const isJson = attribute?.codec.name.startsWith("json");
    if (!attribute || isJson || attribute.extensions?.isIndexed === false) {
      throw new Error(`@${tag} on ${codec.name} needs ${name} to be an indexed column, not JSON.`);
    }
  }
  return names;
}

const isFiltered = (codec: PgCodec): boolean => listed(codec, "filterBy").length > 0;

const OptInPlugin: GraphileConfig.Plugin = {
  name: "FilterOptInPlugin",
  description: "Keeps filters and aggregates to the tables and columns that ask for them.",
  after: ["aggregates", "PgConnectionArgFilterAttributesPlugin"],
  schema: {
    behaviorRegistry: {
      add: {
        "resource:groupedAggregates:having": {
          description: "Unused, but the library warns unless it is registered.",
          entities: ["pgResource"],
        },
      },
    },
    entityBehavior: {
      pgResource: {
        override: (behavior, { codec, parameters }) =>
          isFiltered(codec) && !parameters
            ? behavior
            : [behavior, "-aggregates", "-aggregate", "-groupedAggregates"],
      },
      pgCodecAttribute: {
        override: (behavior, [codec, name]) => [
          behavior,
          listed(codec, "filterBy").includes(name) ? "aggregate" : "-aggregate",
          listed(codec, "groupBy").includes(name) ? "attribute:groupBy" : "-attribute:groupBy",
        ],
      },
    },
    hooks: {
      build(build) {
        // Sums of positions and averages of versions mean nothing, and reports group by time.
        build.pgAggregateSpecs = build.pgAggregateSpecs!.filter(({ id }) => id === "distinctCount");
        build.pgAggregateGroupBySpecs!.length = 0;
        return build;
      },

      GraphQLInputObjectType_fields(fields, { inflection }, { scope }) {
        if (!scope.isPgConnectionFilter) return fields;
        const codec = scope.pgCodec as Parameters<typeof inflection.attribute>[0]["codec"];
        const names = listed(codec, "filterBy").map((attributeName) =>
          inflection.attribute({ codec, attributeName }),
        );
        const kept = [...names, "and", "or", "not"];
        return Object.fromEntries(Object.entries(fields).filter(([name]) => kept.includes(name)));
      },

      GraphQLObjectType: (type, _build, { scope }) =>
        scope.isPgAggregateContainerType || scope.isPgAggregateType
          ? { ...type, description: "Counts over all the rows that match, not just one page." }
          : type,

      GraphQLObjectType_fields_field: (field, _build, { scope }) =>
        scope.isPgAggregateContainerType && scope.fieldName === "keys"
          ? {
              ...field,
              description:
                "The group's values, in the order of `groupBy`. Enums are in lower case.",
            }
          : field,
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

// These reach into other tables, or run a function for each row.
const UNUSED = /Relation|Computed|Composite|RecordFunctions|OrderByAggregates|Having/;

export const FiltersPreset: GraphileConfig.Preset = {
  plugins: [
    ...[...PostGraphileConnectionFilterPreset.plugins!, ...PgAggregatesPreset.plugins!]
      .filter(({ name }) => !UNUSED.test(name))
      .map(onlyWhereAsked),
    OptInPlugin,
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
