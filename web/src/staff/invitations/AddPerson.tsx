import { useLocation } from "wouter";
import { useMutation, type Role } from "../../api/index.ts";
import { useLanguage, useLanguages } from "../../i18n/index.ts";
import { Button, Form, Select, TextField } from "../../ui/index.ts";
import { DuplicateWarning } from "../duplicates/DuplicateWarning.tsx";
import { useTexts as usePersonTexts } from "../person/texts.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useValues } from "../shared/values.ts";
import { StaffAddPersonDocument } from "./invitations.generated.ts";
import { RoleField } from "./RoleField.tsx";
import { useTexts } from "./texts.ts";

export default function AddPerson() {
  const languages = useLanguages();
  const t = useTexts();
  const s = useStaffTexts();
  const p = usePersonTexts();
  const [, navigate] = useLocation();
  const add = useMutation(StaffAddPersonDocument, { refetch: false });
  const { values, bind } = useValues({
    name: "",
    birthDate: "",
    phone: "",
    role: "GUEST",
    language: useLanguage(),
  });

  async function submit() {
    const data = await add.run({ input: { ...values, role: values.role as Role } });
    const person = data?.addPerson?.person;
    if (person) navigate(`/people/${person.id}`, { replace: true });
  }
  return (
    <StaffPage title={t.add} back="/people">
      <p>{t.addIntro}</p>
      <Form onSubmit={submit} error={add.error}>
        <TextField label={s.name} width={30} autoComplete="off" {...bind("name")} />
        <TextField label={p.birthDate} width={10} type="date" optional {...bind("birthDate")} />
        <TextField
          label={p.phone}
          width={20}
          type="tel"
          autoComplete="off"
          optional
          {...bind("phone")}
        />
        <RoleField {...bind("role")} />
        <Select label={s.language} options={optionsOf(languages)} {...bind("language")} />
        <DuplicateWarning name={values.name} birthDate={values.birthDate} phone={values.phone} />
        <Button type="submit" pending={add.pending}>
          {t.addButton}
        </Button>
      </Form>
    </StaffPage>
  );
}
