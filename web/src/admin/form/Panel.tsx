import { memo, useState } from "react";
import { Button, ConfirmDialog, Select } from "../../ui/index.ts";
import { useAt, useDraftState, useEditing } from "../editor/context.ts";
import { asList, getAt, isWithin, pathText } from "../editor/model.ts";
import { useEditorTexts } from "../editor/texts.ts";
import { DependentsOf } from "../logic/index.ts";
import { KindPicker } from "./Add.tsx";
import { useConfirm, useForm, useNames } from "./context.tsx";
import { duplicate } from "./copies.ts";
import { asKind, move, moveToSection } from "./edits.ts";
import { entriesOf, entryOf, indexOf, sectionOf, type Entry } from "./entries.ts";
import { drawnKeys, QuestionSettings, SectionSettings } from "./EntrySettings.tsx";
import { useTexts } from "./texts.ts";
import { kindOf } from "./vocabulary.ts";
import { useKindName } from "./words.ts";

/** It reads the whole programme, so it is not drawn again for each letter. */
const Dependents = memo(DependentsOf);

interface PanelProps {
  entry: Entry;
  select(id: string): void;
}

/** The faults of an entry that none of its controls shows. */
function OtherFaults({ entry }: { entry: Entry }) {
  const keys = drawnKeys(entry, useForm().vocabulary);
  const text = useDraftState(({ faults = [] }) =>
    faults
      .filter(({ path }) => {
        const place = path ?? "";
        if (!isWithin(place, entry.path)) return false;
        if (place.startsWith(`${pathText(entry.path)}.fields[`)) return false;
        return !keys.some((key) => isWithin(place, [...entry.path, key]));
      })
      .map(({ message }) => message)
      .join(" "),
  );
  return text && <p className="govuk-error-message">{text}</p>;
}

function ChangeKind({ entry, onClose }: { entry: Entry; onClose(kind?: string): void }) {
  const t = useTexts();
  const [kind, setKind] = useState(kindOf(entry.node));
  return (
    <ConfirmDialog
      title={t.changeKind}
      confirm={t.change}
      onConfirm={() => onClose(kind === kindOf(entry.node) ? undefined : kind)}
      onCancel={() => onClose()}
    >
      <p>{entry.node.type === "repeat" ? t.changeGroupHint : t.changeKindHint}</p>
      <KindPicker inRepeat={entry.level === "cell"} value={kind} onChange={setKind} />
    </ConfirmDialog>
  );
}

function MoveTo({ sections, onClose }: { sections: Entry[]; onClose(section?: number): void }) {
  const t = useTexts();
  const names = useNames();
  const options = sections.map((each) => ({ value: `${indexOf(each)}`, label: names.entry(each) }));
  const [value, onChange] = useState(options[0]!.value);
  return (
    <ConfirmDialog
      title={t.moveTo}
      confirm={t.move}
      onConfirm={() => onClose(Number(value))}
      onCancel={() => onClose()}
    >
      <Select label={t.section} hint={t.moveHint} {...{ options, value, onChange }} />
    </ConfirmDialog>
  );
}

/** The chosen section or question: what can be done with it, and its settings. */
export function Panel({ entry, select }: PanelProps) {
  const t = useTexts();
  const editor = useEditorTexts();
  const names = useNames();
  const kindName = useKindName();
  const { draft } = useEditing();
  const { code, vocabulary, publishedRefs } = useForm();
  const definition = useAt([]);
  const { dialog, confirm } = useConfirm();
  const [open, setOpen] = useState<"kind" | "move">();
  const [said, setSaid] = useState("");
  const { id, path, node, level } = entry;
  const entries = entriesOf(definition);
  const others = entries.filter((each) => !each.parent && each !== sectionOf(entry));

  function moveWith(moved: unknown) {
    draft.edit(() => moved);
    const now = entryOf(moved, id) ?? entry;
    const count = asList(getAt(moved, now.path.slice(0, -1))).length;
    const place = editor.moved(names.entry(now), indexOf(now) + 1, count);
    setSaid(now.parent ? `${names.entry(now.parent)}: ${place}` : place);
  }

  function mover(by: 1 | -1) {
    const moved = move(definition, entry, by);
    return (
      <Button variant="link" pending={moved === definition} onClick={() => moveWith(moved)}>
        {by < 0 ? editor.up : editor.down}
      </Button>
    );
  }

  function copy() {
    const made = duplicate(definition, entry, publishedRefs);
    draft.edit(() => made.definition);
    select(made.id);
  }

  function remove() {
    const siblings = entries.filter(({ parent }) => parent === entry.parent);
    const next = siblings[indexOf(entry) - 1] ?? entry.parent ?? siblings[1];
    draft.set(path, undefined);
    if (next) select(next.id);
  }

  function changeKind(kind?: string) {
    setOpen(undefined);
    if (!kind) return;
    const run = () => draft.set(path, asKind(node, kind, vocabulary));
    confirm({ field: id, change: "change", run });
  }

  return (
    <>
      <span className="govuk-caption-m">
        {level === "section" ? t.section : kindName(kindOf(node))}
      </span>
      <h2 className="govuk-heading-m" tabIndex={-1}>
        {names.entry(entry)}
      </h2>
      <div className="editor-list__actions form-panel__actions">
        {level !== "section" && (
          <Button variant="link" onClick={() => setOpen("kind")}>
            {t.changeKind}
          </Button>
        )}
        {mover(-1)}
        {mover(1)}
        {level === "field" && others.length > 0 && (
          <Button variant="link" onClick={() => setOpen("move")}>
            {t.moveTo}
          </Button>
        )}
        <Button variant="link" onClick={copy}>
          {editor.copy}
        </Button>
        <Button
          variant="link"
          onClick={() => confirm({ field: id, change: "delete", run: remove })}
        >
          {editor.remove}
        </Button>
      </div>
      <span role="status" className="govuk-visually-hidden">
        {said}
      </span>
      <OtherFaults entry={entry} />
      {level === "section" ? (
        <SectionSettings entry={entry} />
      ) : (
        <QuestionSettings key={kindOf(node)} entry={entry} />
      )}
      <Dependents form={code} field={id} />
      {dialog}
      {open === "kind" && <ChangeKind entry={entry} onClose={changeKind} />}
      {open === "move" && (
        <MoveTo
          sections={others}
          onClose={(section) => {
            setOpen(undefined);
            if (section !== undefined) moveWith(moveToSection(definition, entry, section));
          }}
        />
      )}
    </>
  );
}
