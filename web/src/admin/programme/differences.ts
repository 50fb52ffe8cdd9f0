import type { ChangeKind } from "../../api/index.ts";

export interface Difference {
  kind: ChangeKind;
  where: string;
  before?: unknown;
  after?: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** A list's items by their refs, so that an insertion does not look like a change to all after it. */
const parts = (value: object) =>
  new Map<string, unknown>(
    Array.isArray(value)
      ? value.map((item, index) => [String(item?.ref ?? `#${index + 1}`), item])
      : Object.entries(value),
  );

/** What differs between two JSON documents. */
export function differences(before: unknown, after: unknown, path: string[] = []): Difference[] {
  const where = path.join(" › ");
  if (before === undefined) return [{ kind: "ADDED", where, after }];
  if (after === undefined) return [{ kind: "REMOVED", where, before }];
  if (!isObject(before) || !isObject(after))
    return before === after ? [] : [{ kind: "CHANGED", where, before, after }];
  const [old, now] = [parts(before), parts(after)];
  const was = [...old.keys()].filter((key) => now.has(key)).join(", ");
  const stands = [...now.keys()].filter((key) => old.has(key)).join(", ");
  const moved: Difference[] =
    Array.isArray(after) && was !== stands
      ? [{ kind: "MOVED", where, before: was, after: stands }]
      : [];
  return moved.concat(
    [...new Set([...now.keys(), ...old.keys()])].flatMap((key) =>
      differences(old.get(key), now.get(key), [...path, key]),
    ),
  );
}
