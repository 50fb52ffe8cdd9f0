import { languages, toLanguage } from "../../i18n/index.ts";
import { ReachWarning, Safety } from "../person/Reach.tsx";
import { Aside, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import type { StaffContactFragment } from "./alerts.generated.ts";
import { useAlertTexts } from "./texts.ts";

/** Who someone is, and by which channels it is safe to reach them. */
export function Contact({ person, isOther }: { person: StaffContactFragment; isOther?: boolean }) {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const { role, email, phone, details, reach } = person;
  const facts = [
    isOther ? `${s.roles[role]}, ${t.otherSide}` : s.roles[role],
    details?.preferredName && t.goesBy(details.preferredName),
    details?.pronouns,
    details?.age && t.age(details.age),
    languages[toLanguage(person.language)],
  ];
  return (
    <div className="app-card staff-contact">
      <h3 className="govuk-heading-s">
        <PersonLink person={person} />
      </h3>
      <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
      <p>
        {phone ?? t.noPhone}{" "}
        {phone && reach && (
          <>
            <Safety reach={reach} channel="CALL" /> <Safety reach={reach} channel="TEXT" />
          </>
        )}
      </p>
      <p>
        {email} {reach && <Safety reach={reach} channel="EMAIL" />}
      </p>
      {reach && <ReachWarning reach={reach} />}
    </div>
  );
}
