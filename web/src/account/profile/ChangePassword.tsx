import { useState } from "react";
import { useMutation } from "../../api/index.ts";
import { Button, Form, Notification, Page } from "../../ui/index.ts";
import { PasswordField } from "../PasswordField.tsx";
import { ChangePasswordDocument } from "./Profile.generated.ts";
import { useProfileTexts } from "./texts.ts";

export default function ChangePassword() {
  const t = useProfileTexts();
  const change = useMutation(ChangePasswordDocument);
  const [currentPassword, setCurrent] = useState("");
  const [newPassword, setNew] = useState("");
  const [outcome, setOutcome] = useState<"changed" | "wrong">();

  async function submit() {
    setOutcome(undefined);
    const data = await change.run({ currentPassword, newPassword });
    if (data) setOutcome(data.changePassword?.session ? "changed" : "wrong");
  }

  return (
    <Page title={t.changePassword} back="/account">
      {outcome === "changed" ? (
        <Notification success>
          <p>{t.changed}</p>
        </Notification>
      ) : (
        <Form
          onSubmit={submit}
          error={change.error}
          problems={outcome && [{ id: "current", message: t.wrong }]}
        >
          <PasswordField
            id="current"
            label={t.current}
            error={outcome && t.wrong}
            value={currentPassword}
            onChange={setCurrent}
          />
          <PasswordField isNew label={t.new} value={newPassword} onChange={setNew} />
          <Button type="submit" pending={change.pending}>
            {t.savePassword}
          </Button>
        </Form>
      )}
    </Page>
  );
}
