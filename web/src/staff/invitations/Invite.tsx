import { useMutation, type Role } from "../../api/index.ts";
import { languages, useLanguage } from "../../i18n/index.ts";
import { Button, Form, Radios, Select, TextField } from "../../ui/index.ts";
import { announce, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useValues } from "../shared/values.ts";
import { StaffInviteDocument } from "./invitations.generated.ts";
import { useTexts } from "./texts.ts";

export default function Invite() {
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
    announce(t.sent(person.email));
  }
  return (
    <StaffPage title={t.invite} back="/people">
      <p>{t.intro}</p>
      <Form onSubmit={submit} error={invite.error}>
        <TextField label={s.name} width={30} autoComplete="off" {...bind("name")} />
        <TextField label={s.email} width={30} type="email" autoComplete="off" {...bind("email")} />
        <Radios
          label={s.role}
          strong={false}
          {...bind("role")}
          options={optionsOf(t.roleHints).map(({ value, label }) => ({
            value,
            label: s.roles[value],
            hint: label,
          }))}
        />
        <Select label={s.language} options={optionsOf(languages)} {...bind("language")} />
        <Button type="submit" pending={invite.pending}>
          {t.send}
        </Button>
      </Form>
    </StaffPage>
  );
}
