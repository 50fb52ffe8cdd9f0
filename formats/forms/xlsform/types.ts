// What each of XLSForm's question types becomes.
import { LEFT_OUT } from "./losses.ts";
import { appears, parameter, type Item } from "./survey.ts";
import { numberIn, type Kind } from "./values.ts";

export interface Shape {
  /** The field's type and options. Without them the question is left out. */
  options?: { type: string; [option: string]: unknown };
  /** How logic reads the answer. Without it, logic cannot. */
  kind?: Kind;
  /** Why this is not what ODK does, and what it is instead. */
  differs?: [cause: string, effect: string];
}

const METADATA =
  /^(start|end|deviceid|imei|subscriberid|simserial|phonenumber|username|email|audit|start-geopoint|background-\w+)$/;

export const typedIn = (cause: string): Shape => ({
  options: { type: "short_text" },
  differs: [cause, "Asked as a text"],
});

export const leftOut = (cause: string): Shape => ({ differs: [cause, LEFT_OUT] });

export function rangeOf(item: Item): { start: number; end: number; step: number } {
  const read = (name: string): number | undefined => numberIn(parameter(item, name) ?? "");
  return { start: read("start") ?? 1, end: read("end") ?? 10, step: Math.abs(read("step") || 1) };
}

function range(item: Item): Shape {
  const { start, end, step } = rangeOf(item);
  const [min, max] = [Math.min(start, end), Math.max(start, end)];
  const integer = [start, step].every(Number.isInteger);
  const isScale = integer && Number.isInteger(end) && step === 1 && max - min <= 10;
  return {
    options: isScale ? { type: "scale", min, max } : { type: "number", min, max, integer },
    kind: "number",
  };
}

export function shapeOf(item: Item): Shape {
  switch (item.type) {
    case "text":
    case "barcode":
      return {
        options: {
          type: appears(item, "multiline") || parameter(item, "rows") ? "long_text" : "short_text",
        },
        kind: "text",
      };
    case "integer":
      return { options: { type: "number", integer: true }, kind: "number" };
    case "decimal":
      return { options: { type: "number" }, kind: "number" };
    case "range":
      return range(item);
    case "date":
    case "time":
      return { options: { type: item.type }, kind: item.type };
    case "datetime":
      return {
        options: { type: "date" },
        differs: ["No field holds both a date and a time.", "Asked as a date alone"],
      };
    case "select_one":
    case "select_multiple":
      if (/\bsearch\s*\(/.test(item.cells.get("appearance") ?? ""))
        return typedIn("The choices that search() finds are not in the workbook.");
      // With this appearance, ODK draws only the heading of a table.
      if (appears(item, "label")) return { options: { type: "statement" } };
      if (item.type === "select_one") return { options: { type: "choice" }, kind: "choice" };
      return { options: { type: "choice", multiple: true }, kind: "choices" };
    case "rank":
      return {
        options: { type: "choice", multiple: true },
        differs: ["No field ranks its choices.", "Asked as a multiple choice, with no order"],
      };
    case "select_from_file":
      return typedIn(`The choices in ${item.list} are not in the workbook.`);
    case "geopoint":
    case "geotrace":
    case "geoshape":
      return typedIn("No field takes a place on a map.");
    case "image":
      if (appears(item, "signature")) return { options: { type: "signature" }, kind: "file" };
      return {
        options: { type: "file", accept: ["jpeg", "png", "heic", "webp"], max: 1 },
        kind: "file",
      };
    case "file":
      return { options: { type: "file", max: 1 }, kind: "file" };
    case "audio":
    case "video":
      return leftOut("No field takes sound or video.");
    case "acknowledge":
      return { options: { type: "consent" }, kind: "yes_no" };
    case "note":
      return { options: { type: "statement" } };
    case "group":
    case "repeat":
      return { options: { type: item.type } };
    default:
      if (METADATA.test(item.type))
        return leftOut("Details of the device and the session are not collected.");
      return leftOut(`The type ${JSON.stringify(item.cells.get("type"))} is not supported.`);
  }
}
