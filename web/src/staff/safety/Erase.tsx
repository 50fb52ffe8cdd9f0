import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, TextField } from "../../ui/index.ts";
import { StaffEraseDocument } from "../person/person.generated.ts";
import { useTexts } from "../person/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Warning } from "../shared/StaffPage.tsx";
import { StaffRecordsAfterErasureDocument } from "./safety.generated.ts";
import type { SafetyProps } from "./types.ts";
import { SafetyRecords } from "./SafetyRecords.tsx";
import { useSafetyTexts } from "./texts.ts";

export function Erase({ person }: SafetyProps) {
  const t = useSafetyTexts();
  const { erase, confirmEmail } = useTexts();
  const [, navigate] = useLocation();
  const { id, name, email, erasureObstacles } = person;
  const isBlocked = erasureObstacles.length > 0;
  return (
    <Action
      offered={person.staffActions.includes("ERASE_PERSON")}
      words={erase}
      subject={name}
      warning
      busy={isBlocked}
      operation={StaffEraseDocument}
      initial={{ confirmEmail: "" }}
      variables={(values) => ({ id, ...values })}
      onDone={() => navigate("/people")}
    >
      {(bind) =>
        isBlocked ? (
          <>
            <Warning>{t.blocked}</Warning>
            <ul className="govuk-list govuk-list--bullet">
              {erasureObstacles.map((obstacle) => (
                <li key={obstacle}>{t.obstacles[obstacle]}</li>
              ))}
            </ul>
          </>
        ) : (
          <WhatRemains id={id}>
            {person.safetyRecords.length > 0 && <Warning>{t.recordGoes}</Warning>}
            <TextField
              label={confirmEmail(email || name)}
              autoComplete="off"
              {...bind("confirmEmail")}
            />
          </WhatRemains>
        )
      }
    </Action>
  );
}

/** Its children wait for the entries, so that nobody confirms without having been shown them. */
function WhatRemains({ id, children }: { id: string; children: ReactNode }) {
  const t = useSafetyTexts();
  const query = useQuery(StaffRecordsAfterErasureDocument, { id });
  return (
    <Loaded query={query} pick={(data) => data.person}>
      {({ recordsAfterErasure }) => (
        <>
          {recordsAfterErasure.length > 0 && (
            // React passes a dialog's submit on to the form that drew it, where it would erase.
            <div onSubmit={(event) => event.stopPropagation()}>
              <h3 className="govuk-heading-s">{t.remains}</h3>
              <p>{t.remainsHelp}</p>
              <SafetyRecords records={recordsAfterErasure} />
            </div>
          )}
          {children}
        </>
      )}
    </Loaded>
  );
}
