import { Suspense, useRef, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { useMutation, type ApiError } from "../api/index.ts";
import { useLanguage, useLanguages, useTranslate, type Language } from "../i18n/index.ts";
import { Button, classes, Count, DialogTools, ErrorSummary, Logo } from "../ui/index.ts";
import { Help } from "../help/Help.tsx";
import { ExitButton, SafetyBar } from "../help/SafetyBar.tsx";
import { SignOutDocument, type LookFragment } from "../session/session.generated.ts";
import { startAfresh, useSession } from "../session/session.ts";
import { useAppTexts } from "./texts.ts";
import { CHECKLIST, useChecklist } from "./useChecklist.ts";

function Navigation() {
  const t = useAppTexts();
  const translate = useTranslate();
  const { routes, unread } = useSession();
  const [here] = useLocation();
  const links = routes.filter(({ navigation }) => navigation);
  const current = links.findLast(({ path }) => here === path || here.startsWith(`${path}/`));
  return (
    <nav className="govuk-service-navigation app-navigation" aria-label={t.menu}>
      <div className="govuk-width-container">
        <ul className="govuk-service-navigation__list">
          {links.map(({ path, navigation, badge: Badge }) => (
            <li
              key={path}
              className={classes(
                "govuk-service-navigation__item",
                path === current?.path && "govuk-service-navigation__item--active",
              )}
            >
              <Link
                href={path}
                className="govuk-service-navigation__link"
                aria-current={path === current?.path ? "page" : undefined}
              >
                {translate(navigation!)}
                {Badge && (
                  <Suspense>
                    <Badge />
                  </Suspense>
                )}
                {path === "/notifications" && <Count value={unread} meaning={t.unread} />}
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </nav>
  );
}

interface LayoutProps {
  look?: LookFragment | null;
  onLanguage(language: Language): void;
  error?: ApiError;
  children: ReactNode;
}

export function Layout({ look, onLanguage, error, children }: LayoutProps) {
  const t = useAppTexts();
  const session = useSession();
  const viewer = session.isExpired ? undefined : session.viewer;
  const language = useLanguage();
  const others = Object.entries(useLanguages()).filter(([code]) => code !== language);
  const signOut = useMutation(SignOutDocument, { refetch: false });
  const leadsToChecklist = useChecklist(session);
  const main = useRef<HTMLElement>(null);
  // Until someone signs in, they may be a guest.
  const role = session.viewer?.role;
  const offersHelp =
    (session.isKnown || !!session.error) && role !== "COORDINATOR" && role !== "ADMIN";
  return (
    <DialogTools value={offersHelp && <ExitButton />}>
      <header>
        <a
          href="#main"
          className="govuk-skip-link"
          onClick={(event) => {
            // The fragment may hold a link's token.
            event.preventDefault();
            main.current?.focus();
          }}
        >
          {t.skip}
        </a>
        <div className="app-header">
          <div className="govuk-width-container">
            <Link href="/" className="app-header__name">
              <Logo url={look?.logoUrl} />
              {look?.name ?? "Hosthome"}
            </Link>
            <div className="app-header__tools">
              {others.map(([code, name]) => (
                <Button key={code} variant="link" lang={code} onClick={() => onLanguage(code)}>
                  {name}
                </Button>
              ))}
              {viewer && (
                <Button
                  variant="link"
                  onClick={async () => (await signOut.run({})) && startAfresh()}
                >
                  {t.signOut}
                </Button>
              )}
            </div>
          </div>
        </div>
        {viewer && <Navigation />}
        {leadsToChecklist && (
          <div className="app-way-back">
            <div className="govuk-width-container">
              <Link href={CHECKLIST}>{t.checklist}</Link>
            </div>
          </div>
        )}
      </header>
      {offersHelp && <SafetyBar />}
      <div className="app-content">
        <main id="main" className="govuk-width-container" tabIndex={-1} ref={main}>
          {look && (
            <div className="app-letterhead">
              <Logo url={look.logoUrl} />
              {look.name}
            </div>
          )}
          <ErrorSummary error={signOut.error ?? error} />
          {children}
        </main>
      </div>
      {offersHelp && <Help />}
      <footer className="app-footer">
        <div className="govuk-width-container">
          {viewer && (role === "COORDINATOR" || role === "ADMIN") && (
            <p className="govuk-body-s app-footer__guides">
              {t.guides}
              {role === "ADMIN" && <Link href="/guides/first-hour">{t.firstHour}</Link>}
              <Link href="/guides/coordinators-day">{t.coordinatorsDay}</Link>
            </p>
          )}
          <p className="govuk-body-s">
            {viewer ? t.signedInAs(viewer.details?.preferredName ?? viewer.name) : t.private}
          </p>
        </div>
      </footer>
    </DialogTools>
  );
}
