import { useState } from "react";
import { useMutation } from "../../api/index.ts";
import { Button, Form, Notification, Page } from "../../ui/index.ts";
import { PasswordField, usePasswordProblem } from "../PasswordField.tsx";
import { ChangePasswordDocument } from "./Profile.generated.ts";
import { useProfileTexts } from "./texts.ts";

export default function ChangePassword() {
  const t = useProfileTexts();
  const change = useMutation(ChangePasswordDocument);
  const problem = usePasswordProblem(change.error);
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
          error={problem ? undefined : change.error}
          problems={
            problem
              ? [{ id: "new", message: problem }]
              : outcome && [{ id: "current", message: t.wrong }]
          }
        >
          <PasswordField
            id="current"
            label={t.current}
            error={outcome && t.wrong}
            value={currentPassword}
            onChange={setCurrent}
          />
          <PasswordField
            id="new"
            isNew
            label={t.new}
            error={problem}
            value={newPassword}
            onChange={setNew}
          />
          <Button type="submit" pending={change.pending}>
            {t.savePassword}
          </Button>
        </Form>
      )}
    </Page>
  );
}
