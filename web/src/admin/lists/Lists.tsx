import { Link, useSearchParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Loaded, Tag } from "../../ui/index.ts";
import { ProgramPartsDocument } from "../editor/editor.generated.ts";
import { useWording } from "../logic/index.ts";
import "../rules/rules.scss";
import { listAddress, notIn, unionOf } from "./changes.ts";
import { ListEditor } from "./ListEditor.tsx";
import { SharedListsDocument, type SharedListFragment } from "./lists.generated.ts";
import { useListTexts } from "./texts.ts";

function Summary({ questions }: SharedListFragment) {
  const t = useListTexts();
  const { text } = useWording();
  const { form, ref, title } = questions[0]!;
  const all = unionOf(questions.map(({ choices }) => choices));
  const differs = questions.some(({ choices }) => notIn(all, choices).length > 0);
  return (
    <div className="app-card">
      <h2 className="govuk-heading-s app-text">
        <Link href={listAddress(form, ref)}>{title}</Link>{" "}
        {differs && <Tag colour="orange">{t.differ}</Tag>}
      </h2>
      <p className="app-text">{all.map(({ label }) => text(label)).join(" · ")}</p>
    </div>
  );
}

export default function Lists() {
  const t = useListTexts();
  const asked = useSearchParams()[0].get("question");
  const lists = useQuery(SharedListsDocument);
  const parts = useQuery(ProgramPartsDocument, {}, { skip: !asked });
  const chosen = lists.data?.sharedLists.find(({ questions }) =>
    questions.some(({ form, ref }) => `${form}/${ref}` === asked),
  );

  if (chosen) {
    return (
      <StaffPage title={chosen.questions[0]!.title ?? t.title} back="/admin/lists" wide>
        <Loaded query={parts} pick={(data) => data.programParts}>
          {(parts, { currentPerson }) => (
            <ListEditor
              key={asked}
              list={chosen}
              parts={parts}
              ownLanguage={currentPerson?.provider?.language ?? "en"}
            />
          )}
        </Loaded>
      </StaffPage>
    );
  }
  return (
    <StaffPage title={t.title} back="/admin/programme">
      <p>{t.about}</p>
      <Loaded query={lists} pick={(data) => data.sharedLists} empty={t.none}>
        {(all) => all.map((list) => <Summary key={list.revision} {...list} />)}
      </Loaded>
    </StaffPage>
  );
}
