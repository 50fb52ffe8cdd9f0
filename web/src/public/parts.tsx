import type { ReactNode } from "react";
import { useParams } from "wouter";
import { useQuery } from "../api/index.ts";
import { Dialable, Emergency } from "../help/Help.tsx";
import { useVisit } from "../help/place.ts";
import { useHelpTexts } from "../help/texts.ts";
import { useLanguage } from "../i18n/index.ts";
import { Details, Inset, Loaded, Page, Phone, RichText, RichTexts } from "../ui/index.ts";
import { PublicPageDocument, type WelcomeFragment } from "./public.generated.ts";
import { useTexts } from "./texts.ts";

export type PageProps = { page: WelcomeFragment };

export const useSlug = (): string => useParams<{ provider: string }>().provider;
export const useHome = (): string => `/welcome/${useSlug()}`;

function Visit({ page, children }: PageProps & { children: ReactNode }) {
  useVisit(page);
  return children;
}

/** Loads the public page of the provider in the address, and has the help panel offer its numbers. */
export function WithPublicPage({
  missing,
  children,
}: {
  /** In place of the usual words, for a provider that does not exist. */
  missing?: ReactNode;
  children(page: WelcomeFragment): ReactNode;
}) {
  const query = useQuery(PublicPageDocument, { provider: useSlug(), language: useLanguage() });
  if (missing && query.data?.publicPage === null) return missing;
  return (
    <Loaded page query={query} pick={(data) => data.publicPage}>
      {(page) => <Visit page={page}>{children(page)}</Visit>}
    </Loaded>
  );
}

export function Prose({ text }: { text?: string | null }) {
  return (
    text && (
      <RichTexts markdown>
        <RichText text={text} />
      </RichTexts>
    )
  );
}

/** Above the questions, since someone in danger tonight must not have to scroll for it. */
export function HelpNow({ page }: PageProps) {
  const t = useTexts();
  const help = useHelpTexts();
  return (
    <Inset>
      <p>
        <strong>{t.helpNow}</strong> <Emergency />
        {page.crisisLine && (
          <>
            <br />
            {help.crisisLine}: <Dialable line={page.crisisLine} />
          </>
        )}
        {page.phone && (
          <>
            <br />
            {t.callUs} <Phone number={page.phone} />
          </>
        )}
      </p>
    </Inset>
  );
}

/** A host home takes time, so whoever needs a bed tonight must see this, whether or not they are ruled out. */
export function Elsewhere({ page }: PageProps) {
  const t = useTexts();
  return (
    page.elsewhere && (
      <>
        <h2 className="govuk-heading-m">{t.elsewhere}</h2>
        <Prose text={page.elsewhere} />
      </>
    )
  );
}

export function Privacy({ page }: PageProps) {
  const t = useTexts();
  return (
    page.privacyNotice && (
      <Details summary={t.privacy}>
        <Prose text={page.privacyNotice} />
      </Details>
    )
  );
}

export function Closed({ page }: PageProps) {
  const t = useTexts();
  return (
    <Page title={t.closedTitle} caption={page.name} back={useHome()}>
      <p>{t.closed}</p>
      <HelpNow page={page} />
      <Prose text={page.elsewhere} />
    </Page>
  );
}
