// The dialogs that add to a form. Each asks for the words first, since a ref is made from them once.
import { useState } from "react";
import { announce } from "../../staff/shared/StaffPage.tsx";
import { ConfirmDialog, Fieldset, Radios, Select, TextField } from "../../ui/index.ts";
import { useEditing } from "../editor/context.ts";
import { insertAt, withWords, wordsOf, type Node } from "../editor/model.ts";
import { choicesOf } from "../logic/index.ts";
import { PasteField, useRows } from "./ChoiceList.tsx";
import { withRows } from "./choices.ts";
import { useAllLanguages, useForm, useNames } from "./context.tsx";
import { borrow } from "./copies.ts";
import { addField, refMaker, startOf } from "./edits.ts";
import { entriesOf, indexOf, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";
import { typeOf } from "./vocabulary.ts";
import { useWords } from "./words.ts";

interface AddProps {
  parent?: Entry;
  after?: Entry;
  /** Takes the id of what was added, if anything was. */
  onClose(id?: string): void;
}

export function KindPicker({
  inRepeat,
  ...field
}: {
  inRepeat: boolean;
  value: string;
  onChange(kind: string): void;
}) {
  const t = useTexts();
  const options = Object.entries(useWords().kinds)
    .filter(([kind]) => !inRepeat || kind !== "repeat")
    .map(([value, words]) => ({ value, ...words }));
  return (
    <div className="form-kinds">
      <Radios label={t.kind} options={options} {...field} />
    </div>
  );
}

function useTitle(label: string) {
  const t = useTexts();
  const { ownLanguage } = useEditing();
  const languages = useAllLanguages();
  const [title, setTitle] = useState<unknown>();
  const [wasTried, setTried] = useState(false);
  const words = languages
    .map(({ value }) => wordsOf(title, value, ownLanguage).trim())
    .find(Boolean);
  const field = (
    <Fieldset id="new-title" label={label} error={wasTried && !words && t.needsWords}>
      <div className="editor-languages">
        {languages.map(({ value, label }) => (
          <TextField
            key={value}
            label={label}
            lang={value}
            dir="auto"
            value={wordsOf(title, value, ownLanguage)}
            onChange={(words) => setTitle(withWords(title, value, words, ownLanguage))}
          />
        ))}
      </div>
    </Fieldset>
  );
  /** The words to make a ref from. Without any, it says so at the field. */
  function check(): string | undefined {
    setTried(true);
    if (!words) document.querySelector<HTMLElement>("#new-title input")?.focus();
    return words;
  }
  return { title, field, check };
}

export function AddQuestion({ parent, after, onClose }: AddProps) {
  const t = useTexts();
  const { draft } = useEditing();
  const { publishedRefs } = useForm();
  const { title, field, check } = useTitle(t.question);
  const [kind, setKind] = useState("short_text");
  const pasted = useRows();
  const isChoice = typeOf(kind) === "choice";

  function add() {
    const words = check();
    if (!words || (isChoice && pasted.error)) return;
    const ref = refMaker(draft.state.definition, publishedRefs)(words);
    const node: Node = { ref, ...startOf(kind), title };
    if (isChoice) node.choices = withRows([], pasted.rows, pasted.languages);
    draft.edit((definition) => addField(definition, parent!, node, after));
    onClose(ref);
  }

  return (
    <ConfirmDialog title={t.addQuestion} confirm={t.add} onConfirm={add} onCancel={() => onClose()}>
      {field}
      <KindPicker inRepeat={parent!.level !== "section"} value={kind} onChange={setKind} />
      {isChoice && <PasteField label={t.choices} {...pasted} />}
    </ConfirmDialog>
  );
}

export function AddSection({ parent, onClose }: AddProps) {
  const t = useTexts();
  const { draft } = useEditing();
  const { publishedRefs } = useForm();
  const { title, field, check } = useTitle(t.sectionTitle);

  function add() {
    const words = check();
    if (!words) return;
    const ref = refMaker(draft.state.definition, publishedRefs)(words, "section");
    const index = parent && indexOf(parent) + 1;
    draft.edit((form) => insertAt(form, ["sections"], [{ ref, title, fields: [] }], index));
    onClose(ref);
  }

  return (
    <ConfirmDialog title={t.addSection} confirm={t.add} onConfirm={add} onCancel={() => onClose()}>
      <p>{t.sectionHint}</p>
      {field}
    </ConfirmDialog>
  );
}

export function ReuseQuestion({ parent, after, onClose }: AddProps) {
  const t = useTexts();
  const names = useNames();
  const { draft, parts } = useEditing();
  const { code, publishedRefs } = useForm();
  const forms = parts.filter(({ kind, key }) => kind === "FORM" && key !== code);
  const [key, setKey] = useState(forms[0]?.key ?? "");
  const [id, setId] = useState("");
  const source = forms.find((form) => form.key === key);
  const questions = entriesOf(source?.definition).filter(({ level }) => level === "field");
  const question = questions.find((each) => each.id === id) ?? questions[0];

  function add() {
    if (!source || !question) return onClose();
    const { definition, node, isWhole } = borrow(
      draft.state.definition,
      source,
      question.node,
      publishedRefs,
      (field) => choicesOf(field, source.definition, parts),
    );
    draft.edit(() => addField(definition, parent!, node, after));
    onClose(String(node.ref));
    if (!isWhole) announce(t.reusedInPart);
  }

  return (
    <ConfirmDialog title={t.reuse} confirm={t.add} onConfirm={add} onCancel={() => onClose()}>
      <p>{forms.length > 0 ? t.reuseHint : t.noOtherForm}</p>
      {forms.length > 0 && (
        <>
          <Select
            label={t.form}
            options={forms.map(({ key, title }) => ({ value: key, label: title ?? key }))}
            value={key}
            onChange={setKey}
          />
          <Select
            label={t.question}
            options={questions.map((each) => ({ value: each.id, label: names.entry(each) }))}
            value={question?.id ?? ""}
            onChange={setId}
          />
        </>
      )}
    </ConfirmDialog>
  );
}
