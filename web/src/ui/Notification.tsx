import { useEffect, useId, useRef, type ReactNode } from "react";
import { classes } from "./classes.ts";
import { useCommonTexts } from "./texts.ts";

/** A banner. One for `success` takes the focus, since the button that caused it is often gone. */
export function Notification({
  success,
  title,
  children,
}: {
  success?: boolean;
  title?: string;
  children: ReactNode;
}) {
  const t = useCommonTexts();
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (success) box.current?.focus();
  }, [success]);
  return (
    <div
      ref={box}
      tabIndex={-1}
      role={success ? "alert" : "region"}
      aria-labelledby={id}
      className={classes(
        "govuk-notification-banner",
        success && "govuk-notification-banner--success",
      )}
    >
      <div className="govuk-notification-banner__header">
        <h2 className="govuk-notification-banner__title" id={id}>
          {title ?? (success ? t.success : t.important)}
        </h2>
      </div>
      <div className="govuk-notification-banner__content">{children}</div>
    </div>
  );
}

export function Inset({ children }: { children: ReactNode }) {
  return <div className="govuk-inset-text">{children}</div>;
}

export function Details({ summary, children }: { summary: string; children: ReactNode }) {
  return (
    <details className="govuk-details">
      <summary className="govuk-details__summary">
        <span className="govuk-details__summary-text">{summary}</span>
      </summary>
      <div className="govuk-details__text">{children}</div>
    </details>
  );
}
