// Keeps the library's aggregates to the columns where they mean something.
import type { AggregateSpec } from "@graphile/pg-aggregates";
import { TYPES, type PgCodec, type PgSelectSingleStep } from "postgraphile/@dataplan/pg";
import { get } from "postgraphile/grafast";
import { GraphQLInt, GraphQLNonNull } from "postgraphile/graphql";
import { sql } from "postgraphile/pg-sql2";
import { AGGREGATES, columnsOf, hasAggregates, isDuration, type AggregateName } from "./columns.ts";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace GraphileBuild {
    // The library uses these without declaring them.
    interface BehaviorStrings {
      aggregate: true;
      aggregates: true;
      groupedAggregates: true;
      "resource:groupedAggregates:having": true;
    }
  }
}

function narrowed(build: GraphileBuild.Build, spec: AggregateSpec): AggregateSpec {
  const givesDuration = (codec: PgCodec) => spec.id !== "distinctCount" && isDuration(codec);
  return {
    ...spec,
    isSuitableType: () => true,
    shouldApplyToEntity(entity) {
      const [table, name] =
        entity.type === "attribute"
          ? [entity.codec, entity.attributeName]
          : [entity.resource.parameters[0].codec, entity.resource.name];
      const columns = AGGREGATES[spec.id as AggregateName](columnsOf(build, table));
      return columns.some((column) => column.name === name);
    },
    sqlAggregateWrap(value, codec) {
      const figure = spec.sqlAggregateWrap(value, codec);
      return givesDuration(codec) ? sql`app_hidden.as_duration(${figure})` : figure;
    },
    pgTypeCodecModifier: (codec) =>
      givesDuration(codec) ? build.pgCodecs.duration : (spec.pgTypeCodecModifier?.(codec) ?? codec),
  };
}

/** Aggregates give these as values. PostGraphile would take them only as rows of a query of their own. */
const isValueType = ({ pgCodecs }: GraphileBuild.Build, codec: unknown): boolean =>
  codec !== undefined && (codec === pgCodecs.duration || codec === pgCodecs.periodKey);

export const FiguresPlugin: GraphileConfig.Plugin = {
  name: "AggregateFiguresPlugin",
  description: "Counts rows, adds up quantities, and gives intervals as durations.",
  after: ["aggregates"],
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
        override: (behavior, { codec, parameters, extensions }) =>
          (parameters ? extensions?.tags?.quantity : hasAggregates(codec))
            ? behavior
            : [behavior, "-aggregates", "-aggregate", "-groupedAggregates"],
      },
    },
    hooks: {
      build(build) {
        build.pgAggregateSpecs = build
          .pgAggregateSpecs!.filter(({ id }) => id in AGGREGATES)
          .map((spec) => narrowed(build as GraphileBuild.Build, spec));
        return build;
      },

      GraphQLObjectType(type, build, { scope }) {
        if (isValueType(build, scope.pgCodec)) return { ...type, assertStep: undefined };
        return scope.isPgAggregateContainerType || scope.isPgAggregateType
          ? { ...type, description: "Figures over all the rows that match, not just one page." }
          : type;
      },

      GraphQLObjectType_fields(fields, _build, { scope }) {
        if (!scope.isPgAggregateContainerType) return fields;
        const count = {
          description: "How many rows there are.",
          type: new GraphQLNonNull(GraphQLInt),
          plan: ($group: PgSelectSingleStep) => $group.select(sql`count(*)`, TYPES.int),
        };
        return { ...fields, count };
      },

      GraphQLObjectType_fields_field(field, build, { scope: { pgCodec, fieldName } }) {
        if (!isValueType(build, pgCodec)) return field;
        const attribute = Object.keys(pgCodec!.attributes!).find(
          (name) => build.inflection.camelCase(name) === fieldName,
        );
        return attribute ? { ...field, plan: ($value) => get($value, attribute) } : field;
      },
    },
  },
};
