import { useState } from "react";
import { Link } from "wouter";
import { Button, ButtonGroup, Inset, Select, type Option } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { FaultsAt } from "../editor/controls.tsx";
import { asNode, getAt, pathText, type Node } from "../editor/model.ts";
import { choicesOf } from "../logic/index.ts";
import { ChoiceList } from "./ChoiceList.tsx";
import { choicesPath, shareChoices, withList, withOwnChoices } from "./choices.ts";
import { More, useConfirm, useForm, useNames } from "./context.tsx";
import { entriesOf, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";

/** A list has no title, so its name stands for one. */
export const listName = (name: string): string =>
  name.replace(/[_-]+/g, " ").replace(/^./, (first) => first.toUpperCase());

/** The answers that a question can have, as text, if it has only some. */
export function useChoiceOptions(): (field: Node) => Option[] {
  const t = useTexts();
  const names = useNames();
  const { draft, parts } = useEditing();
  return (field) =>
    ["yes_no", "consent"].includes(String(field.as ?? field.type))
      ? [
          { value: "true", label: t.yes },
          { value: "false", label: t.no },
        ]
      : choicesOf(field, draft.state.definition, parts).map(({ value, label }) => ({
          value,
          label: names.text(label),
        }));
}

/** Says where a list that this form borrows is changed. */
export function Borrowed({ name }: { name: string }) {
  const t = useTexts();
  const { parts } = useEditing();
  const code = useAt(["lists", name, "form"]);
  const lender = parts.find(({ kind, key }) => kind === "FORM" && key === code);
  const choices = useChoiceOptions()({ type: "choice", list: name });
  return (
    <Inset>
      <p>{choices.map(({ label }) => label).join(" · ")}</p>
      {lender && (
        <Link href={`/admin/edit/form/${lender.key}?tab=settings`}>
          {t.borrowedFrom(lender.title ?? lender.key)}
        </Link>
      )}
    </Inset>
  );
}

function Sharing({ entry }: { entry: Entry }) {
  const t = useTexts();
  const names = useNames();
  const { code } = useForm();
  const { draft, parts } = useEditing();
  const definition = useAt([]);
  const { dialog, confirm } = useConfirm();
  const own = Object.keys(asNode(asNode(definition).lists));
  const lent = parts
    .filter(({ kind, key, isInUse }) => kind === "FORM" && key !== code && isInUse)
    .flatMap(({ key, title, published }) =>
      Object.entries(asNode(asNode(published).lists))
        .filter(([name, list]) => Array.isArray(list) && !own.includes(name))
        .map(([name]) => ({ name, form: key, label: `${listName(name)} (${title ?? key})` })),
    );
  const lists = [
    ...own.map((name) => ({ name, form: undefined, label: listName(name) })),
    ...lent,
  ].filter(({ name }) => name !== entry.node.list);
  const [index, setIndex] = useState("0");
  const list = lists[Number(index)] ?? lists[0];

  function take() {
    const { name, form } = list!;
    const run = () => draft.edit((all) => withList(all, entry, name, form && { form }));
    confirm({ field: entry.id, change: "change", run });
  }

  function toggle() {
    draft.edit((all) =>
      "list" in entry.node
        ? withOwnChoices(all, entry, choicesOf(entry.node, all, parts))
        : shareChoices(all, entry, names.entry(entry)),
    );
  }

  return (
    <>
      <p className="govuk-hint">{t.shareHint}</p>
      {list && (
        <Select
          label={t.sharedList}
          options={lists.map(({ label }, index) => ({ value: String(index), label }))}
          value={String(lists.indexOf(list))}
          onChange={setIndex}
        />
      )}
      <ButtonGroup>
        {list && (
          <Button variant="secondary" onClick={take}>
            {t.useList}
          </Button>
        )}
        <Button variant="link" onClick={toggle}>
          {"list" in entry.node ? t.stopSharing : t.share}
        </Button>
      </ButtonGroup>
      {dialog}
    </>
  );
}

export function Choices({ entry }: { entry: Entry }) {
  const t = useTexts();
  const definition = useAt([]);
  const { list } = entry.node;
  const path = choicesPath(definition, entry);
  const uses = entriesOf(definition).filter(({ node }) => node.list === list).length;
  const isListed = typeof list === "string";
  return (
    <>
      <h3 className="govuk-heading-s">{t.choices}</h3>
      <FaultsAt path={[...entry.path, "list"]} />
      {isListed && path && <p className="govuk-hint">{t.listInUse(listName(list), uses)}</p>}
      {path && <ChoiceList key={pathText(path)} path={path} />}
      {isListed && !path && !!getAt(definition, ["lists", list]) && <Borrowed name={list} />}
      <More summary={t.sharing} paths={[[...entry.path, "list"]]}>
        <Sharing entry={entry} />
      </More>
    </>
  );
}
