import { useState, type ReactNode } from "react";
import { SignUpForm } from "../account/SignUp.tsx";
import { request } from "../api/index.ts";
import { ButtonLink, Page, Phone } from "../ui/index.ts";
import {
  Closed,
  Elsewhere,
  HelpNow,
  Prose,
  useHome,
  WithPublicPage,
  type PageProps,
} from "./parts.tsx";
import { ScreenGuestDocument } from "./public.generated.ts";
import { PublicForm } from "./PublicForm.tsx";
import { useTexts } from "./texts.ts";

function NoEmail({ page }: PageProps) {
  const t = useTexts();
  const home = useHome();
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">{t.noEmail}</h2>
      <p>{t.noEmailHelp}</p>
      {page.openForms.includes("OWN_REQUEST") ? (
        <ButtonLink href={`${home}/contact`} variant="secondary">
          {t.askUs}
        </ButtonLink>
      ) : (
        <p>{t.comeBy}</p>
      )}
      {page.phone && (
        <p>
          {t.callUs} <Phone number={page.phone} />
        </p>
      )}
    </div>
  );
}

function RuledOut({ page, messages }: PageProps & { messages: string[] }) {
  const t = useTexts();
  return (
    <Page title={t.ruledOut} caption={page.name} back={useHome()}>
      {messages.map((message, index) => (
        <Prose key={index} text={message} />
      ))}
      <HelpNow page={page} />
      <Elsewhere page={page} />
      <p>{t.notStored}</p>
    </Page>
  );
}

function Application({ page }: PageProps) {
  const t = useTexts();
  const [result, setResult] = useState<{
    isRuledOut: boolean;
    messages: string[];
    lastWords: ReactNode;
  }>();
  if (!page.guestSignUpOpen) return <Closed page={page} />;
  if (result?.isRuledOut) return <RuledOut page={page} messages={result.messages} />;
  if (!result && page.openForms.includes("SCREENING"))
    return (
      <PublicForm
        page={page}
        purpose="SCREENING"
        footer={
          <>
            <p>{t.notStored}</p>
            <Elsewhere page={page} />
          </>
        }
        onFinish={async (filled, lastWords) =>
          setResult({ ...(await request(ScreenGuestDocument, filled)).screenGuest!, lastWords })
        }
      />
    );
  return (
    <SignUpForm
      as="guest"
      page={page}
      before={
        <>
          <HelpNow page={page} />
          {result?.lastWords}
        </>
      }
      after={<NoEmail page={page} />}
    />
  );
}

/** "I need a place": the screening, if there is one, and then the sign-up. */
export default function Apply() {
  return <WithPublicPage>{(page) => <Application page={page} />}</WithPublicPage>;
}
