// The library's groupings cannot see another argument, such as a time zone, and its groups have no
// order, names or bound. So this fills its `groupBy` enums, and applies them.
import {
  TYPES,
  type PgCodec,
  type PgSelectQueryBuilder,
  type PgSelectSingleStep,
  type PgSelectStep,
} from "postgraphile/@dataplan/pg";
import { lambda, operationPlan } from "postgraphile/grafast";
import { GraphQLString, type GraphQLOutputType } from "postgraphile/graphql";
import { sql, type SQL } from "postgraphile/pg-sql2";
import { Refusal } from "../../errors.ts";
import { limits } from "../../limits.ts";
import { aggregatedTables, baseOf, columnsOf, type Column } from "./columns.ts";

const PERIODS = ["day", "week", "month", "year"];
const PERIOD_INFIX = "_TRUNCATED_TO_";

/** Whether a value of a `groupBy` enum groups by time. */
export const isPeriod = (name: unknown): boolean => String(name).includes(PERIOD_INFIX);

interface Grouping {
  column: Column;
  period?: string;
}

/** Where a group's row holds each field of its `key`. */
type KeyPlaces = { field: string; index: number; codec: PgCodec }[];

function groupingsOf(build: GraphileBuild.Build, table: PgCodec): Record<string, Grouping> {
  const { categories, dates } = columnsOf(build, table);
  const nameOf = ({ field }: Column) => build.inflection.constantCase(field);
  return Object.fromEntries([
    ...categories.map((column) => [nameOf(column), { column }]),
    ...dates.flatMap((column) =>
      PERIODS.map((period) => [
        nameOf(column) + PERIOD_INFIX + period.toUpperCase(),
        { column, period },
      ]),
    ),
  ]);
}

/** A column's value, or the first day of its period. */
function groupValue({ column, period }: Grouping, row: SQL, zone: SQL): SQL {
  if (!period) return column.of(row);
  const clock =
    baseOf(column.codec) === TYPES.timestamptz
      ? sql`${column.of(row)} at time zone ${zone}`
      : sql`${column.of(row)}::timestamp`;
  return sql`(date_trunc(${sql.literal(period)}, ${clock})::date)`;
}

function refuseTooMany(query: PgSelectQueryBuilder): void {
  const message = `There may be at most ${limits.groups} groups. Filter the rows, or group by a longer period.`;
  query.selectAndReturnIndex(sql`case when count(*) over () > ${sql.literal(limits.groups)}
    then app_hidden.fail('LIMIT_EXCEEDED', ${sql.value(message)})::text end`);
}

function planGroups(periodKey: PgCodec, row: SQL, chosen: Grouping[], timeZone?: string | null) {
  if (chosen.some((a) => chosen.some((b) => a.column === b.column && a.period !== b.period))) {
    throw new Refusal("INVALID_INPUT", "Group a date by only one period at a time.");
  }
  const given = timeZone == null ? undefined : sql`${sql.value(timeZone)}::text`;
  const zone = given ?? sql`(select app_hidden.calendar_zone())`;
  const values = chosen.map((grouping) => groupValue(grouping, row, zone));

  function apply(query: PgSelectQueryBuilder): void {
    // This runs once, before any row is read, so a wrong zone is refused even if there are none.
    if (given) query.where(sql`(select app_hidden.calendar_zone(${given})) is not null`);
    const places: KeyPlaces = chosen.map(({ column, period }, n) => {
      query.groupBy({ fragment: values[n], codec: period ? TYPES.date : column.codec });
      const [key, codec] = period
        ? [sql`app_hidden.as_period(${values[n]}, ${sql.literal(period)})`, periodKey]
        : [values[n], column.codec];
      const index = query.selectAndReturnIndex(codec.castFromPg?.(key) ?? sql`${key}::text`);
      return { field: column.field, index, codec };
    });
    query.setMeta("key", places);
    refuseTooMany(query);
  }
  return { apply, order: values.length > 0 ? sql.join([...new Set(values)], ", ") : sql`count(*)` };
}

