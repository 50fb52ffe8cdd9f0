import { useState, type ReactNode } from "react";
import type { ApiError } from "../api/index.ts";
import { ErrorSummary, type SummaryItem } from "./ErrorSummary.tsx";

interface FormProps {
  onSubmit(): unknown;
  error?: ApiError;
  problems?: SummaryItem[];
  children: ReactNode;
}

/** A form with its error summary. The API judges the values, not the browser. */
export function Form({ onSubmit, error, problems, children }: FormProps) {
  const [attempt, setAttempt] = useState(0);
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        setAttempt(attempt + 1);
        onSubmit();
      }}
    >
      <ErrorSummary error={error} problems={problems} attempt={attempt} />
      {children}
    </form>
  );
}
