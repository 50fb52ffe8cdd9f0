import { lambda } from "postgraphile/grafast";
import { Kind } from "postgraphile/graphql";
import { Refusal } from "../errors.ts";

const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;

/** A node id is the base64 of `["TypeName", "uuid"]`. */
function partsOf(nodeId: string): unknown[] {
  try {
    const parts = JSON.parse(Buffer.from(nodeId, "base64").toString());
    return Array.isArray(parts) && parts.length === 2 ? parts : [];
  } catch {
    return [];
  }
}

function parseId(value: unknown): string {
  const id = typeof value === "string" && !UUID.test(value) ? partsOf(value)[1] : value;
  if (typeof id === "string" && UUID.test(id)) return id;
  throw new Refusal("INVALID_INPUT", "An id must be a UUID or a nodeId.");
}

export const IdsPlugin: GraphileConfig.Plugin = {
  name: "IdsPlugin",
  description: "`id` is a row's UUID and `nodeId` its global id. Arguments take either.",
  inflection: {
    replace: {
      nodeIdFieldName: () => "nodeId",
      // An inflector of PostGraphile's own. test/api/schema.test.ts fails if `rowId` comes back.
      _attributeName: (previous, _preset, details) => previous!({ ...details, skipRowId: true }),
    },
  },
  schema: {
    entityBehavior: {
      // Other unique keys hold provider_id, and would only add clumsy ways to fetch a row.
      pgResourceUnique: {
        override: (behavior, [, unique]) => (unique.isPrimary ? behavior : [behavior, "-single"]),
      },
    },
    hooks: {
      // Left alone, garbage would look like a row that is missing, or fail as a fault of ours.
      GraphQLObjectType_fields_field(field, build, { scope }) {
        if (!scope.isRootNodeField) return field;
        const handlers = Object.values(build.getNodeIdHandlerByTypeName!());
        function checked(nodeId: string): string {
          const parts = partsOf(nodeId);
          const isRow = UUID.test(String(parts[1])) && handlers.some((each) => each.match(parts));
          if (isRow || nodeId === "query") return nodeId;
          throw new Refusal("INVALID_INPUT", "This is not a nodeId.");
        }
        return { ...field, plan: (_$root, args) => lambda(args.getRaw("nodeId"), checked, true) };
      },

      GraphQLScalarType(scalar) {
        if (scalar.name !== "UUID") return scalar;
        return {
          ...scalar,
          description: "A row's id. As input, the row's `nodeId` does as well.",
          parseValue: parseId,
          parseLiteral: (node) => parseId(node.kind === Kind.STRING ? node.value : undefined),
        };
      },
    },
  },
};
