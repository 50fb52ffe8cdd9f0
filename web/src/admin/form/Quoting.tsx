import { useRef, useState, type ReactNode } from "react";
import { Button, ConfirmDialog, Select } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { asNode, getAt, setAt, withWords, wordsOf, type Path } from "../editor/model.ts";
import { useForm, useNames } from "./context.tsx";
import { QUOTE } from "./copies.ts";
import { entryOf, readableFrom, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";
import { factsOf } from "./vocabulary.ts";

interface QuotingProps {
  path: Path;
  entry?: Entry;
  /** The control of the text at `path`. */
  children: ReactNode;
}

/** Lets a text quote an answer, which goes where the cursor last was in each language. */
export function Quoting({ path, entry, children }: QuotingProps) {
  const t = useTexts();
  const names = useNames();
  const { draft, ownLanguage } = useEditing();
  const { vocabulary } = useForm();
  const definition = useAt([]);
  const cursors = useRef<Record<string, number | null>>({});
  const [chosen, choose] = useState<string>();
  const text = getAt(definition, path);
  const quotable = readableFrom(definition, entry).filter(({ node }) => {
    const { secret, comparesAs } = factsOf(vocabulary, node.type);
    return !secret && !["presence", "items", "nothing"].includes(comparesAs ?? "");
  });
  const quotes = asNode(definition).quotes ? (JSON.stringify(text) ?? "").matchAll(QUOTE) : [];
  const quoted = [...new Set([...quotes].map(([, ref]) => ref!.trim()))];

  function insert() {
    const languages = typeof text === "object" ? Object.keys(asNode(text)) : [ownLanguage];
    const changed = languages.reduce((all, language) => {
      const words = wordsOf(all, language, ownLanguage);
      const at = cursors.current[language] ?? words.length;
      const before = words.slice(0, at).replace(/[\p{L}\p{N},:.?!]$/u, "$& ");
      return withWords(all, language, `${before}{{${chosen}}}${words.slice(at)}`, ownLanguage);
    }, text);
    draft.edit((form) => setAt(setAt(form, ["quotes"], true), path, changed));
    choose(undefined);
  }

  return (
    <div className="form-quoting">
      <div
        onBlur={({ target }) => {
          cursors.current[target.lang] = (target as unknown as HTMLInputElement).selectionEnd;
        }}
      >
        {children}
      </div>
      {quoted.map((ref) => {
        const question = entryOf(definition, ref);
        return (
          question && (
            <p key={ref} className="govuk-body-s app-muted">
              {t.quoteOf(`{{${ref}}}`, names.entry(question))}
            </p>
          )
        );
      })}
      {quotable.length > 0 && (
        <Button variant="link" onClick={() => choose(quotable[0]!.id)}>
          {t.quote}
        </Button>
      )}
      {chosen && (
        <ConfirmDialog
          title={t.quote}
          confirm={t.insert}
          onConfirm={insert}
          onCancel={() => choose(undefined)}
        >
          <Select
            label={t.question}
            hint={t.quoteHint}
            options={quotable.map((each) => ({ value: each.id, label: names.entry(each) }))}
            value={chosen}
            onChange={choose}
          />
        </ConfirmDialog>
      )}
    </div>
  );
}
