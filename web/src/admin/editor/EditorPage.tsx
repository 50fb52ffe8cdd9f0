import { useEffect, useMemo, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { emit, useQuery, type PartKind } from "../../api/index.ts";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useTabs } from "../../staff/shared/values.ts";
import { Details, Loaded, Loading, Tabs } from "../../ui/index.ts";
import "../admin.scss";
import { EditingContext, useDraftState, type Editing } from "./context.ts";
import { Draft, type Part } from "./draft.ts";
import { ProgramPartsDocument, type ProgramPartsQuery } from "./editor.generated.ts";
import "./editor.scss";
import { useFaultWords } from "./faults.ts";
import { JsonView } from "./JsonView.tsx";
import { useEditorTexts } from "./texts.ts";
import { Toolbar } from "./Toolbar.tsx";

interface EditorProps {
  kind: PartKind;
  partKey: string;
  title(part: Part): string;
  /** Each tab's label and content, by its key in the address. The JSON is added as the last. */
  views: Record<string, [label: string, content: ReactNode]>;
  /** Where a fault is, in the reader's words, and the address that shows it. */
  placeOf(path: string, definition: unknown): { name: string; href: string } | undefined;
  /** The page to show if the provider has no such part. By default it is "not found". */
  missing?: ReactNode;
}

/** The save of the editor that was last left. The next one waits for it, or it would open what is stale. */
let leaving: Promise<unknown> = Promise.resolve();

function useSafekeeping(draft: Draft) {
  useEffect(() => {
    const warn = (event: Event) => void (draft.isSaved || event.preventDefault());
    function undo(event: KeyboardEvent) {
      const isOwn = (event.target as Element).closest("input, textarea, dialog");
      if (isOwn || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      if (event.shiftKey) draft.redo();
      else draft.undo();
    }
    addEventListener("beforeunload", warn);
    addEventListener("keydown", undo);
    void draft.check();
    return () => {
      removeEventListener("beforeunload", warn);
      removeEventListener("keydown", undo);
      if (!draft.isSaved) leaving = draft.save().then(() => emit("changed"));
    };
  }, [draft]);
}

function Faults({ placeOf }: Pick<EditorProps, "placeOf">) {
  const t = useEditorTexts();
  const faults = useDraftState((state) => state.faults) ?? [];
  const definition = useDraftState((state) => state.part.definition);
  // Its line is always there, so that the page does not jump as a fault comes and goes.
  return (
    <div className="editor-faults">
      {faults.length > 0 && (
        <Details summary={t.faults(faults.length)}>
          <ul className="govuk-list app-text">
            {faults.map(({ path, message }, index) => {
              const place = placeOf(path ?? "", definition);
              return (
                <li key={index}>
                  {place && <Link href={place.href}>{place.name}</Link>} {message}
                </li>
              );
            })}
          </ul>
        </Details>
      )}
    </div>
  );
}

function Views({ title, views, placeOf }: EditorProps) {
  const t = useEditorTexts();
  const part = useDraftState((state) => state.part);
  // The page's title takes the focus when it changes, so it keeps the name that it opened with.
  const [name] = useState(() => title(part));
  const all: EditorProps["views"] = { ...views, json: [t.json, <JsonView key="json" />] };
  const { tab, tabs } = useTabs(
    Object.fromEntries(Object.entries(all).map(([key, [label]]) => [key, label])),
  );
  return (
    <StaffPage title={name} back="/admin/programme" wide>
      <Toolbar />
      <Faults placeOf={placeOf} />
      <Tabs label={t.views} tabs={tabs} />
      {all[tab]![1]}
    </StaffPage>
  );
}

function Opened({
  part,
  parts,
  ownLanguage,
  ...props
}: EditorProps & Omit<Editing, "draft"> & { part: Part }) {
  const wordsOf = useFaultWords();
  const [draft] = useState(() => Object.assign(new Draft(part), { wordsOf }));
  const editing = useMemo(() => ({ draft, parts, ownLanguage }), [draft, parts, ownLanguage]);
  useSafekeeping(draft);
  return (
    <EditingContext value={editing}>
      <Views {...props} />
    </EditingContext>
  );
}

function Opening(props: EditorProps) {
  const [isReady, setReady] = useState(false);
  useEffect(() => void leaving.then(() => setReady(true)), []);
  const query = useQuery(ProgramPartsDocument, {}, { skip: !isReady });
  if (!isReady) return <Loading />;
  const partIn = ({ programParts }: ProgramPartsQuery) =>
    programParts.find(({ kind, key }) => kind === props.kind && key === props.partKey);
  if (props.missing && query.data && !partIn(query.data)) return props.missing;
  return (
    <Loaded page query={query} pick={partIn}>
      {(part, { programParts, currentPerson }) => (
        <Opened
          {...props}
          part={part}
          parts={programParts}
          ownLanguage={currentPerson?.provider?.language ?? "en"}
        />
      )}
    </Loaded>
  );
}

/** The frame of every editor. What its views draw reads and changes the draft through `context.ts`. */
export function EditorPage(props: EditorProps) {
  return <Opening key={`${props.kind} ${props.partKey}`} {...props} />;
}
