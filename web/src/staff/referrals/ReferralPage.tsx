import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, SummaryList } from "../../ui/index.ts";
import { DuplicateWarning } from "../duplicates/DuplicateWarning.tsx";
import { PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useLive } from "../shared/useLive.ts";
import { ReferralActions } from "./ReferralActions.tsx";
import { ReferralFacts } from "./ReferralList.tsx";
import { StaffReferralDocument } from "./referrals.generated.ts";
import { useTexts } from "./texts.ts";

export default function ReferralPage() {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(StaffReferralDocument, { id: useParams().id! });
  useLive();
  return (
    <Loaded page query={query} pick={(data) => data.referral}>
      {(referral) => {
        const { name, phone, birthDate, decidedAt, decider, person, reason } = referral;
        return (
          <StaffPage
            title={name ?? t.noName}
            tabTitle={t.referral}
            caption={t.referral}
            back="/referrals"
          >
            <div className="govuk-body">
              <ReferralFacts referral={referral} />
            </div>
            {decidedAt ? (
              <SummaryList
                rows={[
                  {
                    label: t.decision,
                    value: `${decider?.name ?? "–"} · ${format.date(decidedAt)}`,
                  },
                  person && { label: t.guest, value: <PersonLink person={person} /> },
                  reason && { label: t.reason, value: <span className="app-text">{reason}</span> },
                ]}
              />
            ) : (
              <DuplicateWarning {...{ name, phone, birthDate }} />
            )}
            <ReferralActions referral={referral} />
            <p>{t.unchecked}</p>
            <AnswersView
              definition={referral.form.localizedDefinition}
              answers={referral.answers}
              withheldFields={referral.withheldFields}
            />
          </StaffPage>
        );
      }}
    </Loaded>
  );
}
