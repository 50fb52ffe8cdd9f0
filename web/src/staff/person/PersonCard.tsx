import type { ReactNode } from "react";
import type { StaffAction, Urgency } from "../../api/index.ts";
import { useLanguageName, useLanguages } from "../../i18n/index.ts";
import { Select, Tag, TextField } from "../../ui/index.ts";
import { ReferralCaution } from "../referrals/ReferralList.tsx";
import { Action } from "../shared/Action.tsx";
import { AssignCoordinator, Claim, InvitationActions } from "../shared/personActions.tsx";
import { StaffReactivateDocument } from "../shared/shared.generated.ts";
import { Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, optionsOf } from "../shared/values.ts";
import {
  StaffEnrollDocument,
  StaffUpdatePersonDocument,
  type StaffPersonQuery,
} from "./person.generated.ts";
import { ChangeReach, ReachWarning, Safety } from "./Reach.tsx";
import { useTexts } from "./texts.ts";

export type Person = NonNullable<StaffPersonQuery["case"]>["person"];

export function PersonCard({
  person,
  status,
  isMovingIn,
}: Omit<NonNullable<StaffPersonQuery["case"]>, "name">) {
  const languageName = useLanguageName();
  const languages = useLanguages();
  const t = useTexts();
  const s = useStaffTexts();
  const { id, name, email, phone, language, details, reach } = person;
  const urgency = details?.urgency;
  const can = (action: StaffAction) => person.staffActions.includes(action);
  const facts: [string, ReactNode][] = [
    [s.status, isMovingIn ? s.movingIn : s.caseStatus[status]],
    [t.preferredName, details?.preferredName],
    [t.pronouns, details?.pronouns],
    [t.age, details?.age?.toString()],
    [
      t.urgency,
      urgency && <Tag colour={urgency === "NOW" ? "red" : "grey"}>{t.urgencies[urgency]}</Tag>,
    ],
    [
      s.email,
      email && (
        <>
          <div>{email}</div>
          {reach && <Safety reach={reach} channel="EMAIL" />}
        </>
      ),
    ],
    [
      t.phone,
      phone && (
        <>
          <div>{phone}</div>
          {reach && (
            <>
              <Safety reach={reach} channel="TEXT" /> <Safety reach={reach} channel="CALL" />
            </>
          )}
        </>
      ),
    ],
    [t.shares, reach && (reach.shares.map((detail) => t.shared[detail]).join(", ") || t.nothing)],
    [s.language, languageName(language)],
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
      {!reach?.wasAsked && <ReferralCaution id={id} />}
      {reach && <ReachWarning reach={reach} />}
      <div className="staff-actions staff-stack">
        <Action
          words={t.edit}
          operation={StaffUpdatePersonDocument}
          initial={{
            name,
            email,
            phone: phone ?? "",
            language,
            preferredName: details?.preferredName ?? "",
            pronouns: details?.pronouns ?? "",
            birthDate: details?.birthDate ?? "",
            urgency: urgency ?? "",
          }}
          variables={(values) => ({
            input: {
              personId: id,
              ...values,
              email: values.email === email ? undefined : values.email,
              urgency: given<Urgency>(values.urgency),
            },
          })}
        >
          {(bind) => (
            <>
              <TextField label={s.name} {...bind("name")} />
              <TextField label={t.preferredName} optional {...bind("preferredName")} />
              <TextField label={t.pronouns} optional {...bind("pronouns")} />
              <TextField label={t.birthDate} type="date" optional {...bind("birthDate")} />
              {person.role === "GUEST" && (
                <Select
                  label={t.urgency}
                  options={optionsOf<string>({
                    ...(!urgency && { "": t.unknown }),
                    ...t.urgencies,
                  })}
                  {...bind("urgency")}
                />
              )}
              <TextField label={s.email} type="email" {...bind("email")} />
              <TextField
                label={t.phone}
                hint={reach?.channels.includes("TEXT") ? t.phoneHint : undefined}
                type="tel"
                optional
                {...bind("phone")}
              />
              <Select
                label={s.language}
                options={optionsOf<string>({ [language]: language, ...languages })}
                {...bind("language")}
              />
            </>
          )}
        </Action>
        {reach && <ChangeReach personId={id} reach={reach} />}
        <Claim person={person} />
        {can("ASSIGN_COORDINATOR") && <AssignCoordinator personIds={[id]} />}
        <InvitationActions person={person} />
        {can("ENROLL_PERSON") && (
          <Action words={t.enroll} operation={StaffEnrollDocument} variables={() => ({ id })} />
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
      </div>
    </div>
  );
}
