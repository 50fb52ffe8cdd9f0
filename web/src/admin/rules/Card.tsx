import { useState, type ReactNode } from "react";
import { Details, Select } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import { NumberAt, StringAt, SwitchAt, TextAt } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asNode, type Node, type Path } from "../editor/model.ts";
import { useWording, type Readable, type Scope } from "../logic/index.ts";
import { findIn } from "../logic/scope.ts";
import { useCardLayoutTexts } from "./cardTexts.ts";
import type { Side } from "./edits.ts";
import { QuestionAt, useQuestions } from "./questions.tsx";

const isShareable = (field: Node) => field.shareable === true;
const isText = ({ type }: Readable) => type === "short_text" || type === "long_text";

/** Folded away under its name. What has no name yet is new, and stays open. */
function Folded({ path, name, children }: { path: Path; name: string; children: ReactNode }) {
  const t = useCardLayoutTexts();
  const [isNew, setNew] = useState(!name);
  const hasFaults = !!useFaultsAt(path);
  if (!name && !isNew) setNew(true);
  if (isNew) return children;
  return <Details summary={hasFaults ? t.toMend(name) : name}>{children}</Details>;
}

/** Whether a fact shows the answer, or only its own words when the answer is a certain one. */
function OnlyIf({ path, question }: { path: Path; question: Readable }) {
  const t = useCardLayoutTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const value = useAt(path);
  const error = useFaultsAt(path);
  const typed = { path, label: t.onlyIfTyped, optional: true };
  if (["number", "scale"].includes(question.type)) return <NumberAt {...typed} />;
  if (!["choice", "yes_no", "consent"].includes(question.type))
    return value !== undefined && <StringAt {...typed} />;
  const answers =
    question.type === "choice"
      ? (question.choices ?? [])
      : [true, false].map((value) => ({ value, label: value ? t.yes : t.no }));
  const isGone = value !== undefined && !answers.some((each) => each.value === value);
  return (
    <Select
      label={t.show}
      error={error}
      options={[
        { value: "", label: t.theAnswer },
        ...(isGone ? [{ value: JSON.stringify(value), label: t.goneAnswer }] : []),
        ...answers.map((each) => ({
          value: JSON.stringify(each.value),
          label: t.onlyIf(text(each.label)),
        })),
      ]}
      value={JSON.stringify(value) ?? ""}
      onChange={(json) => draft.set(path, json ? JSON.parse(json) : undefined)}
    />
  );
}

function Facts({ path, scope, keepEmpty }: { path: Path; scope: Scope; keepEmpty?: boolean }) {
  const t = useCardLayoutTexts();
  const { text } = useWording();
  const questionOf = (item: unknown) => findIn(scope, asNode(item).field);
  const nameOf = (item: unknown) =>
    text(asNode(item).label).replaceAll("{{answer}}", "…") || text(questionOf(item)?.title);
  return (
    <ListAt {...{ path, nameOf, keepEmpty }} add={[t.addFact, () => ({})]}>
      {(at, item) => (
        <Folded path={at} name={nameOf(item)}>
          <QuestionAt path={[...at, "field"]} label={t.question} scope={scope} />
          {questionOf(item) && <OnlyIf path={[...at, "is"]} question={questionOf(item)!} />}
          <TextAt
            path={[...at, "label"]}
            label={t.words}
            {...(!("is" in asNode(item)) && { optional: true, hint: t.wordsHint })}
          />
        </Folded>
      )}
    </ListAt>
  );
}

export function Card({ side }: { side: Side }) {
  const t = useCardLayoutTexts();
  const { text } = useWording();
  const scope = useQuestions([`${side}Form`], isShareable);
  const at = (key: string): Path => ["cards", side, key];
  const isPlain = Object.keys(asNode(useAt(["cards", side]))).every((key) => key === "photos");
  const titleOf = (group: unknown) => text(asNode(group).title);
  return (
    <div className="rules-column">
      <p>
        {t.about[side]} {t.onlyShared} {isPlain && t.plain}
      </p>
      <SwitchAt path={at("photos")} label={t.photos} hint={t.photosHint} />
      {(["nameField", "introductionField"] as const).map((key) => (
        <QuestionAt
          key={key}
          path={at(key)}
          label={t[key]}
          none={t.none}
          scope={scope}
          fits={isText}
        />
      ))}
      <h2 className="govuk-heading-m">{t.headline}</h2>
      <Facts path={at("headline")} scope={scope} />
      <h2 className="govuk-heading-m">{t.groups}</h2>
      <ListAt path={at("groups")} nameOf={titleOf} add={[t.addGroup, () => ({ items: [] })]}>
        {(path, group) => (
          <Folded path={path} name={titleOf(group)}>
            <TextAt path={[...path, "title"]} label={t.heading} />
            <Facts path={[...path, "items"]} scope={scope} keepEmpty />
          </Folded>
        )}
      </ListAt>
      {side === "host" && (
        <>
          <h2 className="govuk-heading-m">{t.houseRules}</h2>
          <p>{t.houseRulesHint}</p>
          <Facts path={at("houseRules")} scope={scope} />
        </>
      )}
    </div>
  );
}
