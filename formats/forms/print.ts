import YAML from "yaml";

// jsonb forgets the order of keys. These lead and trail, so that a file reads from the top down.
const leading =
  "$schema code role ref type kind field op value title label if description required".split(" ");
const trailing = "choices fields sections tasks groups jumps rules".split(" ");

function rank(key: string): number {
  return leading.includes(key) ? leading.indexOf(key) - leading.length : trailing.indexOf(key) + 1;
}

function inReadingOrder(_key: unknown, value: unknown): unknown {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => rank(a) - rank(b)));
}

export function formatDefinition(
  definition: unknown,
  { yaml = false }: { yaml?: boolean },
): string {
  const json = JSON.stringify(definition, inReadingOrder, 2);
  // With `compat`, a value such as "no" is quoted, and stays a string for YAML 1.1 tools too.
  return yaml
    ? YAML.stringify(JSON.parse(json), { lineWidth: 0, compat: "yaml-1.1" }).slice(0, -1)
    : json;
}
