import { useState } from "react";
import { useMutation } from "../../api/index.ts";
import { SignOutDocument } from "../../session/session.generated.ts";
import { startAfresh, useSession } from "../../session/session.ts";
import { Button, Inset, Page } from "../../ui/index.ts";
import { useArrival } from "../useArrival.ts";
import { CodeForm } from "./CodeForm.tsx";
import { RecoveryCodes } from "./RecoveryCodes.tsx";
import { VerifySecondFactorDocument } from "./second-factor.generated.ts";
import { Setup } from "./Setup.tsx";
import { useSecondFactorTexts } from "./texts.ts";

/** What stands between the password and the portal. `onHold` keeps it up while recovery codes show. */
export default function SecondStep({ onHold }: { onHold(isHeld: boolean): void }) {
  const t = useSecondFactorTexts();
  const { awaiting } = useSession();
  const arrive = useArrival();
  const signOut = useMutation(SignOutDocument, { refetch: false });
  const [codes, setCodes] = useState<string[]>();

  if (codes)
    return <RecoveryCodes codes={codes} onSaved={() => arrive().then(() => onHold(false))} />;
  return (
    <Page title={awaiting === "CODE" ? t.enterCode : t.title}>
      {awaiting === "CODE" ? (
        <>
          <CodeForm
            operation={VerifySecondFactorDocument}
            button={t.continue}
            pick={(data) => data.verifySecondFactor?.session}
            onDone={arrive}
          />
          <p>{t.lost}</p>
        </>
      ) : (
        <>
          <Inset>{t.required}</Inset>
          <Setup
            onDone={(given) => {
              setCodes(given);
              onHold(true);
            }}
          />
        </>
      )}
      <p>
        <Button variant="link" onClick={() => signOut.run({}).then(startAfresh)}>
          {t.startOver}
        </Button>
      </p>
    </Page>
  );
}
