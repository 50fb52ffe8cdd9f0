import { useEffect, useRef, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { useCommonTexts } from "./texts.ts";

/** On the first load the browser's own focus is right. After that, nothing else announces a new page. */
let hasInteracted = false;
for (const type of ["click", "keydown", "popstate"]) {
  addEventListener(type, () => (hasInteracted = true), { once: true, capture: true });
}

interface PageProps {
  title: string;
  /** For a title that names someone, which should stay out of the browser's history. */
  tabTitle?: string;
  /** Drawn in place of the title. Unlike the title, it can change without taking the focus. */
  heading?: ReactNode;
  caption?: string;
  /** Where the back link leads. */
  back?: string;
  /** The full width, for tables. Text and forms read better without it. */
  wide?: boolean;
  /** Beside the page on a desktop, and after it on a phone. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** Every page has one. It sets the tab's title, and moves the focus to its heading on arrival. */
export function Page({
  title,
  tabTitle = title,
  heading = title,
  caption,
  back,
  wide,
  aside,
  children,
}: PageProps) {
  const t = useCommonTexts();
  const [path] = useLocation();
  const h1 = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = `${tabTitle} – Hosthome`;
  }, [tabTitle]);
  useEffect(() => {
    if (!hasInteracted || document.activeElement?.closest(".govuk-error-summary, [role=alert]"))
      return;
    h1.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path, title]);

  return (
    <>
      {back && (
        <Link href={back} className="govuk-back-link">
          {t.back}
        </Link>
      )}
      <div className="govuk-grid-row">
        <div className={wide && !aside ? "govuk-grid-column-full" : "govuk-grid-column-two-thirds"}>
          {caption && <span className="govuk-caption-l">{caption}</span>}
          <h1 className="govuk-heading-l" tabIndex={-1} ref={h1}>
            {heading}
          </h1>
          {children}
        </div>
        {aside && <div className="govuk-grid-column-one-third">{aside}</div>}
      </div>
    </>
  );
}

export function NotFound() {
  const t = useCommonTexts();
  return (
    <Page title={t.notFound}>
      <p>{t.notFoundHelp}</p>
      <p>
        <Link href="/">{t.goHome}</Link>
      </p>
    </Page>
  );
}
