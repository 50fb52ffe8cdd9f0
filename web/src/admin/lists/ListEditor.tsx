import { useState } from "react";
import { Link } from "wouter";
import { emit, useMutation, useQuery } from "../../api/index.ts";
import { useLanguages } from "../../i18n/index.ts";
import { announce, Warning } from "../../staff/shared/StaffPage.tsx";
import { Button, Details, Failure, Form, Inset, Select, TextArea } from "../../ui/index.ts";
import type { Part } from "../editor/draft.ts";
import { asNode, getAt, wordsOf, type Node } from "../editor/model.ts";
import { withRows } from "../form/choices.ts";
import { DependentList, dependentsOf, useWording } from "../logic/index.ts";
import { Unsaved } from "../Unsaved.tsx";
import { asLines, notIn, readLines, unionOf, withRenamed } from "./changes.ts";
import {
  CountChoosersDocument,
  SaveSharedChoicesDocument,
  type SharedListFragment,
} from "./lists.generated.ts";
import { useListTexts } from "./texts.ts";

interface Props {
  list: SharedListFragment;
  parts: Part[];
  ownLanguage: string;
}

/** What names a choice of the list by itself, so that a change to the list does not reach it. */
function namersOf({ questions }: SharedListFragment, parts: Part[], choices: Node[]) {
  const found = questions.flatMap(({ form, ref }) =>
    choices.flatMap(({ value }) =>
      dependentsOf({ form, field: ref, choice: String(value) }, parts),
    ),
  );
  const byPlace = new Map(found.map((use) => [`${use.part.key} ${use.path}`, use]));
  return [...byPlace.values()].filter(
    ({ role, part, path }) =>
      role !== "list" &&
      !(role === "matchRule" && getAt(part.definition, [...path, "shared"]) !== undefined),
  );
}

function Removed({ list, parts, removed }: Omit<Props, "ownLanguage"> & { removed: Node[] }) {
  const t = useListTexts();
  const { text } = useWording();
  const { form, ref } = list.questions[0]!;
  const choiceValues = removed.map(({ value }) => String(value));
  const query = useQuery(CountChoosersDocument, { form, ref, choiceValues });
  const count = query.data?.countChoosers;
  const namers = namersOf(list, parts, removed);
  return (
    <Inset>
      <p className="app-text">{t.removed(removed.map(({ label }) => text(label)).join(", "))}</p>
      <p role="status">
        <strong>
          {query.data && (count ? t.choosers(count.guests, count.hosts) : t.uncounted)}
        </strong>
      </p>
      <Failure query={query} />
      {query.data && (!count || count.guests + count.hosts > 0) && <p>{t.whatHappens}</p>}
      {namers.length > 0 && <p>{t.namedBy}</p>}
      <DependentList dependents={namers} />
    </Inset>
  );
}

export function ListEditor({ list, parts, ownLanguage }: Props) {
  const t = useListTexts();
  const { text } = useWording();
  const names = useLanguages();
  const languages = [...new Set([ownLanguage, ...Object.keys(names)])];
  const { questions } = list;
  const drafted = unionOf(questions.map(({ choices }) => choices));
  const published = unionOf(questions.map(({ publishedChoices }) => publishedChoices));
  const known = unionOf([drafted, published]);
  // What is typed belongs to the revision that it started from, so a colleague's change is a conflict.
  const [typed, setTyped] = useState<{ text: string; revision: string }>();
  const [newNames, setNewNames] = useState<Record<string, string>>({});
  const save = useMutation(SaveSharedChoicesDocument);

  const lines = typed?.text ?? asLines(drafted, languages);
  const revision = typed?.revision ?? list.revision;
  const rows = readLines(lines);
  const tooWide = rows.find((row) => row.length > languages.length);
  const cut = rows.map((row) => row.slice(0, languages.length)).filter((row) => row.some(Boolean));
  const listed = withRows(known, cut, languages, true).map(asNode);
  const [gone, made] = [notIn(published, listed), notIn(listed, published)];
  const renamed = gone
    .map(({ value }): [unknown, unknown] => [value, newNames[String(value)]])
    .filter(([, name]) => made.some(({ value }) => value === name));
  const choices = withRenamed(listed, renamed);
  const [removed, added] = [notIn(published, choices), notIn(choices, published)];
  const untranslated = choices.filter(({ label }) =>
    languages.slice(0, 2).some((language) => !wordsOf(label, language, ownLanguage)),
  );
  const rulesByChoice = namersOf(list, parts, added.length > 0 ? published : []).filter(
    ({ role }) => role === "matchRule",
  );
  const labelsOf = (some: Node[]) => some.map(({ label }) => text(label)).join(", ");

  async function submit() {
    const { form, ref } = questions[0]!;
    if (tooWide || !(await save.run({ form, ref, choices, revision }))) return;
    announce(
      <>
        {t.saved} <Link href="/admin/drafts">{t.publish}</Link>
      </>,
    );
    setTyped(undefined);
  }

  function startAgain() {
    setTyped(undefined);
    save.reset();
    emit("changed");
  }

  return (
    <div className="rules-column">
      {typed && <Unsaved />}
      <p>{t.usedBy}</p>
      <ul className="govuk-list govuk-list--bullet app-text">
        {questions.map(({ form, ref, formTitle, title, choices }) => (
          <li key={`${form} ${ref}`}>
            {formTitle}: {title}{" "}
            {notIn(drafted, choices).length > 0 && (
              <strong>{t.lacks(labelsOf(notIn(drafted, choices)))}</strong>
            )}
          </li>
        ))}
      </ul>
      <Form onSubmit={submit} error={save.error}>
        {save.error?.code === "CONFLICT" && (
          <Button variant="secondary" onClick={startAgain}>
            {t.takeTheirs}
          </Button>
        )}
        <TextArea
          strong
          label={t.choices}
          hint={t.choicesHint(languages.map((each) => names[each] ?? each).join(" | "))}
          error={tooWide && t.tooWide(tooWide.join(" | "))}
          rows={Math.min(Math.max(rows.length + 2, 8), 20)}
          value={lines}
          onChange={(text) => setTyped({ text, revision })}
        />
        {untranslated.length > 0 && <Warning>{t.untranslated(labelsOf(untranslated))}</Warning>}
        {added.length > 0 && <p className="app-text">{t.added(labelsOf(added))}</p>}
        {rulesByChoice.length > 0 && (
          <Inset>
            <p>{t.rulesByChoice}</p>
            <DependentList dependents={rulesByChoice} />
          </Inset>
        )}
        {removed.length > 0 && <Removed {...{ list, parts, removed }} />}
        {gone.length > 0 && made.length > 0 && (
          <Details summary={t.renaming}>
            <p>{t.renamingHint}</p>
            {gone.map(({ value, label }) => {
              const name = renamed.find(([old]) => old === value)?.[1];
              return (
                <Select
                  key={String(value)}
                  label={t.nowCalled(text(label))}
                  options={[
                    { value: "", label: t.isRemoved },
                    ...made
                      .filter((each) => each.value === name || added.includes(each))
                      .map((each) => ({ value: String(each.value), label: text(each.label) })),
                  ]}
                  value={String(name ?? "")}
                  onChange={(name) => setNewNames({ ...newNames, [String(value)]: name })}
                />
              );
            })}
          </Details>
        )}
        <Button type="submit" pending={save.pending}>
          {t.save}
        </Button>
      </Form>
    </div>
  );
}
