import { memo, useMemo, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { Button, Tag, TextField } from "../../ui/index.ts";
import { useDraftState, useEditing } from "../editor/context.ts";
import { FaultsAt } from "../editor/controls.tsx";
import { AddQuestion, AddSection, ReuseQuestion } from "./Add.tsx";
import { addressOf, useNames } from "./context.tsx";
import { entriesOf, entryAt, entryOf, sectionOf, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";
import { kindOf } from "./vocabulary.ts";
import { useKindName } from "./words.ts";

/** Beyond so many entries, only the current section is unfolded. */
const LONG = 30;

interface RowProps {
  id: string;
  name: string;
  note: string;
  isCurrent: boolean;
  hasFault: boolean;
}

const Row = memo(function Row({ id, name, note, isCurrent, hasFault }: RowProps) {
  const t = useTexts();
  return (
    <div className="form-outline__row">
      <Link href={addressOf(id)} replace aria-current={isCurrent || undefined}>
        {name}
      </Link>
      <span className="form-outline__note">
        {note} {hasFault && <Tag colour="red">{t.toMend}</Tag>}
      </span>
    </div>
  );
});

/** The entries that have a fault, with those that hold them. */
function useFaulty(): Set<string> {
  const { draft } = useEditing();
  const faults = useDraftState((state) => state.faults);
  return useMemo(() => {
    const entries = (faults ?? []).map(({ path }) =>
      entryAt(draft.state.part.definition, path ?? ""),
    );
    return new Set(entries.flatMap((entry) => (entry ? [entry.id, sectionOf(entry).id] : [])));
  }, [draft, faults]);
}

interface OutlineProps {
  definition: unknown;
  id?: string;
  select(id: string): void;
}

export const Outline = memo(function Outline({ definition, id, select }: OutlineProps) {
  const t = useTexts();
  const names = useNames();
  const kindName = useKindName();
  const entries = entriesOf(definition);
  const current = entries.find((entry) => entry.id === id);
  const children = new Map([undefined, ...entries].map((entry) => [entry, [] as Entry[]]));
  for (const entry of entries) children.get(entry.parent)!.push(entry);
  // What is drawn may lag behind typing, but an edit starts from the latest.
  const now = useEditing().draft.state.definition;
  const faulty = useFaulty();
  const [search, setSearch] = useState("");
  const [adding, setAdding] = useState<{ Dialog: typeof AddQuestion; parent?: string }>();
  const isLong = entries.length > LONG;
  const sought = isLong ? search.trim().toLowerCase() : "";
  const isFound = (entry: Entry): boolean =>
    names.entry(entry).toLowerCase().includes(sought) || !!children.get(entry)?.some(isFound);
  const holdsCurrent = (entry: Entry) =>
    [current, current?.parent, current?.parent?.parent].includes(entry);

  function noteOn(entry: Entry): string {
    const { level, node } = entry;
    const note =
      level === "section" ? t.count(children.get(entry)?.length ?? 0) : kindName(kindOf(node));
    return node.visibleIf ? `${note} · ${t.conditional}` : note;
  }

  function draw(entry: Entry): ReactNode {
    if (sought && !isFound(entry)) return null;
    const isSection = entry.level === "section";
    const inner = children.get(entry) ?? [];
    const isUnfolded = !isSection || !isLong || sought || holdsCurrent(entry);
    return (
      <li key={entry.id}>
        <Row
          id={entry.id}
          name={names.entry(entry)}
          note={noteOn(entry)}
          isCurrent={entry === current}
          hasFault={faulty.has(entry.id)}
        />
        {isUnfolded && inner.length > 0 && <ol>{inner.map(draw)}</ol>}
        {entry.node.type === "repeat" && holdsCurrent(entry) && (
          <Button
            variant="link"
            onClick={() => setAdding({ Dialog: AddQuestion, parent: entry.id })}
          >
            {t.addToGroup}
          </Button>
        )}
      </li>
    );
  }

  const section = current && sectionOf(current);
  const open = (Dialog: typeof AddQuestion) => () => setAdding({ Dialog, parent: section?.id });
  const sections = (children.get(undefined) ?? []).map(draw).filter(Boolean);
  return (
    <nav className="form-outline" aria-label={t.outline}>
      <div className="form-outline__add">
        {section && <Button onClick={open(AddQuestion)}>{t.addQuestion}</Button>}
        <Button variant="link" onClick={open(AddSection)}>
          {t.addSection}
        </Button>
        {section && (
          <Button variant="link" onClick={open(ReuseQuestion)}>
            {t.reuse}
          </Button>
        )}
      </div>
      {isLong && <TextField type="search" label={t.find} value={search} onChange={setSearch} />}
      {entries.length === 0 && <FaultsAt path={["sections"]} />}
      {sections.length > 0 ? <ol>{sections}</ol> : sought && <p role="status">{t.noneFound}</p>}
      {adding && (
        <adding.Dialog
          parent={entryOf(now, adding.parent)}
          after={[id, current?.parent?.id]
            .map((each) => entryOf(now, each))
            .find((each) => each?.parent?.id === adding.parent)}
          onClose={(id) => {
            setAdding(undefined);
            if (id) select(id);
          }}
        />
      )}
    </nav>
  );
});
