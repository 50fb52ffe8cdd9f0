import { useLocation } from "wouter";
import type { CaseStatus, StaffAction } from "../../api/index.ts";
import { languages, toLanguage } from "../../i18n/index.ts";
import { Select, TextField } from "../../ui/index.ts";
import { Action, ReasonAction } from "../shared/Action.tsx";
import { AssignCoordinator, Claim, InvitationActions } from "../shared/personActions.tsx";
import { StaffDeactivateDocument, StaffReactivateDocument } from "../shared/shared.generated.ts";
import { Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf } from "../shared/values.ts";
import {
  StaffEnrollDocument,
  StaffEraseDocument,
  StaffUpdatePersonDocument,
  type StaffPersonQuery,
} from "./person.generated.ts";
import { useTexts } from "./texts.ts";

export type Person = NonNullable<StaffPersonQuery["case"]>["person"];

export function PersonCard({ person, status }: { person: Person; status: CaseStatus }) {
  const t = useTexts();
  const s = useStaffTexts();
  const [, navigate] = useLocation();
  const { id, name, email, phone, language } = person;
  const can = (action: StaffAction) => person.staffActions.includes(action);
  const facts = [
    [s.status, s.caseStatus[status]],
    [s.email, email],
    [t.phone, phone],
    [s.language, languages[toLanguage(language)]],
    [s.coordinator, person.coordinator?.name ?? s.nobody],
  ];
  return (
    <div className="app-card">
      <Heading>{t.details}</Heading>
      <dl className="staff-facts">
        {facts.map(
          ([label, value]) =>
            value && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <div className="staff-actions staff-stack">
        <Action
          words={t.edit}
          operation={StaffUpdatePersonDocument}
          initial={{ name, email, phone: phone ?? "", language }}
          variables={(values) => ({
            input: {
              personId: id,
              ...values,
              email: values.email === email ? undefined : values.email,
            },
          })}
        >
          {(bind) => (
            <>
              <TextField label={s.name} {...bind("name")} />
              <TextField label={s.email} type="email" {...bind("email")} />
              <TextField label={t.phone} type="tel" optional {...bind("phone")} />
              <Select
                label={s.language}
                options={optionsOf<string>({ [language]: language, ...languages })}
                {...bind("language")}
              />
            </>
          )}
        </Action>
        <Claim person={person} />
        {can("ASSIGN_COORDINATOR") && <AssignCoordinator personIds={[id]} />}
        <InvitationActions person={person} />
        {can("ENROLL_PERSON") && (
          <Action words={t.enroll} operation={StaffEnrollDocument} variables={() => ({ id })} />
        )}
        {can("DEACTIVATE_PERSON") && (
          <ReasonAction
            words={t.deactivate}
            subject={name}
            warning
            operation={StaffDeactivateDocument}
            id={id}
          />
        )}
        {can("REACTIVATE_PERSON") && (
          <Action
            words={t.reactivate}
            subject={name}
            operation={StaffReactivateDocument}
            variables={() => ({ id })}
          />
        )}
        {can("DOWNLOAD_PERSON_DATA") && <a href={`/person-data?person=${id}`}>{t.download}</a>}
        {can("ERASE_PERSON") && (
          <Action
            words={t.erase}
            subject={name}
            warning
            operation={StaffEraseDocument}
            initial={{ confirmEmail: "" }}
            variables={(values) => ({ id, ...values })}
            onDone={() => navigate("/people")}
          >
            {(bind) => (
              <TextField
                label={t.confirmEmail(email)}
                autoComplete="off"
                {...bind("confirmEmail")}
              />
            )}
          </Action>
        )}
      </div>
    </div>
  );
}
