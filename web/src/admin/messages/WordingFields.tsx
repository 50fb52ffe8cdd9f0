import { useRef, useState, type FocusEvent } from "react";
import { flushSync } from "react-dom";
import { Button, Fieldset, Select, TextArea, TextField } from "../../ui/index.ts";
import { useMessageTexts } from "./texts.ts";

type Part = "subject" | "body";
type Input = HTMLInputElement | HTMLTextAreaElement;

interface WordingFieldsProps extends Record<Part, string> {
  lang: string;
  label: string;
  placeholders: string[];
  onChange(part: Part, words: string): void;
}

/** One language's subject and body, with a menu that puts a placeholder where the cursor last was. */
export function WordingFields({
  lang,
  label,
  placeholders,
  onChange,
  ...words
}: WordingFieldsProps) {
  const t = useMessageTexts();
  const body = useRef<HTMLTextAreaElement>(null);
  const last = useRef<{ part: Part; input: Input }>(undefined);
  const [name, setName] = useState(placeholders[0]!);
  const bind = (part: Part) => ({
    lang,
    value: words[part],
    onChange: (value: string) => onChange(part, value),
    onFocus: ({ target }: FocusEvent<Input>) => void (last.current = { part, input: target }),
  });

  function insert() {
    const { part, input } = last.current ?? { part: "body" as const, input: body.current! };
    const text = words[part];
    const [start, end] = last.current
      ? [input.selectionStart!, input.selectionEnd!]
      : [text.length, text.length];
    const before = `${text.slice(0, start)}{{${name}}}`;
    flushSync(() => onChange(part, before + text.slice(end)));
    input.focus();
    input.setSelectionRange(before.length, before.length);
  }
  return (
    <Fieldset label={label}>
      <TextField label={t.subject} {...bind("subject")} />
      <TextArea label={t.body} ref={body} {...bind("body")} />
      <div className="app-insert">
        <Select
          label={t.detail}
          options={placeholders.map((value) => ({ value, label: t.placeholders[value] ?? value }))}
          value={name}
          onChange={setName}
        />
        <Button variant="secondary" onClick={insert}>
          {t.insert}
        </Button>
      </div>
    </Fieldset>
  );
}
