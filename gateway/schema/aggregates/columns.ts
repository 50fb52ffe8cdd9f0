// What a table offers to count, add up and group by. docs/develop/aggregates.md gives the rules.
import { TYPES, type PgCodec, type PgResource } from "postgraphile/@dataplan/pg";
import { sql, type SQL } from "postgraphile/pg-sql2";
import { allFunctions, type FunctionResource } from "../functions.ts";

type Build = GraphileBuild.Build;
type TableCodec = Parameters<GraphileBuild.Inflection["attribute"]>[0]["codec"];

/** A column, or a computed field that is tagged `@quantity`. */
export interface Column {
  name: string;
  field: string;
  codec: PgCodec;
  of(row: SQL): SQL;
}

export type Columns = Record<"counted" | "quantities" | "dates" | "categories", Column[]>;

export const baseOf = (codec: PgCodec): PgCodec =>
  codec.domainOfCodec ? baseOf(codec.domainOfCodec) : codec;
const isOneOf = (codec: PgCodec, ...types: unknown[]): boolean => types.includes(baseOf(codec));
export const isDuration = (codec: PgCodec): boolean => isOneOf(codec, TYPES.interval);
export const isDate = (codec: PgCodec): boolean =>
  isOneOf(codec, TYPES.date, TYPES.timestamp, TYPES.timestamptz);
const isNumber = (codec: PgCodec): boolean =>
  isOneOf(codec, TYPES.int2, TYPES.int, TYPES.bigint, TYPES.numeric, TYPES.float4, TYPES.float);

/** Numbers that name or order a row, and measure nothing. */
const LABEL = /(^|_)(id|version|revision|position)$/;

export function listed(codec: PgCodec, tag: "filterBy" | "groupBy"): string[] {
  const names = String(codec.extensions?.tags?.[tag] ?? "").match(/\w+/g) ?? [];
  for (const name of names) {
    const attribute = codec.attributes?.[name];
    if (!attribute || attribute.codec.name.startsWith("json")) {
      throw new Error(`@${tag} on ${codec.name} needs ${name} to be a column, and not JSON.`);
    }
    if (tag === "filterBy" && attribute.extensions?.isIndexed === false) {
      throw new Error(`@${tag} on ${codec.name} needs ${name} to be an indexed column.`);
    }
  }
  return names;
}

export const hasAggregates = (codec: PgCodec): boolean =>
  listed(codec, "filterBy").length + listed(codec, "groupBy").length > 0;

export const aggregatedTables = (build: Build): PgResource[] =>
  Object.values<PgResource>(build.pgResources).filter(
    ({ codec, parameters }) => !parameters && hasAggregates(codec),
  );

function computedQuantity({ inflection }: Build, resource: FunctionResource): Column {
  const { name, codec, parameters, isUnique, from } = resource;
  if (parameters.length > 1 || !isUnique || !(isNumber(codec) || isDuration(codec))) {
    throw new Error(`@quantity needs ${name} to take just a row, and give a number or interval.`);
  }
  const of = (row: SQL) => (typeof from === "function" ? from({ placeholder: row }) : from);
  return { name, field: inflection.computedAttributeField({ resource }), codec, of };
}

function findColumns(build: Build, table: TableCodec): Columns {
  const granted = Object.entries(table.attributes)
    .filter(([, { extensions }]) => extensions?.canSelect !== false)
    .map(([name, { codec }]): Column => {
      const field = build.inflection.attribute({ codec: table, attributeName: name });
      return { name, field, codec, of: (row) => sql`${row}.${sql.identifier(name)}` };
    });
  // A minimum or a key gives values away, so it takes only what the rows show.
  const shown = granted.filter(({ name }) =>
    build.behavior.pgCodecAttributeMatches([table, name], "attribute:select"),
  );
  const [filtered, grouped] = [listed(table, "filterBy"), listed(table, "groupBy")];
  const isQuantity = ({ name, codec }: Column) =>
    (isNumber(codec) || isDuration(codec)) &&
    !LABEL.test(name) &&
    !table.attributes[name].extensions?.tags?.notQuantity;
  const computed = allFunctions(build).filter(
    ({ parameters, extensions }) =>
      parameters[0]?.codec === table && extensions?.tags?.quantity && extensions.canExecute,
  );
  return {
    counted: granted.filter(({ name }) => filtered.includes(name)),
    quantities: [...shown.filter(isQuantity), ...computed.map((f) => computedQuantity(build, f))],
    dates: shown.filter((c) => isDate(c.codec) && [...filtered, ...grouped].includes(c.name)),
    categories: shown.filter(({ name, codec }) => !isDate(codec) && grouped.includes(name)),
  };
}

const found = new WeakMap<PgCodec, Columns>();

export function columnsOf(build: Build, table: PgCodec): Columns {
  if (!found.has(table)) found.set(table, findColumns(build, table as TableCodec));
  return found.get(table)!;
}

export type AggregateName = "distinctCount" | "sum" | "average" | "min" | "max";

/** The aggregates that the API offers, and the columns that each takes. */
export const AGGREGATES: Record<AggregateName, (columns: Columns) => Column[]> = {
  distinctCount: ({ counted }) => counted,
  sum: ({ quantities }) => quantities,
  average: ({ quantities }) => quantities,
  min: ({ quantities, dates }) => [...quantities, ...dates],
  max: ({ quantities, dates }) => [...quantities, ...dates],
};
