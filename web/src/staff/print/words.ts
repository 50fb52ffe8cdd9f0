import { asList, asObject, type FormField } from "../../forms/definition.ts";
import type { PrintTexts } from "./texts.ts";

/** A form's fields and sections by ref, each with how a reader finds it on the paper. */
export type Names = Map<string, { name: string; field?: FormField }>;

const fill = (pattern: string, parts: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (_, index) => parts[index] ?? "");

/** A condition or a calculation in words. `about` is the field whose choices a constant names. */
export function inWords(node: unknown, names: Names, t: PrintTexts, about?: FormField): string {
  const say = (part: unknown) => inWords(part, names, t, about);
  const nested = (part: unknown) =>
    Object.keys(asObject(part)).some((key) => key in t.joins) ? `(${say(part)})` : say(part);
  const nameOf = (ref: unknown) => names.get(String(ref))?.name ?? String(ref);

  if (typeof node === "boolean") return `“${node ? t.yes : t.no}”`;
  if (typeof node === "string")
    return `“${about?.choices?.find(({ value }) => value === node)?.label ?? node}”`;
  if (Array.isArray(node)) return node.map(say).join(", ");
  if (typeof node !== "object" || !node) return String(node ?? "");

  const { op, value, left, field, part, of, ...rest } = asObject(node);
  if (op) {
    const subject = say(left ?? { field, part });
    const operator = op === "answered" && value === false ? "unanswered" : String(op);
    const object = inWords(value, names, t, names.get(String(field))?.field);
    return fill(t.operators[operator], [subject, object]);
  }
  if (field) return part ? `${nameOf(field)}, ${t.address[String(part)]}` : nameOf(field);
  if ("if" in rest)
    return fill(t.functions.if, [say(rest.if), say(rest.then), say(rest.else ?? "")]);

  const [name, operands] = Object.entries(rest).find(([key]) => key !== "separator")!;
  if (name in t.joins) return asList(operands).map(nested).join(t.joins[name]);
  const parts = asList(operands).map(nested);
  return fill(
    t.functions[name].replace("{*}", () => parts.join(", ")),
    of ? [...parts, nameOf(of)] : parts,
  );
}
