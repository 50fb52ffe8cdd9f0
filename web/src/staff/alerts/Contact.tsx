import { useLanguageName } from "../../i18n/index.ts";
import { Details } from "../../ui/index.ts";
import { ReachWarning, Safety } from "../person/Reach.tsx";
import { Aside, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import type { StaffContactFragment } from "./alerts.generated.ts";
import { useAlertTexts } from "./texts.ts";

interface Props {
  person: StaffContactFragment;
  isOther?: boolean;
  /** For someone who must not hear of the alert, so that nobody in a hurry rings the wrong number. */
  isFolded?: boolean;
}

/** Who someone is, and by which channels it is safe to reach them. */
export function Contact({ person, isOther, isFolded }: Props) {
  const languageName = useLanguageName();
  const t = useAlertTexts();
  const s = useStaffTexts();
  const { role, email, phone, details, reach } = person;
  const facts = [
    isOther ? `${s.roles[role]}, ${t.otherSide}` : s.roles[role],
    details?.preferredName && t.goesBy(details.preferredName),
    details?.pronouns,
    details?.age && t.age(details.age),
    languageName(person.language),
  ];
  const channels = (
    <>
      {" "}
      <p>
        {phone ?? t.noPhone}{" "}
        {phone && reach && (
          <>
            <Safety reach={reach} channel="CALL" /> <Safety reach={reach} channel="TEXT" />
          </>
        )}
      </p>
      <p>
        {email} {email && reach && <Safety reach={reach} channel="EMAIL" />}
      </p>
      {reach && <ReachWarning reach={reach} />}
    </>
  );
  return (
    <div className="app-card staff-contact">
      <h3 className="govuk-heading-s">
        <PersonLink person={person} />
      </h3>
      <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
      {isFolded ? <Details summary={t.contact}>{channels}</Details> : channels}
    </div>
  );
}
