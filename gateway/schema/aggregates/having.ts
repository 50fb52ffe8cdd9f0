// The library's own `having` types offer every aggregate of every column, but neither durations nor
// counts of ids. These have the same shape, and it finds them by name.
import {
  sqlValueWithCodec,
  TYPES,
  type PgCodec,
  type PgCondition,
  type PgResource,
} from "postgraphile/@dataplan/pg";
import type { GrafastInputFieldConfigMap } from "postgraphile/grafast";
import { GraphQLList, GraphQLNonNull, type GraphQLInputType } from "postgraphile/graphql";
import { sql, type SQL } from "postgraphile/pg-sql2";
import { AGGREGATES, aggregatedTables, baseOf, columnsOf, isDate, isDuration } from "./columns.ts";
import type { AggregateName } from "./columns.ts";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace GraphileBuild {
    // The library's entry point does not declare its inflectors.
    interface Inflection {
      aggregateHavingInputType(details: { resource: PgResource }): string;
    }
  }
}

type Build = GraphileBuild.Build;

/** On the way down `{ sum: { nights: { lessThan: 7 } } }`: first an aggregate, then its figure. */
type Aggregate = { condition: PgCondition; id: AggregateName };
type Figure = { condition: PgCondition; figure: SQL };

const OPERATORS = {
  equalTo: [sql`=`, "Equal to this."],
  notEqualTo: [sql`<>`, "Not equal to this."],
  lessThan: [sql`<`, "Less than this."],
  lessThanOrEqualTo: [sql`<=`, "At most this."],
  greaterThan: [sql`>`, "Greater than this."],
  greaterThanOrEqualTo: [sql`>=`, "At least this."],
} as const;

/** Aggregates that take the same columns share a type. */
const COLUMN_TYPES: Record<AggregateName, string> = {
  distinctCount: "Counts",
  sum: "Quantities",
  average: "Quantities",
  min: "Extremes",
  max: "Extremes",
};

function register(
  build: Build,
  name: string,
  description: string,
  fields: () => GrafastInputFieldConfigMap<PgCondition>,
): void {
  build.registerInputObjectType(name, {}, () => ({ description, fields }), "For `having`");
}

function registerComparison(build: Build, name: string, codec: PgCodec): void {
  register(build, name, "Comparisons that must all hold. Null compares nothing.", () => {
    const type = build.getGraphQLTypeByPgCodec(codec, "input") as GraphQLInputType;
    const entries = Object.entries(OPERATORS).map(([field, [operator, description]]) => {
      function apply({ condition, figure }: Figure, value: unknown): void {
        if (value === null) return;
        condition.having(sql`${figure} ${operator} ${sqlValueWithCodec(value, codec)}`);
      }
      return [field, { description, type, apply }];
    });
    return Object.fromEntries(entries);
  });
}

function comparisonName(id: AggregateName, codec: PgCodec): string {
  if (id === "distinctCount" || !isDate(codec)) return "HavingNumber";
  return baseOf(codec) === TYPES.date ? "HavingDate" : "HavingDatetime";
}

function columnFields(build: Build, table: PgCodec, kind: AggregateName) {
  const entries = AGGREGATES[kind](columnsOf(build, table)).map(({ field, codec, of }) => {
    const isSeconds = kind !== "distinctCount" && isDuration(codec);
    function apply({ condition, id }: Aggregate): Figure {
      const spec = build.pgAggregateSpecs.find((each) => each.id === id)!;
      const figure = spec.sqlAggregateWrap(of(condition.alias), codec);
      return { condition, figure: isSeconds ? sql`(${figure}).seconds` : figure };
    }
    const description = isSeconds ? `Of \`${field}\`, in seconds.` : `Of \`${field}\`.`;
    const type = build.getInputTypeByName(comparisonName(kind, codec));
    return [field, { description, type, apply }];
  });
  return Object.fromEntries(entries);
}

function registerTable(build: Build, resource: PgResource): void {
  const { codec } = resource;
  const name = build.inflection.aggregateHavingInputType({ resource });
  const typeOf = (id: AggregateName) =>
    `${build.inflection.tableType(codec)}Having${COLUMN_TYPES[id]}`;
  for (const id of ["distinctCount", "sum", "min"] as const) {
    register(build, typeOf(id), "Conditions by column.", () => columnFields(build, codec, id));
  }
  register(build, name, "Conditions on a group, which must all hold.", () => {
    const aggregates = build.pgAggregateSpecs.flatMap((spec) => {
      const id = spec.id as AggregateName;
      const type = build.getTypeByName(typeOf(id));
      const apply = (condition: PgCondition): Aggregate => ({ condition, id });
      return type ? [[id, { description: `On a ${spec.humanLabel}.`, type, apply }]] : [];
    });
    return {
      ...Object.fromEntries(aggregates),
      count: {
        description: "On the number of rows.",
        type: build.getInputTypeByName("HavingNumber"),
        apply: (condition: PgCondition): Figure => ({ condition, figure: sql`count(*)` }),
      },
      or: {
        description: "At least one of these must hold.",
        type: new GraphQLList(new GraphQLNonNull(build.getInputTypeByName(name))),
        apply(condition: PgCondition) {
          const either = condition.orPlan();
          return () => either.andPlan();
        },
      },
    };
  });
}

export const HavingPlugin: GraphileConfig.Plugin = {
  name: "AggregateHavingPlugin",
  description: "Keeps only the groups whose figures meet a condition.",
  after: ["aggregates"],
  schema: {
    hooks: {
      init(_, build) {
        registerComparison(build, "HavingNumber", TYPES.float);
        registerComparison(build, "HavingDate", TYPES.date);
        registerComparison(build, "HavingDatetime", TYPES.timestamptz);
        for (const resource of aggregatedTables(build)) registerTable(build, resource);
        return _;
      },
    },
  },
};
