import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { startAfresh, useViewer } from "../../app/session.ts";
import { ReasonDialog } from "../../participant/ReasonDialog.tsx";
import {
  Button,
  Checkbox,
  ErrorSummary,
  Form,
  Loaded,
  Notification,
  Page,
  TextField,
} from "../../ui/index.ts";
import {
  ProfilePageDocument,
  SetSmsOptInDocument,
  SignOutEverywhereDocument,
  UpdateProfileDocument,
  WithdrawMyselfDocument,
  type ProfilePageQuery,
} from "./Profile.generated.ts";
import { useProfileTexts } from "./texts.ts";

function ContactDetails({ person }: { person: NonNullable<ProfilePageQuery["currentPerson"]> }) {
  const t = useProfileTexts();
  const update = useMutation(UpdateProfileDocument);
  const setSms = useMutation(SetSmsOptInDocument);
  const [name, setName] = useState(person.name);
  const [phone, setPhone] = useState(person.phone ?? "");
  const [wantsSms, setWantsSms] = useState(!!person.smsOptIn);
  const [isSaved, setSaved] = useState(false);

  async function save() {
    setSaved(false);
    setSms.reset();
    const saved = (await update.run({ name, phone }))?.updateProfile?.person;
    if (!saved) return;
    setPhone(saved.phone ?? "");
    setSaved(!!(await setSms.run({ optIn: wantsSms })));
  }

  return (
    <Form onSubmit={save} error={update.error ?? setSms.error}>
      {isSaved && (
        <Notification success>
          <p>{t.saved}</p>
        </Notification>
      )}
      <h2 className="govuk-heading-m">{t.details}</h2>
      <p>{t.email(person.email)}</p>
      <TextField label={t.name} autoComplete="name" width={20} value={name} onChange={setName} />
      <TextField
        label={t.phone}
        optional
        type="tel"
        autoComplete="tel"
        width={20}
        value={phone}
        onChange={setPhone}
      />
      <div className="govuk-form-group">
        <Checkbox label={t.sms} hint={t.smsHint} checked={wantsSms} onChange={setWantsSms} />
      </div>
      <Button type="submit" pending={update.pending || setSms.pending}>
        {t.saveDetails}
      </Button>
    </Form>
  );
}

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
            {(enrollment?.status === "ACTIVE" || enrollment?.status === "PAUSED") && (
              <Withdraw enrollmentId={enrollment.id} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
