import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat, useLanguage, useLanguageName } from "../../i18n/index.ts";
import { Failure, Loaded, Tag } from "../../ui/index.ts";
import { Aside, Heading, Warning } from "../shared/StaffPage.tsx";
import {
  StaffReferralsDocument,
  StaffWaitingReferralsDocument,
  type ReferralLineFragment,
} from "./referrals.generated.ts";
import { useTexts } from "./texts.ts";

export function ReferralFacts({ referral }: { referral: ReferralLineFragment }) {
  const t = useTexts();
  const format = useFormat();
  const languageName = useLanguageName();
  const language = languageName(referral.language);
  const ownLanguage = languageName(useLanguage());
  const { status, isUrgent, isOverdue, flags, createdAt, isOwnRequest, acknowledger } = referral;
  const isWaiting = status === "WAITING";
  const facts = [
    t.arrived(format.dateTime(createdAt)),
    isOwnRequest && t.own,
    language !== ownLanguage && t.language(language),
    isWaiting && acknowledger && t.followedBy(acknowledger.name),
  ];
  return (
    <>
      {!isWaiting && <Tag colour="grey">{t.status[status]}</Tag>}
      {isWaiting && isUrgent && <Tag colour="red">{t.urgent}</Tag>}{" "}
      {isOverdue && <Tag colour="orange">{t.overdue}</Tag>} {flags.join(" · ")}
      <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
    </>
  );
}

export function ReferralList({ referrals }: { referrals: ReferralLineFragment[] }) {
  const t = useTexts();
  return (
    <ul className="staff-list">
      {referrals.map((referral) => (
        <li key={referral.id}>
          <Link href={`/referrals/${referral.id}`}>{referral.name ?? t.noName}</Link>{" "}
          <ReferralFacts referral={referral} />
        </li>
      ))}
    </ul>
  );
}

/** For the top of Today, since a long list of alerts pushes the referrals out of sight. */
export function UrgentReferralWarning() {
  const t = useTexts();
  const query = useQuery(StaffWaitingReferralsDocument, { first: 200 });
  const waiting = query.data?.waitingReferrals?.nodes ?? [];
  return (
    waiting.some(({ isUrgent, acknowledger }) => isUrgent && !acknowledger) && (
      <Warning>
        {t.urgentWaiting} <Link href="/referrals">{t.seeWaiting}</Link>
      </Warning>
    )
  );
}

/** For Today. A referral is nobody's yet, so it is on everyone's list. */
export function WaitingReferrals() {
  const t = useTexts();
  const query = useQuery(StaffWaitingReferralsDocument, { first: 6 });
  return (
    <>
      <Heading>{t.title}</Heading>
      <Loaded query={query} pick={(data) => data.waitingReferrals}>
        {({ nodes, totalCount }) => (
          <>
            {nodes.length > 0 && <ReferralList referrals={nodes} />}
            <p>
              <Link href="/referrals">{t.all(totalCount)}</Link>
            </p>
          </>
        )}
      </Loaded>
    </>
  );
}

function usePersonReferrals(id: string) {
  const query = useQuery(
    StaffReferralsDocument,
    { filter: { personId: { equalTo: id } } },
    { whole: (data) => ({ after: data.referrals }) },
  );
  return { query, referrals: query.data?.referrals?.nodes ?? [] };
}

/** Goes with a person's phone number, which the referral may say is borrowed or watched. */
export function ReferralCaution({ id }: { id: string }) {
  const t = useTexts();
  const format = useFormat();
  const { query, referrals } = usePersonReferrals(id);
  if (referrals.length === 0) return <Failure query={query} />;
  return (
    <Warning>
      {t.readFirst}
      {referrals.map((referral) => (
        <span key={referral.id}>
          <br />
          <Link href={`/referrals/${referral.id}`}>{t.sent(format.date(referral.createdAt))}</Link>
        </span>
      ))}
    </Warning>
  );
}

/** For a person's page. Most people have none, and then nothing is drawn. */
export function PersonReferrals({ id }: { id: string }) {
  const t = useTexts();
  const { query, referrals } = usePersonReferrals(id);
  if (referrals.length === 0) return <Failure query={query} />;
  return (
    <>
      <Heading>{t.title}</Heading>
      <ReferralList referrals={referrals} />
    </>
  );
}
