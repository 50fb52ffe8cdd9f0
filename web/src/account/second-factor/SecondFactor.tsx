import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Details, Loaded } from "../../ui/index.ts";
import { CodeForm } from "./CodeForm.tsx";
import { RecoveryCodes } from "./RecoveryCodes.tsx";
import {
  RenewRecoveryCodesDocument,
  RequireSecondFactorDocument,
  SecondFactorPageDocument,
  TurnOffSecondFactorDocument,
} from "./second-factor.generated.ts";
import { Setup } from "./Setup.tsx";
import { useSecondFactorTexts } from "./texts.ts";

function ProviderRule({ isRequired }: { isRequired: boolean }) {
  const t = useSecondFactorTexts();
  return (
    <>
      <h2 className="govuk-heading-m">{t.allStaff}</h2>
      <p>{isRequired ? t.isRequired : t.isOptional}</p>
      <Action
        variant="secondary"
        words={
          isRequired
            ? { label: t.stopRequiring, done: t.changed }
            : { label: t.require, help: t.requireHelp, done: t.changed }
        }
        operation={RequireSecondFactorDocument}
        variables={() => ({ required: !isRequired })}
      />
    </>
  );
}

export default function SecondFactor() {
  const t = useSecondFactorTexts();
  const { role } = useViewer();
  const query = useQuery(SecondFactorPageDocument);
  const [codes, setCodes] = useState<string[]>();

  function show(given: string[]) {
    setCodes(given);
    query.refetch();
  }

  if (codes) return <RecoveryCodes codes={codes} onSaved={() => setCodes(undefined)} />;
  return (
    <StaffPage title={t.title} back="/account">
      <Loaded query={query} pick={(data) => data.secondFactor}>
        {({ isOn, isRequired, recoveryCodesLeft }) =>
          isOn ? (
            <>
              <p>{t.isOn(recoveryCodesLeft ?? 0)}</p>
              <Details summary={t.renew}>
                <CodeForm
                  operation={RenewRecoveryCodesDocument}
                  button={t.continue}
                  pick={(data) => data.renewRecoveryCodes?.recoveryCodes}
                  onDone={show}
                />
              </Details>
              {!isRequired && (
                <Details summary={t.turnOff}>
                  <CodeForm
                    operation={TurnOffSecondFactorDocument}
                    button={t.turnOff}
                    pick={(data) => data.turnOffSecondFactor?.turnedOff}
                    onDone={query.refetch}
                  />
                </Details>
              )}
              {role === "ADMIN" && <ProviderRule isRequired={isRequired} />}
            </>
          ) : (
            <Setup onDone={show} />
          )
        }
      </Loaded>
    </StaffPage>
  );
}
