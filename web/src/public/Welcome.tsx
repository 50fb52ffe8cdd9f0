import { Link } from "wouter";
import { ButtonGroup, ButtonLink, Details, Page } from "../ui/index.ts";
import {
  Elsewhere,
  HelpNow,
  Prose,
  useHome,
  useSlug,
  WithPublicPage,
  type PageProps,
} from "./parts.tsx";
import { useTexts } from "./texts.ts";

function Ways({ page }: PageProps) {
  const t = useTexts();
  const home = useHome();
  const slug = useSlug();
  const ways = [
    page.guestSignUpOpen
      ? { label: t.apply, href: `${home}/apply` }
      : page.openForms.includes("OWN_REQUEST") && { label: t.apply, href: `${home}/contact` },
    page.hostSignUpOpen && { label: t.host, href: `/sign-up/${slug}` },
    page.openForms.includes("REFERRAL") && { label: t.refer, href: `${home}/refer` },
  ].filter((way) => !!way);
  if (ways.length === 0) return <p>{t.allClosed}</p>;
  return (
    <ButtonGroup>
      {ways.map(({ label, href }, index) => (
        <ButtonLink key={href} href={href} variant={index ? "secondary" : "primary"}>
          {label}
        </ButtonLink>
      ))}
    </ButtonGroup>
  );
}

function Ages({ page: { minGuestAge: min, maxGuestAge: max } }: PageProps) {
  const t = useTexts();
  const words =
    min && max ? t.agesBetween(min, max) : min ? t.agesFrom(min) : max && t.agesUpTo(max);
  return words ? <p>{words}</p> : null;
}

export default function Welcome() {
  const t = useTexts();
  return (
    <WithPublicPage>
      {(page) => (
        <Page title={page.name} tabTitle={t.welcome}>
          <Prose text={page.introduction} />
          <Ages page={page} />
          <Ways page={page} />
          <p>
            <Link href="/">{t.signIn}</Link>
          </p>
          <HelpNow page={page} />
          <Elsewhere page={page} />
          {page.questions.length > 0 && <h2 className="govuk-heading-m">{t.questions}</h2>}
          {page.questions.map(({ question, answer }, index) => (
            <Details key={index} summary={question}>
              <Prose text={answer} />
            </Details>
          ))}
          {page.privacyNotice && <h2 className="govuk-heading-m">{t.privacy}</h2>}
          <Prose text={page.privacyNotice} />
        </Page>
      )}
    </WithPublicPage>
  );
}
