// Controls that read and write one place of the draft, and show the faults that the API finds there.
// An empty control removes its key.
import { useState, type ReactNode } from "react";
import { useLanguages } from "../../i18n/index.ts";
import { Checkbox, Fieldset, Select, TextArea, TextField, type Option } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "./context.ts";
import { asNode, withWords, wordsOf, type Path } from "./model.ts";
import { useEditorTexts } from "./texts.ts";

export interface At {
  path: Path;
  label: string;
  hint?: string;
  optional?: boolean;
}

/** A text, with its languages side by side. */
export function TextAt({ path, long, ...field }: At & { long?: boolean }) {
  const t = useEditorTexts();
  const { draft, ownLanguage } = useEditing();
  const names = useLanguages();
  const text = useAt(path);
  // A language stays while its last letter is deleted.
  const [given] = useState(Object.keys(asNode(text)));
  const Input = long ? TextArea : TextField;
  return (
    <Fieldset {...field} error={useFaultsAt(path)}>
      <div className="editor-languages">
        {[...new Set([ownLanguage, ...Object.keys(names), ...given])].map((language) => (
          <Input
            key={language}
            label={names[language] ?? language}
            lang={language}
            dir="auto"
            placeholder={text === undefined ? undefined : t.untranslated}
            value={wordsOf(text, language, ownLanguage)}
            onChange={(words) => draft.type(path, withWords(text, language, words, ownLanguage))}
          />
        ))}
      </div>
    </Fieldset>
  );
}

/** A plain string, such as an address or a date. */
export function StringAt({ path, ...field }: At & { type?: "url" | "date" | "time" }) {
  const { draft } = useEditing();
  return (
    <TextField
      {...field}
      error={useFaultsAt(path)}
      value={String(useAt(path) ?? "")}
      onChange={(text) => draft.type(path, text || undefined)}
    />
  );
}

export function NumberAt({ path, ...field }: At) {
  const { draft } = useEditing();
  const value = useAt(path);
  // What is typed on the way to a number, such as "1.", shows until the value changes otherwise.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  function type(text: string) {
    // What is no number is kept as typed, so that the check names it and nothing is guessed.
    const value = /^-?\d+\.?\d*$/.test(text.trim()) ? Number(text) : text.trim() || undefined;
    setTyped({ text, value });
    draft.type(path, value);
  }
  const t = useEditorTexts();
  const faults = useFaultsAt(path);
  return (
    <TextField
      {...field}
      width={10}
      inputMode="decimal"
      error={faults && typeof value === "string" ? t.notANumber : faults}
      value={typed && typed.value === value ? typed.text : String(value ?? "")}
      onChange={type}
    />
  );
}

export function FaultsAt({ path }: { path: Path }): ReactNode {
  const faults = useFaultsAt(path);
  return faults && <p className="govuk-error-message">{faults}</p>;
}

/** True or false. `usual` is what leaving the key out means. */
export function SwitchAt({ path, label, hint, usual = false }: At & { usual?: boolean }) {
  const { draft } = useEditing();
  return (
    <div className="editor-switch">
      <Checkbox
        small
        {...{ label, hint }}
        checked={!!(useAt(path) ?? usual)}
        onChange={(checked) => draft.set(path, checked === usual ? undefined : checked)}
      />
      <FaultsAt path={path} />
    </div>
  );
}

/** One of some strings. The option `""` removes the key. A value that is not offered still shows. */
export function SelectAt({ path, options, ...field }: At & { options: Option[] }) {
  const { draft } = useEditing();
  const value = String(useAt(path) ?? "");
  const isOffered = options.some((option) => option.value === value);
  return (
    <Select
      {...field}
      error={useFaultsAt(path)}
      options={isOffered ? options : [{ value, label: value }, ...options]}
      value={value}
      onChange={(value) => draft.set(path, value || undefined)}
    />
  );
}
