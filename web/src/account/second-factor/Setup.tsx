import { lazy, Suspense, useState } from "react";
import { useMutation } from "../../api/index.ts";
import { Button, Form, Loading } from "../../ui/index.ts";
import { PasswordField } from "../PasswordField.tsx";
import { CodeForm } from "./CodeForm.tsx";
import {
  BeginSecondFactorDocument,
  ConfirmSecondFactorDocument,
} from "./second-factor.generated.ts";
import { useSecondFactorTexts } from "./texts.ts";

const QrCode = lazy(() => import("./QrCode.tsx"));

/** The password, then the key and its first code. */
export function Setup({ onDone }: { onDone(recoveryCodes: string[]): void }) {
  const t = useSecondFactorTexts();
  const begin = useMutation(BeginSecondFactorDocument, { refetch: false });
  const [password, setPassword] = useState("");
  const [key, setKey] = useState<{ secret: string; uri: string } | null>();

  async function submit() {
    setKey(undefined);
    setKey((await begin.run({ password }))?.beginSecondFactor?.key);
  }

  if (!key) {
    const problems = key === null ? [{ id: "password", message: t.wrongPassword }] : [];
    return (
      <Form onSubmit={submit} error={begin.error} problems={problems}>
        <p>{t.intro}</p>
        <PasswordField id="password" label={t.password} value={password} onChange={setPassword} />
        <Button type="submit" pending={begin.pending}>
          {t.continue}
        </Button>
      </Form>
    );
  }
  return (
    <>
      <p tabIndex={-1} ref={focus}>
        {t.scan}
      </p>
      <Suspense fallback={<Loading />}>
        <QrCode text={key.uri} label={t.qr} />
      </Suspense>
      <p>
        <code translate="no">{key.secret.match(/.{4}/g)!.join(" ")}</code>
      </p>
      <p>{t.othersEnd}</p>
      <CodeForm
        operation={ConfirmSecondFactorDocument}
        button={t.turnOn}
        hint={t.firstCode}
        pick={(data) => data.confirmSecondFactor?.recoveryCodes}
        onDone={onDone}
      />
    </>
  );
}

/** The button that had the focus is gone. */
const focus = (element: HTMLElement | null) => element?.focus();
