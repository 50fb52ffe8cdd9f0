import { Kind } from "postgraphile/graphql";
import { Refusal } from "../errors.ts";

const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;

/** A node id is the base64 of `["TypeName", "uuid"]`. */
function keyOfNodeId(nodeId: string): unknown {
  try {
    const parts = JSON.parse(Buffer.from(nodeId, "base64").toString());
    return Array.isArray(parts) && parts.length === 2 ? parts[1] : undefined;
  } catch {
    return undefined;
  }
}

function parseId(value: unknown): string {
  const id = typeof value === "string" && !UUID.test(value) ? keyOfNodeId(value) : value;
  if (typeof id === "string" && UUID.test(id)) return id;
  throw new Refusal("INVALID_INPUT", "An id must be a UUID or a nodeId.");
}

export const IdsPlugin: GraphileConfig.Plugin = {
  name: "IdsPlugin",
  description: "`id` is a row's UUID and `nodeId` its global id. Arguments take either.",
  inflection: {
    replace: {
      nodeIdFieldName: () => "nodeId",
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
