import { useState } from "react";
import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Provenance } from "../../forms/Provenance.tsx";
import { useFormat } from "../../i18n/index.ts";
import { Inset, Loaded, Notification, Select, SummaryList } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { Decision } from "./Decision.tsx";
import { ReviewAnswers, type Changes, type Review } from "./ReviewAnswers.tsx";
import {
  StaffAssignReviewDocument,
  StaffReviewDocument,
  StaffUnassignReviewDocument,
} from "./reviews.generated.ts";
import { useTexts } from "./texts.ts";

export default function ReviewPage() {
  const query = useQuery(StaffReviewDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={(data) => data.review}>
      {(review) => <ReviewView review={review} />}
    </Loaded>
  );
}

function ReviewView({ review }: { review: Review }) {
  const t = useTexts();
  const format = useFormat();
  const [changes, setChanges] = useState<Changes>(new Map());
  const person = review.response?.person;
  const canDecide = review.staffActions.includes("DECIDE_REVIEW");
  const earlier =
    review.response?.reviews.filter(({ id, decision }) => decision && id !== review.id) ?? [];
  const message = review.comments.find(({ path }) => !path)?.text;
  const earlierMessage = review.material.earlierComments.find(({ path }) => !path)?.comment;

  return (
    <StaffPage
      title={person?.name ?? review.alias}
      tabTitle={review.title}
      caption={`${review.form.title}: ${review.title}`}
      back="/reviews"
      wide
    >
      {review.sentBackBecause && (
        <Notification title={t.sentBack}>
          <p className="app-text">{review.sentBackBecause}</p>
        </Notification>
      )}
      {review.blind && !person && <Inset>{t.blind}</Inset>}
      {review.status === "CANCELLED" && <Inset>{t.cancelled}</Inset>}
      <SummaryList
        rows={[
          person && { label: t.applicant, value: <PersonLink person={person} /> },
          {
            label: t.reviewer,
            value: (
              <Actions>
                <span>{review.reviewer?.name ?? t.unassigned}</span>
                <Assignment review={review} />
              </Actions>
            ),
          },
          review.decision && {
            label: t.decision,
            value: `${t.outcomes[review.decision]}, ${format.date(review.decidedAt!)}`,
          },
          message && { label: t.message, value: <span className="app-text">{message}</span> },
          review.remark && {
            label: t.remark,
            value: <span className="app-text">{review.remark}</span>,
          },
          earlierMessage && {
            label: t.askedBefore,
            value: <span className="app-text">{earlierMessage}</span>,
          },
          earlier.length > 0 && {
            label: t.earlierReviews,
            value: earlier.map(({ id, title, decision, reviewer, remark }) => (
              <div key={id}>
                <Link href={`/reviews/${id}`}>{title}</Link>: {t.outcomes[decision!]} (
                {reviewer?.name})<Aside>{remark}</Aside>
              </div>
            )),
          },
        ]}
      />
      {review.status !== "PENDING" && (
        <p>
          <Link href="/reviews">{t.queue}</Link>
        </p>
      )}
      {review.response && <Provenance response={review.response} />}
      <ReviewAnswers
        review={review}
        changes={changes}
        onChange={canDecide ? setChanges : undefined}
      />
      {canDecide && <Decision review={review} changes={changes} />}
    </StaffPage>
  );
}

function Assignment({ review: { id, staffActions, eligibleReviewers } }: { review: Review }) {
  const t = useTexts();
  const s = useStaffTexts();
  const options = [
    { value: "", label: s.choose },
    ...eligibleReviewers.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <>
      {staffActions.includes("TAKE_REVIEW") && (
        <Action words={t.take} operation={StaffAssignReviewDocument} variables={() => ({ id })} />
      )}
      {staffActions.includes("ASSIGN_REVIEW") && (
        <Action
          words={t.assign}
          operation={StaffAssignReviewDocument}
          initial={{ reviewerId: "" }}
          needs={["reviewerId"]}
          variables={(values) => ({ id, ...values })}
        >
          {(bind) => <Select label={t.reviewer} options={options} {...bind("reviewerId")} />}
        </Action>
      )}
      {staffActions.includes("UNASSIGN_REVIEW") && (
        <Action
          words={t.unassign}
          operation={StaffUnassignReviewDocument}
          variables={() => ({ id })}
        />
      )}
    </>
  );
}
