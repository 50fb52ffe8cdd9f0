import { useState } from "react";
import { Ask, useOutcome } from "../../admin/Ask.tsx";
import { useQuery } from "../../api/index.ts";
import { useViewer } from "../../app/session.ts";
import { Details, Loaded, Page } from "../../ui/index.ts";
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
  const [outcome, say] = useOutcome();
  return (
    <>
      <h2 className="govuk-heading-m">{t.allStaff}</h2>
      {outcome}
      <p>{isRequired ? t.isRequired : t.isOptional}</p>
      <Ask
        label={isRequired ? t.stopRequiring : t.require}
        operation={RequireSecondFactorDocument}
        variables={{ required: !isRequired }}
        onDone={() => say(t.changed)}
      >
        {!isRequired && <p>{t.requireHelp}</p>}
      </Ask>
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
    <Page title={t.title} back="/account">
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
    </Page>
  );
}
