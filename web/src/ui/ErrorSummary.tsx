import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import type { ApiError } from "../api/index.ts";
import { useLanguage } from "../i18n/index.ts";
import { useCommonTexts } from "./texts.ts";

/** Where the API has only an English sentence, other readers get the code's meaning first. */
export function ErrorText({ error }: { error: ApiError }) {
  const meaning = useCommonTexts().errors[error.code];
  if (useLanguage() === "en" || error.details.language) return error.message || meaning;
  return (
    <>
      {meaning} {error.message && <span lang="en">({error.message})</span>}
    </>
  );
}

export interface SummaryItem {
  message: ReactNode;
  /** The id of the field to go to. */
  id?: string;
  /** Instead of `id`, for a field on another page. */
  onClick?(): void;
}

export function focusField(id: string): void {
  const field = document.getElementById(id);
  const control =
    field?.querySelector<HTMLElement>("input:not([hidden]), textarea, select, button") ?? field;
  (field?.closest(".govuk-form-group") ?? field)?.scrollIntoView();
  control?.focus({ preventScroll: true });
}

interface ErrorSummaryProps {
  error?: ApiError;
  problems?: SummaryItem[];
  /** The summary takes the focus when it appears, and again whenever this changes. */
  attempt?: unknown;
}

/** Draws nothing while there is nothing wrong. */
export function ErrorSummary({ error, problems = [], attempt }: ErrorSummaryProps) {
  const t = useCommonTexts();
  const box = useRef<HTMLDivElement>(null);
  const items = error ? [{ message: <ErrorText error={error} /> }, ...problems] : problems;
  const isShown = items.length > 0;
  useEffect(() => box.current?.focus(), [isShown, error, attempt]);
  if (!isShown) return null;

  const goTo =
    ({ id, onClick }: SummaryItem) =>
    (event: MouseEvent) => {
      event.preventDefault();
      if (id) focusField(id);
      onClick?.();
    };
  return (
    <div className="govuk-error-summary" tabIndex={-1} ref={box}>
      <div role="alert">
        <h2 className="govuk-error-summary__title">{t.problem}</h2>
        <div className="govuk-error-summary__body">
          <ul className="govuk-list govuk-error-summary__list">
            {items.map((item: SummaryItem, index) => (
              <li key={index}>
                {item.id || item.onClick ? (
                  <a href={`#${item.id ?? "main"}`} onClick={goTo(item)}>
                    {item.message}
                  </a>
                ) : (
                  item.message
                )}
              </li>
            ))}
          </ul>
        </div>
      </div>
    </div>
  );
}