function readKey([places, row]: readonly [unknown, unknown]): object | null {
  if (!places) return null;
  const entries = (places as KeyPlaces).map(({ field, index, codec }) => {
    const text = (row as (string | null)[])[index];
    return [field, text === null ? null : codec.fromPg(text)];
  });
  return Object.fromEntries(entries);
}

const keyTypeName = ({ inflection }: GraphileBuild.Build, table: PgCodec): string =>
  `${inflection.tableType(table)}GroupKey`;

function keyFields(build: GraphileBuild.Build, table: PgCodec) {
  const { categories, dates } = columnsOf(build, table);
  const entry = ({ field }: Column, codec: PgCodec, description: string) => [
    field,
    { description, type: build.getGraphQLTypeByPgCodec(codec, "output") as GraphQLOutputType },
  ];
  return Object.fromEntries([
    ...categories.map((column) => entry(column, column.codec, "The group's value.")),
    ...dates.map((column) => entry(column, build.pgCodecs.periodKey, "The group's period.")),
  ]);
}

export const GroupsPlugin: GraphileConfig.Plugin = {
  name: "AggregateGroupsPlugin",
  description: "Groups by columns and by periods, in order, with named keys and within a limit.",
  after: ["aggregates"],
  schema: {
    hooks: {
      init(_, build) {
        for (const { codec, name } of aggregatedTables(build)) {
          const description = "What a group's rows share. A field that is not grouped by is null.";
          const spec = () => ({ description, fields: () => keyFields(build, codec) });
          build.registerObjectType(keyTypeName(build, codec), {}, spec, `The key of ${name}`);
        }
        return _;
      },

      GraphQLEnumType_values(values, build, { scope }) {
        if (!scope.isPgAggregateGroupEnum) return values;
        const groupings = Object.entries(groupingsOf(build, scope.pgTypeResource!.codec));
        return Object.fromEntries(groupings.map(([name]) => [name, { value: name }]));
      },

      GraphQLObjectType_fields(fields, build, { scope }) {
        if (!scope.isPgAggregateContainerType) return fields;
        const keys: typeof fields.keys = {
          ...fields.keys,
          description:
            "The group's values, in the order of `groupBy`. Enums are in lower case, a period is its first day, and null is an empty string.",
          // The list cannot hold a null.
          plan: (...args) =>
            lambda(fields.keys.plan!(...args), (all) => (all as unknown[])?.map((k) => k ?? "")),
        };
        const type = build.getTypeByName(keyTypeName(build, scope.pgTypeResource!.codec));
        if (!type) return { ...fields, keys };
        const key = {
          description: "The group's values, by name.",
          type: type as GraphQLOutputType,
          plan: ($group: PgSelectSingleStep) =>
            lambda([$group.getMeta("key"), $group], readKey, true),
        };
        return { ...fields, keys, key };
      },

      GraphQLObjectType_fields_field(field, build, { scope }) {
        if (!scope.isPgConnectionRelated || scope.fieldName !== "groupedAggregates") return field;
        const groupings = groupingsOf(build, scope.pgCodec!);
        const periodKey = build.pgCodecs.periodKey;
        return {
          ...field,
          args: {
            ...field.args,
            groupBy: { ...field.args!.groupBy, applyPlan: undefined },
            timeZone: {
              description: "The IANA zone whose days count. The provider's by default.",
              type: GraphQLString,
            },
          },
          plan($connection, args, info) {
            const $groups = field.plan!($connection, args, info) as PgSelectStep;
            const { alias } = $groups;
            // In the root layer, since all parents share one statement. See page-limit.ts.
            const [$apply, $order] = operationPlan().withRootLayerPlan(() => {
              const $plan = lambda([args.getRaw("groupBy"), args.getRaw("timeZone")], (given) => {
                const [names, zone] = given as readonly [string[], string | null];
                const chosen = names.map((name) => groupings[name]);
                return planGroups(periodKey, alias, chosen, zone);
              });
              return [lambda($plan, (p) => p.apply), lambda($plan, (p) => p.order)] as const;
            });
            $groups.apply($apply);
            const fragment = $groups.deferredSQL($order);
            $groups.orderBy({ fragment, codec: TYPES.text, direction: "ASC" });
            return $groups;
          },
        };
      },
    },
  },
};
