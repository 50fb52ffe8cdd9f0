import { useState, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { request } from "../api/index.ts";
import { Page } from "../ui/index.ts";
import { Elsewhere, HelpNow, Privacy, useHome, WithPublicPage, type PageProps } from "./parts.tsx";
import { SubmitReferralDocument } from "./public.generated.ts";
import { PublicForm } from "./PublicForm.tsx";
import { useTexts } from "./texts.ts";

function Referral({ page }: PageProps) {
  const t = useTexts();
  const home = useHome();
  const [path] = useLocation();
  const [trap, setTrap] = useState("");
  const [thanks, setThanks] = useState<ReactNode>();
  if (thanks)
    return (
      <Page title={t.arrived} caption={page.name}>
        {thanks}
        <p>{t.noNews}</p>
        <HelpNow page={page} />
        <Elsewhere page={page} />
        <p>
          <Link href={home}>{t.back}</Link>
        </p>
      </Page>
    );
  return (
    <PublicForm
      page={page}
      purpose={path.endsWith("/refer") ? "REFERRAL" : "OWN_REQUEST"}
      onFinish={async (filled, submitMessage) => {
        await request(SubmitReferralDocument, { input: { ...filled, trap } });
        setThanks(submitMessage);
      }}
      footer={
        <>
          <Privacy page={page} />
          {/* Only a bot fills this in. Screen readers, the keyboard and autofill all skip what is hidden. */}
          <label hidden>
            {t.leaveEmpty}
            <input
              name="further_remarks"
              autoComplete="off"
              value={trap}
              onChange={({ target }) => setTrap(target.value)}
            />
          </label>
        </>
      }
    />
  );
}

/** The referral form, for someone else or for oneself. */
export default function Refer() {
  return <WithPublicPage>{(page) => <Referral page={page} />}</WithPublicPage>;
}
