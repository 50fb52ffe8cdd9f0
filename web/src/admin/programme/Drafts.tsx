import { useState } from "react";
import { Link, useLocation } from "wouter";
import { emit, useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Heading, StaffPage, Warning } from "../../staff/shared/StaffPage.tsx";
import { Checkboxes, Failure, Hidden, Inset, Loaded } from "../../ui/index.ts";
import type { Part } from "../editor/draft.ts";
import { ProgramPartsDocument } from "../editor/editor.generated.ts";
import { useFaultWords } from "../editor/faults.ts";
import { ChangeList } from "./Changes.tsx";
import {
  PublishDraftsDocument,
  ReviewDraftsDocument,
  type ReviewDraftsMutation,
} from "./drafts.generated.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { byKind, editorOf, idOf, placeOf, useNames, versionPageOf } from "./parts.ts";
import { useProgrammeTexts } from "./texts.ts";
import { Warnings } from "./Warnings.tsx";

type Review = NonNullable<NonNullable<ReviewDraftsMutation["reviewDrafts"]>["review"]>;

function PartReview({ part, review }: { part: Part; review: Review["parts"][number] }) {
  const t = useDraftTexts();
  const { edit } = useProgrammeTexts();
  const names = useNames();
  const wordsOf = useFaultWords();
  const faults = new Map(
    review.faults.map(({ path, message }) => {
      const { node, href } = placeOf(part, path ?? "");
      const fault = {
        href,
        name: node ? names.item(node) : names.part(part),
        words: wordsOf(message),
      };
      return [JSON.stringify(fault), fault];
    }),
  );
  return (
    <section className="app-card">
      <Heading>{names.part(part)}</Heading>
      {faults.size > 0 && (
        <div className="govuk-form-group govuk-form-group--error">
          <h3 className="govuk-error-message">{t.mend}</h3>
          <ul className="govuk-list app-text">
            {[...faults].map(([key, { href, name, words }]) => (
              <li key={key}>
                <Link href={href}>{name}</Link>: {words}
              </li>
            ))}
          </ul>
        </div>
      )}
      {review.isCarried ? <p>{t.carried}</p> : part.isBehind && <Warning>{t.behind}</Warning>}
      {!part.version && <p>{t.isNew}</p>}
      <ChangeList changes={review.changes} />
      {part.version && (
        <Inset>{t.affected[part.kind](review.peopleReached, review.peopleStaying)}</Inset>
      )}
      <p>
        <Link href={editorOf(part)}>
          {edit}
          <Hidden>{names.part(part)}</Hidden>
        </Link>
      </p>
    </section>
  );
}

function Reviewed({ parts, chosen }: { parts: Part[]; chosen: Part[] }) {
  const t = useDraftTexts();
  const { publish, move } = useProgrammeTexts();
  const names = useNames();
  const [, navigate] = useLocation();
  const drafts = chosen.map(({ kind, key, revision, version }) => ({
    kind,
    key,
    revision,
    version: version ?? 0,
  }));
  const query = useQuery(ReviewDraftsDocument, { drafts });
  const review = query.data?.reviewDrafts?.review;
  // Trying again reads the drafts anew, in case a colleague changed one.
  if (query.error) return <Failure query={{ ...query, refetch: () => emit("changed") }} />;
  if (!review) return <p role="status">{t.checking}</p>;
  const isSound = review.parts.every(({ faults }) => faults.length === 0);
  const leftBehind = new Set(
    review.parts.filter((each) => each.kind === "WORKFLOW" && each.peopleStaying > 0).map(idOf),
  );
  return (
    <>
      <Warnings warnings={review.warnings} />
      {review.parts.toSorted(byKind).map((each) => (
        <PartReview
          key={idOf(each)}
          part={parts.find((part) => idOf(part) === idOf(each))!}
          review={each}
        />
      ))}
      {!isSound && <Warning>{t.blocked}</Warning>}
      <Action
        offered={isSound}
        variant="primary"
        caution={
          review.parts.some(({ changes }) => changes.some(({ caution }) => caution)) && t.caution
        }
        words={{
          label: publish,
          title: t.publishTitle,
          help: chosen.map(names.part).join(", "),
          done: (data) => (
            <>
              {t.published}
              {data.publishDrafts?.parts
                ?.filter((part) => leftBehind.has(idOf(part)))
                .map((part) => (
                  <span key={part.key}>
                    <br />
                    {names.part(part)}: <Link href={`${versionPageOf(part)}?tab=move`}>{move}</Link>
                  </span>
                ))}
            </>
          ),
        }}
        operation={PublishDraftsDocument}
        variables={() => ({ drafts })}
        onDone={() => navigate("/admin/programme")}
      />
    </>
  );
}

function Choice({ parts, drafts }: { parts: Part[]; drafts: Part[] }) {
  const t = useDraftTexts();
  const names = useNames();
  const format = useFormat();
  const [unticked, setUnticked] = useState<string[]>([]);
  const chosen = drafts.filter((part) => !unticked.includes(idOf(part)));
  return (
    <>
      <Checkboxes
        label={t.choose}
        hint={t.chooseHint}
        options={drafts.map((part) => ({
          value: idOf(part),
          label: names.part(part),
          hint: t.editedBy(part.editorName ?? "–", format.dateTime(part.editedAt!)),
        }))}
        value={chosen.map(idOf)}
        onChange={(ticked) => setUnticked(drafts.map(idOf).filter((id) => !ticked.includes(id)))}
      />
      {/* By its key, a review is never shown beside a button that would publish something else. */}
      {chosen.length > 0 && (
        <Reviewed
          key={chosen.map(({ revision, version }) => `${revision} ${version}`).join()}
          parts={parts}
          chosen={chosen}
        />
      )}
    </>
  );
}

export default function Drafts() {
  const t = useDraftTexts();
  return (
    <StaffPage title={t.review} back="/admin/programme">
      <Loaded
        query={useQuery(ProgramPartsDocument)}
        pick={({ programParts }) => programParts.filter(({ hasDraft }) => hasDraft).sort(byKind)}
        empty={t.none}
      >
        {(drafts, { programParts }) => <Choice parts={programParts} drafts={drafts} />}
      </Loaded>
    </StaffPage>
  );
}
