// The TypeScript types of definition files, from the editors' schemas in schemas/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { compile, type JSONSchema } from "json-schema-to-typescript";
import { packageRoot } from "../cli/paths.ts";

const TYPE_NAMES = {
  form: "FormDefinition",
  workflow: "WorkflowDefinition",
  matching: "MatchRules",
};

/** TypeScript has no "if the type is X, then these keys", so each such branch becomes a member of a union. */
function asUnion({ allOf, properties, required, description }: JSONSchema): JSONSchema {
  const oneOf = allOf!.flatMap((branch): JSONSchema[] => {
    const [[tag, values]] = Object.entries<JSONSchema>(branch.if.properties);
    const narrowed = { ...properties![tag], ...values };
    // A branch that needs one of several keys becomes a member for each.
    return (branch.then.oneOf ?? [branch.then]).map((needs: JSONSchema) => ({
      type: "object",
      additionalProperties: false,
      properties: { ...properties, [tag]: narrowed, ...branch.then.properties },
      required: [required, needs.required ?? []].flat(),
    }));
  });
  return { description, oneOf };
}

function simplify(key: string, node: JSONSchema): unknown {
  // The three files become one, so that what they share has one name.
  if (key === "$ref") return String(node).replace(/^.*#/, "#");
  if (node?.allOf?.[0].if) return asUnion(node);
  // What stands beside a reference only narrows it, in ways that are left to publishing.
  if (node?.allOf?.[0].$ref) return { description: node.description, allOf: [node.allOf[0]] };
  // A schema with no type allows any value, but the library would take it for an object.
  const isUntyped = typeof node?.description === "string" && Object.keys(node).length === 1;
  return isUntyped ? { ...node, tsType: "unknown" } : node;
}

export function definitionTypes(): Promise<string> {
  const all: Record<string, JSONSchema> = {};
  for (const [file, title] of Object.entries(TYPE_NAMES)) {
    const text = readFileSync(join(packageRoot, "schemas", `${file}.schema.json`), "utf8");
    const { definitions = {}, ...root } = JSON.parse(text, simplify);
    for (const [name, schema] of Object.entries<JSONSchema>(definitions)) {
      if (all[name] && name !== "commonKey" && !isDeepStrictEqual(all[name], schema)) {
        throw new Error(`Two files in schemas/ define "${name}" differently. Rename one.`);
      }
      all[name] = schema;
    }
    all[title] = { ...root, title };
  }
  const oneOf = Object.values(TYPE_NAMES).map((name) => ({ $ref: `#/definitions/${name}` }));
  return compile({ oneOf, definitions: all }, "Definition", {
    bannerComment: "",
    ignoreMinAndMaxItems: true,
  });
}
