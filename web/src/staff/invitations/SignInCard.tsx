import { lazy, Suspense, useState } from "react";
import { useFormat } from "../../i18n/index.ts";
import { Button, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Heading } from "../shared/StaffPage.tsx";
import {
  StaffCreateSignInLinkDocument,
  StaffInviteDocument,
  type StaffSignInFragment,
} from "./invitations.generated.ts";
import { useTexts } from "./texts.ts";

const QrCode = lazy(() => import("../../account/second-factor/QrCode.tsx"));

interface SignInLink {
  token: string;
  expiresAt: string;
}

function HandOver({ link, hide }: { link: SignInLink; hide(): void }) {
  const t = useTexts();
  const format = useFormat();
  const url = `${location.origin}/set-up#token=${link.token}`;
  return (
    <div>
      <p>{t.scan(format.dateTime(link.expiresAt))}</p>
      <Suspense>
        <QrCode text={url} label={t.qr} />
      </Suspense>
      <p className="govuk-body-s" style={{ overflowWrap: "anywhere", userSelect: "all" }}>
        <code>{url}</code>
      </p>
      <Button variant="secondary" onClick={hide}>
        {t.hide}
      </Button>
    </div>
  );
}

/** Whether a guest or host can sign in, and the ways for staff to give them a sign-in or give it back. */
export function SignInCard({ person }: { person: StaffSignInFragment }) {
  const t = useTexts();
  const [link, setLink] = useState<SignInLink | null>();
  const { id, name, role, status, emailAddress, hasSignIn, username, staffActions } = person;
  return (
    <div className="app-card">
      <Heading>{t.signIn}</Heading>
      <p>{username ? t.signsInAs(username) : hasSignIn ? t.signsIn : t.noSignIn}</p>
      {link && <HandOver link={link} hide={() => setLink(null)} />}
      <div className="staff-actions staff-stack">
        <Action
          offered={staffActions.includes("CREATE_SIGN_IN_LINK")}
          words={hasSignIn ? t.recover : t.firstLink}
          operation={StaffCreateSignInLinkDocument}
          initial={{ reason: "" }}
          variables={({ reason }) => ({ id, reason })}
          onDone={(data) => setLink(data.createSignInLink?.link)}
        >
          {(bind) => hasSignIn && <TextArea label={t.why} rows={3} {...bind("reason")} />}
        </Action>
        {emailAddress && (
          <Action
            offered={status === "ACTIVE" && !hasSignIn}
            words={{ label: t.send, help: t.intro, done: t.sent(emailAddress, name) }}
            operation={StaffInviteDocument}
            variables={() => ({ input: { email: emailAddress, name, role } })}
          />
        )}
      </div>
    </div>
  );
}
