// Finds the portal's texts in its source, so that they can be exported and translated with no list to keep.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Plugin } from "vite";
import { PORTAL_TEXTS_FILE, type ShippedText } from "../formats/languages/shared/template.ts";

type Literal = ts.StringLiteralLike | ts.TemplateExpression;

const SOURCE = join(import.meta.dirname, "src");

/** The strings and templates that an expression can give, without its keys, types and comparisons. */
export function literalsIn(node: ts.Node): Literal[] {
  if (ts.isStringLiteralLike(node)) return [node];
  if (ts.isTypeNode(node)) return [];
  if (ts.isPropertyAssignment(node)) return literalsIn(node.initializer);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  const found: Literal[] = ts.isTemplateExpression(node) ? [node] : [];
  ts.forEachChild(node, (child) => void found.push(...literalsIn(child)));
  return found;
}

/** A literal's words, with {0}, {1}… for what a template puts in. */
export function templateOf(literal: Literal): string {
  if (!ts.isTemplateExpression(literal)) return literal.text;
  const rest = literal.templateSpans.map((span, index) => `{${index}}${span.literal.text}`);
  return literal.head.text + rest.join("");
}

const property = (node: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined =>
  node.properties.filter(ts.isPropertyAssignment).find((each) => each.name.getText() === name)
    ?.initializer;

/** The English and Spanish of each `{ en, es }`, and of each entry of a `Record<string, [string, string]>`. */
function pairsIn(node: ts.Node): ts.Node[][] {
  if (ts.isObjectLiteralExpression(node)) {
    const [en, es] = [property(node, "en"), property(node, "es")];
    if (en && es) return [[en, es]];
  }
  if (ts.isArrayLiteralExpression(node)) {
    const type = ts.findAncestor(node, ts.isVariableDeclaration)?.type?.getText();
    if (type === "Record<string, [string, string]>") return [[...node.elements]];
  }
  const found: ts.Node[][] = [];
  ts.forEachChild(node, (child) => void found.push(...pairsIn(child)));
  return found;
}

const parse = (file: string, code: string): ts.SourceFile =>
  ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);

/** Literals by the keys that lead to them, since the two languages may list their keys in different orders. */
function byKeys(root: ts.Node): Map<string, Literal[]> {
  const keysTo = (node: ts.Node): string =>
    node === root
      ? ""
      : keysTo(node.parent) + (ts.isPropertyAssignment(node) ? `.${node.name.getText()}` : "");
  return Map.groupBy(literalsIn(root), keysTo);
}

/** The Spanish with the English's numbers for its values, if it uses the same ones. */
function spanishOf(english: Literal, spanish: Literal): string | undefined {
  const values = (literal: Literal): string[] =>
    ts.isTemplateExpression(literal)
      ? literal.templateSpans.map(({ expression }) => expression.getText())
      : [];
  const numbers = values(spanish).map((value) => values(english).indexOf(value));
  if (numbers.includes(-1)) return undefined;
  return templateOf(spanish).replace(/\{(\d+)\}/g, (_, index) => `{${numbers[index]}}`);
}

export function portalTexts(): ShippedText[] {
  const files = globSync("**/*.{ts,tsx}", { cwd: SOURCE }).sort();
  return files.flatMap((place) =>
    pairsIn(parse(place, readFileSync(join(SOURCE, place), "utf8"))).flatMap(([en, es]) => {
      const spanish = byKeys(es);
      return [...byKeys(en)].flatMap(([keys, literals]) => {
        const others = spanish.get(keys) ?? [];
        return literals
          .map((literal, index) => ({
            place,
            en: templateOf(literal),
            es: others.length === literals.length ? spanishOf(literal, others[index]) : undefined,
          }))
          .filter((text) => /\p{L}/u.test(text.en));
      });
    }),
  );
}

/** Passes the English literals inside functions through `phrase`, which looks up their translation. */
function withPhrases(file: string, code: string): string | undefined {
  const insertions = pairsIn(parse(file, code))
    .flatMap(([en]) =>
      literalsIn(en).filter((literal) => {
        const owner = ts.findAncestor(literal, ts.isFunctionLike);
        return owner && owner.pos >= en.pos;
      }),
    )
    .flatMap((literal): [number, string][] =>
      ts.isStringLiteral(literal)
        ? [
            [literal.getStart(), "__phrase(["],
            [literal.end, "])"],
          ]
        : [[literal.getStart(), "__phrase"]],
    )
    .sort(([a], [b]) => b - a);
  if (insertions.length === 0) return undefined;
  for (const [at, text] of insertions) code = code.slice(0, at) + text + code.slice(at);
  const module = JSON.stringify(join(SOURCE, "i18n", "translate.ts"));
  return `import { phrase as __phrase } from ${module};${code}`;
}

export const translatable: Plugin = {
  name: "translatable",
  enforce: "pre",
  transform: (code, file) =>
    /\.tsx?$/.test(file) && code.includes("defineTexts(") ? withPhrases(file, code) : undefined,
  generateBundle() {
    const source = JSON.stringify(portalTexts());
    this.emitFile({ type: "asset", fileName: PORTAL_TEXTS_FILE, source });
  },
};
