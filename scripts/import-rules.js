// ESLint rules for the project's own imports. They are all relative and name their file in full, so
// following one needs no resolver, and each file is parsed once, without types.
import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

const parsed = new Map();

/** The relative imports in a text: static, dynamic, re-exported or of types. */
function findImports(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const found = [];
  function add(name, isTypeOnly) {
    if (!name?.text?.startsWith(".")) return;
    const { line, character } = source.getLineAndCharacterOfPosition(name.getStart(source));
    const loc = { line: line + 1, column: character };
    found.push({ target: resolve(dirname(file), name.text), isTypeOnly, loc });
  }
  function visit(node) {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, true);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], false);
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return found;
}

function importsOf(file) {
  // An editor keeps ESLint running while files change.
  const changed = /\.[jt]sx?$/.test(file) && statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return [];
  if (parsed.get(file)?.changed !== changed) {
    parsed.set(file, { changed, imports: findImports(file, readFileSync(file, "utf8")) });
  }
  return parsed.get(file).imports;
}

/** The files that lead from an import to `goal`, if any do. Imports of types load nothing. */
function pathTo(goal, { target, isTypeOnly }, seen) {
  if (isTypeOnly) return;
  if (target === goal) return [goal];
  if (seen.has(target)) return;
  seen.add(target);
  for (const next of importsOf(target)) {
    const path = pathTo(goal, next, seen);
    if (path) return [target, ...path];
  }
}

const noCycle = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const each of findImports(filename, sourceCode.text)) {
        const path = pathTo(filename, each, seen)?.map((file) => relative(dirname(filename), file));
        if (path)
          report({ loc: each.loc, message: `This import is a cycle: ${path.join(" → ")}.` });
      }
    },
  }),
};

/** Takes the project's root, and for each top-level folder the others that it may import. */
const direction = {
  meta: { schema: [{ type: "string" }, { type: "object" }] },
  create: ({ filename, sourceCode, report, options: [root, mayImport] }) => ({
    Program() {
      const folderOf = (file) => relative(root, dirname(file)).split(sep)[0];
      const from = folderOf(filename);
      for (const { target, loc } of findImports(filename, sourceCode.text)) {
        const to = folderOf(target);
        const isIn = (folder) => target.startsWith(resolve(root, folder) + sep);
        if (to === "" || [from, ...mayImport[from]].some(isIn)) continue;
        report({ loc, message: `${from}/ may not import from ${to}/. See eslint.config.js.` });
      }
    },
  }),
};

export default { rules: { direction, "no-cycle": noCycle } };
