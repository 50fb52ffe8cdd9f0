// Estimates how many values a reply would hold, before anything runs.
import {
  getNamedType,
  getNullableType,
  getOperationAST,
  isListType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type ExecutionArgs,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type SelectionSetNode,
} from "postgraphile/graphql";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";
import { isPeriod } from "../schema/aggregates/groups.ts";

/** A list, or a nested connection given no size, such as a person's enrollments. */
const TYPICAL_ROWS = 4;
/** A root field, a connection or a grouping is a query to plan and run, however little it returns. */
const QUERY_COST = 2500;
/** The schema's list of types is far from typical. */
const SCHEMA_ROWS = 50;

interface Place {
  type: GraphQLNamedType;
  /** How many objects of this type the reply holds here. */
  count: number;
  /** The types passed on the way. */
  above: GraphQLNamedType[];
  /** Inside a connection, the size of its page. */
  page?: number;
}

const fieldsOf = (type: GraphQLNamedType) => (type as GraphQLObjectType).getFields?.() ?? {};
const META_FIELDS = { __schema: SchemaMetaFieldDef, __type: TypeMetaFieldDef };

/** The document is valid. Counting stops at the limit, so it is quick for any query. */
export function findTooCostly(args: ExecutionArgs): Refusal | undefined {
  const { schema, document, operationName, variableValues } = args;
  const operation = getOperationAST(document, operationName);
  const rootType = operation && schema.getRootType(operation.operation);
  if (!rootType) return undefined;
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const variables = { ...Object.fromEntries(defaults), ...variableValues };
  let cost = 0;

  function pageSize(node: FieldNode, rowType: GraphQLNamedType, { type, count, above }: Place) {
    const sizes = (node.arguments ?? [])
      .filter(({ name }) => name.value === "first" || name.value === "last")
      .map(({ value }) => valueFromASTUntyped(value, variables))
      .filter((size) => typeof size === "number");
    // A query that comes back to a type can meet the same large set again under every row.
    const circles = type === rowType || above.includes(type) || above.includes(rowType);
    const isTypical = sizes.length === 0 && count > 1 && !circles;
    return isTypical ? TYPICAL_ROWS : Math.max(1, Math.min(limits.pageRows, ...sizes));
  }

  /** Periods can fill the limit on groups, whatever the size of the page. */
  function groupCount(node: FieldNode, { page = TYPICAL_ROWS }: Place): number {
    const groupBy = node.arguments?.find(({ name }) => name.value === "groupBy");
    const names = [groupBy && valueFromASTUntyped(groupBy.value, variables)].flat();
    return names.some(isPeriod) ? limits.groups : page;
  }

  function addField(node: FieldNode, place: Place): void {
    const name = node.name.value;
    const field = fieldsOf(place.type)[name] ?? META_FIELDS[name as keyof typeof META_FIELDS];
    const isRoot = place.type === rootType || place.type === schema.getQueryType();
    cost += place.count + (isRoot && field ? QUERY_COST : 0);
    if (!node.selectionSet) return;

    const type = getNamedType(field.type);
    const inner: Place = { type, count: place.count, above: [...place.above, place.type] };
    const { nodes, pageInfo } = fieldsOf(type);
    if (nodes && pageInfo) {
      cost += isRoot ? 0 : QUERY_COST;
      inner.page = pageSize(node, getNamedType(nodes.type), place);
    } else if (name === "groupedAggregates") {
      cost += QUERY_COST;
      inner.count *= groupCount(node, place);
    } else if (isListType(getNullableType(field.type))) {
      inner.count *= place.page ?? TYPICAL_ROWS;
    } else if (name === "__schema") {
      inner.count *= SCHEMA_ROWS;
    }
    addSet(node.selectionSet, inner, new Set());
  }

  function addSet({ selections }: SelectionSetNode, place: Place, spread: Set<unknown>): void {
    for (const node of selections) {
      if (cost > limits.queryCost) return;
      if (node.kind === Kind.FIELD) {
        addField(node, place);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)!;
      cost++;
      if (spread.has(fragment)) continue;
      const type = schema.getType(fragment.typeCondition?.name.value ?? "") ?? place.type;
      addSet(fragment.selectionSet, { ...place, type }, spread.add(fragment));
    }
  }

  addSet(operation.selectionSet, { type: rootType, count: 1, above: [] }, new Set());
  if (cost <= limits.queryCost) return undefined;
  const message = `A query may cost at most ${limits.queryCost}. Ask for smaller pages with \`first\`, or for fewer fields.`;
  return new Refusal("LIMIT_EXCEEDED", message, operation);
}
