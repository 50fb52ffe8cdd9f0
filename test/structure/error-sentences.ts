// Finds the sentence of each error that the API can give, with {0}, {1}… where values go.
import { globSync, readFileSync } from "node:fs";
import ts from "typescript";
import { literalsIn, templateOf } from "../../web/texts.ts";

/** Which argument of a SQL function reaches the caller: a sentence, or a name that is put into one. */
const SENTENCES: Record<string, number> = { fail: 1, obstacle_if: 2, refuse_change: 0 };
const NAMES: Record<string, number> = { clean_text: 1, required_text: 1, required_object: 1 };

const TOKEN = /--.*|'(?:[^']|'')*'(?:\s*\n\s*'(?:[^']|'')*')*|\w+|[(),[\]]/g;
const isSentence = (text: string) => /^[A-Z{"`].* .*(\.|\?|\d\})$/s.test(text);
const unquote = (token: string) =>
  token
    .match(/'(?:[^']|'')*'/g)!
    .map((part) => part.slice(1, -1).replaceAll("''", "'"))
    .join("");

/** The string literals in one argument of the call whose bracket is at `start`. */
function argumentLiterals(tokens: string[], start: number, wanted: number): string[] {
  const found = [];
  for (let at = start + 1, depth = 1, argument = 0; depth > 0 && at < tokens.length; at++) {
    const token = tokens[at];
    if (token === "(" || token === "[") depth++;
    else if (token === ")" || token === "]") depth--;
    else if (token === "," && depth === 1) argument++;
    else if (argument === wanted && token.startsWith("'")) found.push(unquote(token));
  }
  return found;
}

function numbered(format: string): string {
  let next = 0;
  return format.replace(/%(?:(\d)\$)?[sL]/g, (_, given) => `{${given ? given - 1 : next++}}`);
}

export function sqlSentences(source: string): string[] {
  const tokens = source.replace(/^comment on [^]*?('|\$\$);$/gm, "").match(TOKEN) ?? [];
  // A sentence may also be chosen first, in a variable named v_message.
  const isChosenFirst = /fail\([^;]*, v_message\b/.test(source);
  const chosen = ((isChosenFirst ? source : "").match(/\bv_message( text)? :=[^;]*/g) ?? [])
    .flatMap((statement) => statement.match(TOKEN)!.filter((token) => token.startsWith("'")))
    .map((token) => numbered(unquote(token)))
    .filter(isSentence);
  const passed = tokens.flatMap((name, at) => {
    if (tokens[at + 1] !== "(") return [];
    if (Object.hasOwn(NAMES, name)) return argumentLiterals(tokens, at + 1, NAMES[name]);
    if (!Object.hasOwn(SENTENCES, name)) return [];
    return argumentLiterals(tokens, at + 1, SENTENCES[name])
      .map(numbered)
      .filter(isSentence);
  });
  return [...chosen, ...passed];
}

/** What is given to `Refusal` and its like, directly or through a constant named `message`. */
export function gatewaySentences(source: string): string[] {
  const found: string[] = [];
  function visit(node: ts.Node): void {
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
    const holder =
      isCall && /^(Refusal|super|explanation)$/.test(node.expression.getText())
        ? node.arguments?.[1]
        : (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) &&
          node.name.getText() === "message" &&
          node.initializer;
    if (ts.isNewExpression(node) && node.expression.getText() === "TooFast") {
      found.push(...literalsIn(node.arguments![0]).map(templateOf));
    }
    if (holder) found.push(...literalsIn(holder).map(templateOf).filter(isSentence));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("gateway.ts", source, ts.ScriptTarget.Latest, true));
  return found;
}

export function errorSentences(): string[] {
  const read = (pattern: string) => globSync(pattern).map((file) => readFileSync(file, "utf8"));
  const all = [
    ...read("sql/**/*.sql").flatMap(sqlSentences),
    ...read("gateway/**/*.ts").flatMap(gatewaySentences),
  ];
  return [...new Set(all)].sort();
}
