import { Link } from "wouter";
import { useMutation, type Role } from "../../api/index.ts";
import { useLanguage, useLanguages } from "../../i18n/index.ts";
import { Button, Form, Select, TextField } from "../../ui/index.ts";
import { DuplicateWarning } from "../duplicates/DuplicateWarning.tsx";
import { announce, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useValues } from "../shared/values.ts";
import { StaffInviteDocument } from "./invitations.generated.ts";
import { RoleField } from "./RoleField.tsx";
import { useTexts } from "./texts.ts";

export default function Invite() {
  const languages = useLanguages();
  const t = useTexts();
  const s = useStaffTexts();
  const invite = useMutation(StaffInviteDocument);
  const { values, bind, reset } = useValues({
    name: "",
    email: "",
    role: "GUEST",
    language: useLanguage(),
  });

  async function submit() {
    const person = (await invite.run({ input: { ...values, role: values.role as Role } }))?.invite
      ?.person;
    if (!person) return;
    reset();
    announce(t[person.hasSignIn ? "joined" : "sent"](person.email, person.name));
  }
  return (
    <StaffPage title={t.invite} back="/people">
      <p>
        {t.intro} <Link href="/add-person">{t.noMailbox}</Link>
      </p>
      <Form onSubmit={submit} error={invite.error}>
        <TextField label={s.name} width={30} autoComplete="off" {...bind("name")} />
        <TextField label={s.email} width={30} type="email" autoComplete="off" {...bind("email")} />
        <RoleField {...bind("role")} />
        <Select label={s.language} options={optionsOf(languages)} {...bind("language")} />
        <DuplicateWarning name={values.name} />
        <Button type="submit" pending={invite.pending}>
          {t.send}
        </Button>
      </Form>
    </StaffPage>
  );
}
