import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import YAML from "yaml";
import type { z } from "zod";
import { errorMessage, UserError } from "../errors.ts";
import { decodeText, lineAt } from "./decode.ts";

type Path = (string | number)[];

/** A JSON or YAML file that still knows the line of each value. */
export interface Document {
  value: unknown;
  /** Whether the value is an object with this key. */
  has: (key: string) => boolean;
  /** "FILE, line N" for the value at the path, or for the nearest one that holds it. */
  place(path: Path): string;
}

interface Parsed {
  value: unknown;
  offsetOf(path: Path): number | undefined;
}

type Refuse = (offset: number, cause: string) => never;

const MAX_DEPTH = 100;
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UNSTORABLE_CAUSE = "a string holds a NUL character or half a surrogate pair.";

const jsonCauses: Record<string, string> = {
  CommaExpected: "a comma is missing before this.",
  ColonExpected: "a colon is missing after the key.",
  PropertyNameExpected: "expected a key in double quotes. Is there a comma too many before it?",
  ValueExpected: "expected a value. Is there a comma too many before it?",
  CloseBraceExpected: "a closing } is missing.",
  CloseBracketExpected: "a closing ] is missing.",
  EndOfFileExpected: "there is more text after the end of the JSON.",
  InvalidCommentToken: "JSON has no comments. Remove them, or use YAML.",
  UnexpectedEndOfString: "a string is not closed on its line.",
  InvalidCharacter: "a string holds a tab or another control character.",
  InvalidEscapeCharacter: "a string holds a backslash that should be doubled.",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits.",
};

function parseJson(text: string, refuse: Refuse): Parsed {
  const open: Set<string>[] = [];
  const begin = (offset: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) refuse(offset, `is nested over ${MAX_DEPTH} deep.`);
  };
  const end = (): void => void open.pop();
  const checkLiteral = (value: unknown, offset: number): void => {
    if (UNSTORABLE.test(String(value))) refuse(offset, UNSTORABLE_CAUSE);
    if (value === Infinity || value === -Infinity) refuse(offset, "a number is too large.");
  };
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: checkLiteral,
      onObjectProperty(key, offset) {
        checkLiteral(key, offset);
        // JSON.parse would keep the last and lose the other without a word.
        if (open.at(-1)!.has(key)) refuse(offset, `the key ${JSON.stringify(key)} is given twice.`);
        open.at(-1)!.add(key);
      },
      onError(code, offset, length) {
        if (!text.slice(offset).trim()) refuse(offset, "the file ends before the JSON does.");
        const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 30)));
        const cause = jsonCauses[printParseErrorCode(code)];
        refuse(
          offset,
          cause ??
            `${found} is not JSON: expected a number, true, false, null or text in straight double quotes.`,
        );
      },
    },
    { disallowComments: true },
  );
  const tree = parseTree(text)!;
  return { value: JSON.parse(text), offsetOf: (path) => findNodeAtLocation(tree, path)?.offset };
}

function parseYaml(text: string, refuse: Refuse): Parsed {
  const document = YAML.parseDocument(text, { prettyErrors: false, merge: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault?.code === "MULTIPLE_DOCS") refuse(fault.pos[0], "a second YAML document starts here.");
  if (fault) {
    // Pasted from a web page, it looks like a space, and YAML's own message misleads.
    const line = text.split("\n")[lineAt(text, fault.pos[0]) - 1];
    const hint = /(^ *|[:-])\u00A0/.test(line) ? " Replace the no-break space with a space." : "";
    refuse(fault.pos[0], `${fault.message}.${hint}`);
  }

  YAML.visit(document, {
    Scalar(_, { value, range, source }) {
      if (UNSTORABLE.test(String(value))) refuse(range![0], UNSTORABLE_CAUSE);
      if (typeof value === "number" && !Number.isFinite(value)) {
        refuse(range![0], `${source} is not a finite number.`);
      }
    },
    Alias(_, alias, parents) {
      const target = alias.resolve(document);
      if (!target)
        refuse(alias.range![0], `*${alias.source} names no anchor. Is it text to quote?`);
      if (parents.includes(target)) refuse(alias.range![0], `*${alias.source} contains itself.`);
    },
  });
  try {
    return {
      // A list of choices may well be shared by more fields than the default of 100 allows.
      value: document.toJS({ maxAliasCount: 2000 }),
      offsetOf: (path) => (document.getIn(path, true) as YAML.Node | undefined)?.range?.[0],
    };
  } catch (error) {
    return refuse(0, `${errorMessage(error)}.`);
  }
}

/** Reads JSON or YAML. The file name's ending decides which, or else its first character. */
export function readDocument(bytes: Uint8Array, fileName: string, encoding?: string): Document {
  const text = decodeText(bytes, fileName, encoding).replace(/\r\n?/g, "\n");
  if (!text.trim()) throw new UserError(`${fileName} is empty.`);
  const at = (offset: number): string => {
    // An API's JSON is one long line, where the line alone says nothing.
    const column = offset - text.slice(0, offset).lastIndexOf("\n");
    return `${fileName}, line ${lineAt(text, offset)}${column > 200 ? `, column ${column}` : ""}`;
  };
  const refuse: Refuse = (offset, cause) => {
    throw new UserError(`${at(offset)}: ${cause}`);
  };
  if (/^\s*```/.test(text)) refuse(text.indexOf("`"), "remove the ``` lines around the text.");

  const isJson =
    /\.json$/i.test(fileName) || (!/\.ya?ml$/i.test(fileName) && /^\s*[{[]/.test(text));
  const { value, offsetOf } = (isJson ? parseJson : parseYaml)(text, refuse);
  const nearest = (path: Path): number =>
    offsetOf(path) ?? (path.length && nearest(path.slice(0, -1)));
  return {
    value,
    has: (key) => Object.hasOwn(Object(value), key),
    place: (path) => at(nearest(path)),
  };
}

/** The document's value as the schema reads it. A mismatch names its line and path. */
export function readAs<T>(document: Document, schema: z.ZodType<T>): T {
  const result = schema.safeParse(document.value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0] as { path: Path; message: string };
  const name = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  throw new UserError(`${document.place(path)}: ${name.slice(1)}: ${message}.`);
}
