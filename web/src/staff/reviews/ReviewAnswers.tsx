import { useState } from "react";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { AnswerValue } from "../../forms/AnswerValue.tsx";
import {
  answerTo,
  asList,
  locate,
  type FormDefinition,
  type FormField,
} from "../../forms/definition.ts";
import { Button, Checkbox, Details, Hidden, Tag, TextArea } from "../../ui/index.ts";
import { Aside } from "../shared/StaffPage.tsx";
import type { StaffReviewQuery } from "./reviews.generated.ts";
import { useTexts } from "./texts.ts";

export type Review = NonNullable<StaffReviewQuery["review"]>;

/** The comments being written, by path. */
export type Changes = Map<string, string>;

interface Props {
  review: Review;
  changes: Changes;
  /** Absent when the reader cannot decide. */
  onChange?(changes: Changes): void;
}

export function ReviewAnswers({ review, changes, onChange }: Props) {
  const t = useTexts();
  const [onlyChanged, setOnlyChanged] = useState(false);
  const {
    answers,
    previousAnswers,
    changedFields,
    visibleFields,
    withheldFields,
    earlierComments,
  } = review.material;
  const definition = review.form.localizedDefinition as FormDefinition;

  /** What a changed answer was. A repeat's cells are compared one by one. */
  function difference(field: FormField, path: string) {
    const row = locate(definition, path)?.row;
    const ref = row === undefined ? path : path.slice(0, path.indexOf("["));
    if (!changedFields.includes(ref)) return;
    const [now, before] = [answers, previousAnswers].map((all) =>
      row === undefined ? answerTo(all, ref) : answerTo(asList(answerTo(all, ref))[row], field.ref),
    );
    if (row !== undefined && JSON.stringify(now) === JSON.stringify(before)) return;
    return (
      <div className="staff-quote">
        <Tag colour="yellow">{t.changed}</Tag>
        <Aside>{t.before}</Aside>
        {field.type === "repeat" ? (
          asList(before).length
        ) : (
          <AnswerValue field={field} value={before} />
        )}
      </div>
    );
  }

  function extra(field: FormField, path: string) {
    const said = [
      ...earlierComments
        .filter((one) => one.path === path)
        .map(({ comment }) => [t.askedBefore, comment]),
      ...review.comments.filter((one) => one.path === path).map(({ text }) => [t.asked, text]),
    ];
    return (
      <>
        {difference(field, path)}
        {said.map(([label, text], index) => (
          <div key={index} className="staff-quote app-text">
            <Aside>{label}</Aside>
            {text}
          </div>
        ))}
        {onChange && changes.has(path) && (
          <div className="staff-quote">
            <TextArea
              label={t.commentOn(field.title)}
              rows={2}
              autoFocus={!changes.get(path)}
              value={changes.get(path)!}
              onChange={(text) => onChange(new Map(changes).set(path, text))}
            />
          </div>
        )}
      </>
    );
  }

  function toggle(field: FormField, path: string) {
    if (withheldFields.includes(field.ref)) return;
    const next = new Map(changes);
    if (!next.delete(path)) next.set(path, "");
    return (
      <Button variant="link" onClick={() => onChange?.(next)}>
        {changes.has(path) ? t.removeComment : t.comment}
        <Hidden>{field.title}</Hidden>
      </Button>
    );
  }

  const isDisplayed = (ref: string) => locate(definition, ref)?.field.display !== false;
  const shown = (refs: string[]) =>
    onlyChanged ? refs.filter((ref) => changedFields.includes(ref)) : refs;
  const view = {
    answers,
    extra,
    visibleFields: shown(visibleFields),
    withheldFields: onlyChanged ? [] : withheldFields,
    hiddenPaths: review.response?.hiddenPaths,
    quotedTexts: review.response?.quotedTexts,
    files: review.response?.files,
  };
  const own = definition.sections.filter(({ ref }) => review.sections.includes(ref));
  const others = definition.sections.filter(
    (section) =>
      !own.includes(section) && section.fields.some(({ ref }) => visibleFields.includes(ref)),
  );
  return (
    <>
      {previousAnswers != null && (
        <div className="app-card">
          <p>{t.changedCount(changedFields.filter(isDisplayed).length)}</p>
          <Checkbox small label={t.onlyChanged} checked={onlyChanged} onChange={setOnlyChanged} />
        </div>
      )}
      <AnswersView
        {...view}
        definition={{ ...definition, sections: own }}
        action={onChange && toggle}
      />
      {others.length > 0 && (
        <Details summary={t.otherSections}>
          <AnswersView {...view} definition={{ ...definition, sections: others }} />
        </Details>
      )}
    </>
  );
}
