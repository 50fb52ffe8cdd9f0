// XPath as a small syntax tree. The library's own is XQueryX: https://www.w3.org/TR/xqueryx-31/
import { createRequire } from "node:module";
import { Document, type Element } from "slimdom";
import { Unsupported } from "./losses.ts";

export interface Step {
  /** `${name}`, a call such as `current()`, a child, or `/`, `.` or `..`. */
  to: { variable: string } | { call: Call } | { child: string } | "/" | "." | "..";
  predicates: XPath[];
}

/** A function, or an operator by its sign. */
export interface Call {
  call: string;
  args: XPath[];
}

export type XPath = { constant: string | number } | { path: Step[] } | Call;

// Importing it would bring in its types, which declare a browser's globals for the whole server.
const fontoxpath: {
  parseScript(script: string, options: object, document: Document): Element;
  evaluateXPath: { XPATH_3_1_LANGUAGE: string };
} = createRequire(import.meta.url)("fontoxpath");

const MAX_LENGTH = 20_000;

const operators: Record<string, string> = {
  orOp: "or",
  andOp: "and",
  equalOp: "=",
  notEqualOp: "!=",
  lessThanOp: "<",
  lessThanOrEqualOp: "<=",
  greaterThanOp: ">",
  greaterThanOrEqualOp: ">=",
  addOp: "+",
  subtractOp: "-",
  multiplyOp: "*",
  divOp: "div",
  modOp: "mod",
};

function unreadable(): never {
  throw new Unsupported("it is not XPath that can be read");
}

const child = (element: Element, name: string): Element | undefined =>
  element.children.find(({ localName }) => localName === name);

function readStep(step: Element): Step {
  if (step.localName === "rootExpr") return { to: "/", predicates: [] };
  const predicates = child(step, "predicates")?.children.map(read) ?? [];
  const filter = child(step, "filterExpr");
  if (filter) {
    const start = read(filter.children[0]);
    if ("call" in start) return { to: { call: start }, predicates };
    if (!("path" in start) || start.path.length > 1) unreadable();
    return { to: start.path[0].to, predicates: [...start.path[0].predicates, ...predicates] };
  }
  const [axis, name] = [
    child(step, "xpathAxis")?.textContent,
    child(step, "nameTest")?.textContent,
  ];
  if (axis === "parent" && !name) return { to: "..", predicates };
  if (axis === "child" && name) return { to: { child: name }, predicates };
  throw new Unsupported("it searches the form with a path");
}

function read(element: Element): XPath {
  const { localName, children } = element;
  if (localName in operators) {
    return {
      call: operators[localName],
      args: children.map((operand) => read(operand.children[0])),
    };
  }
  switch (localName) {
    case "stringConstantExpr":
      return { constant: element.textContent! };
    case "integerConstantExpr":
    case "decimalConstantExpr":
    case "doubleConstantExpr":
      return { constant: Number(element.textContent) };
    case "unaryMinusOp":
      return { call: "-", args: [{ constant: 0 }, read(children[0].children[0])] };
    case "varRef":
      return { path: [{ to: { variable: element.textContent! }, predicates: [] }] };
    case "contextItemExpr":
      return { path: [{ to: ".", predicates: [] }] };
    case "pathExpr":
      return { path: children.map(readStep) };
    case "sequenceExpr":
      return children.length === 1 ? read(children[0]) : unreadable();
    case "functionCallExpr": {
      const prefix = children[0].attributes.find((each) => each.localName === "prefix")?.value;
      const call = [prefix, children[0].textContent].filter(Boolean).join(":");
      return { call: call === "odk:if" ? "if" : call, args: children[1].children.map(read) };
    }
    default:
      return unreadable();
  }
}

/** `${name}` becomes a variable, and ODK's `if` gets a prefix, since later XPaths reserve the word. */
function asStandardXPath(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(
      /('[^']*'|"[^"]*")|\$\{([^{}]*)\}|(?<![\w:.-])(if)\s*\(|\s/g,
      (_, literal, name, isIf) => {
        if (name?.includes("#")) throw new Unsupported("it reads the last saved form");
        return literal ?? (isIf ? "odk:if(" : name === undefined ? " " : ` $${name.trim()} `);
      },
    );
}

export function parseXPath(text: string): XPath {
  if (text.length > MAX_LENGTH) throw new Unsupported("it is too long");
  const source = asStandardXPath(text);
  const options = { language: fontoxpath.evaluateXPath.XPATH_3_1_LANGUAGE, annotateAst: false };
  try {
    const module = fontoxpath.parseScript(source, options, new Document());
    return read(child(child(module, "mainModule")!, "queryBody")!.children[0]);
  } catch (error) {
    if (error instanceof Unsupported) throw error;
    return unreadable();
  }
}

/** The parts that `and` joins. */
export function conjuncts(xpath: XPath): XPath[] {
  return "call" in xpath && xpath.call === "and" ? xpath.args.flatMap(conjuncts) : [xpath];
}
