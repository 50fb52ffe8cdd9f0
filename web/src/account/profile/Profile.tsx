import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { startAfresh, useViewer } from "../../session/session.ts";
import { ReasonDialog } from "../../participant/ReasonDialog.tsx";
import { Button, ErrorSummary, Loaded, Page } from "../../ui/index.ts";
import { ContactDetails } from "./ContactDetails.tsx";
import {
  ProfilePageDocument,
  SignOutEverywhereDocument,
  WithdrawMyselfDocument,
} from "./Profile.generated.ts";
import { useProfileTexts } from "./texts.ts";

function Withdraw({ enrollmentId }: { enrollmentId: string }) {
  const t = useProfileTexts();
  const [, navigate] = useLocation();
  const withdraw = useMutation(WithdrawMyselfDocument);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <h2 className="govuk-heading-m govuk-!-margin-top-7">{t.leave}</h2>
      <p>{t.leaveHelp}</p>
      <Button variant="secondary" onClick={() => setAsking(true)}>
        {t.withdraw}
      </Button>
      {isAsking && (
        <ReasonDialog
          title={t.withdrawTitle}
          confirm={t.withdraw}
          mutation={withdraw}
          onCancel={() => setAsking(false)}
          onConfirm={async (reason) =>
            (await withdraw.run({ enrollmentId, reason })) && navigate("/")
          }
        >
          <p>{t.withdrawHelp}</p>
        </ReasonDialog>
      )}
    </>
  );
}

export default function Profile() {
  const t = useProfileTexts();
  const { role } = useViewer();
  const query = useQuery(ProfilePageDocument);
  const signOut = useMutation(SignOutEverywhereDocument, { refetch: false });
  return (
    <Page title={t.title}>
      <ErrorSummary error={signOut.error} />
      <Loaded query={query} pick={(data) => data.currentPerson}>
        {(person, { currentEnrollment: enrollment }) => (
          <>
            <ContactDetails person={person} />
            <h2 className="govuk-heading-m">{t.security}</h2>
            {person.username && <p>{t.username(person.username)}</p>}
            <p>
              <Link href="/account/email">{person.email ? t.changeEmail : t.addEmail}</Link>
            </p>
            <p>
              <Link href="/account/password">{t.changePassword}</Link>
            </p>
            {(role === "COORDINATOR" || role === "ADMIN") && (
              <p>
                <Link href="/account/two-step">{t.twoStep}</Link>
              </p>
            )}
            <p>{t.everywhereHelp}</p>
            <Button
              variant="secondary"
              pending={signOut.pending}
              onClick={async () => (await signOut.run({})) && startAfresh()}
            >
              {t.everywhere}
            </Button>
            <h2 className="govuk-heading-m">{t.data}</h2>
            <p>
              <a href="/person-data" download>
                {t.download}
              </a>
            </p>
            <p>{t.dataHelp}</p>
            {enrollment?.canWithdraw && <Withdraw enrollmentId={enrollment.id} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
