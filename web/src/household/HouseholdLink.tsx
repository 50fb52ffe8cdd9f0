import { Link } from "wouter";
import { useViewer } from "../session/session.ts";
import { useHouseholdTexts } from "./texts.ts";

/** Draws nothing for a guest. */
export function HouseholdLink() {
  const t = useHouseholdTexts();
  return (
    useViewer().role === "HOST" && (
      <p className="govuk-!-margin-bottom-7">
        <Link href="/household">{t.report}</Link>
      </p>
    )
  );
}
