import { globSync, readFileSync } from "node:fs";
import { translateSentence } from "../../formats/languages/shared/template.ts";
import { spanishErrors } from "../../formats/languages/shipped.ts";
import { errorSentences, sqlSentences } from "./error-sentences.ts";

const spanish = spanishErrors();
const english = errorSentences();

test("every error has its Spanish in locales/errors.es.po; add the entries printed here", () => {
  const missing = english.filter((sentence) => !spanish.get(sentence));
  expect(missing.map((each) => `msgid ${JSON.stringify(each)}\nmsgstr ""`).join("\n\n")).toBe("");
});

test("the Spanish errors are sorted, none is stale, and each has the placeholders of its English", () => {
  expect([...spanish.keys()]).toEqual(english.filter((sentence) => spanish.has(sentence)));
  const placeholders = (text) => String(text.match(/\{\d+\}/g)?.sort());
  expect([...spanish].filter(([en, es]) => placeholders(en) !== placeholders(es))).toEqual([]);
});

test("a sentence is found in a format and across lines", () => {
  const source = `perform app_hidden.fail('CONFLICT', format('It''s %s, '\n 'not %s.', f(a, 'x'), b));`;
  expect(sqlSentences(source)).toEqual(["It's {0}, not {1}."]);
});

test("a finished message is translated with its values", () => {
  expect(translateSentence("The reason may have at most 20 characters.", spanish)).toBe(
    "Este dato puede tener como máximo 20 caracteres: motivo.",
  );
  expect(translateSentence("Nobody wrote this.", spanish)).toBeUndefined();
});

// Only forms that cannot be a third person: the pronoun, and a command that opens a sentence.
const USTED =
  /\b[Uu]sted\b|(?:["'`¿¡]|[.:?] )(?:Escriba|Elija|Indique|Revise|Responda|Añada|Vuelva|Suba|Lea|Firme|Pida|Haga|Llame|Espere|Ingrese|Seleccione|Inicie|Abra|Confirme|Envíe|Intente|Inténtelo|Comuníquese|Reúnase|Participe|Díganos|Cuéntenos|Complete (?:este|esta|el|la|su))(?!\p{L})/gu;

test("shipped Spanish says tú", () => {
  expect("'Escriba su nombre. Elija uno.' 'Escribe'".match(USTED)).toHaveLength(2);
  const files = globSync([
    "sql/**/*.sql",
    "web/src/**/*.{ts,tsx}",
    "programs/**/*.yaml",
    "locales/*",
  ]);
  const found = files.flatMap((file) =>
    (readFileSync(file, "utf8").match(USTED) ?? []).map((form) => `${file}: ${form}`),
  );
  expect(found).toEqual([]);
});
