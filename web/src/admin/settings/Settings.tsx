import { useState } from "react";
import { Link } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { findNumbers } from "../../help/numbers.ts";
import { defineTexts, useLanguages } from "../../i18n/index.ts";
import { SecondApprover } from "../../staff/approvals/SecondApprover.tsx";
import { Action } from "../../staff/shared/Action.tsx";
import { announce, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useTabs } from "../../staff/shared/values.ts";
import {
  Button,
  Checkbox,
  Form,
  Inset,
  Loaded,
  Notification,
  Select,
  Tabs,
  TextField,
  useCommonTexts,
} from "../../ui/index.ts";
import { Look } from "../service/Look.tsx";
import { useSections } from "../texts.ts";
import { Unsaved, useUnsaved } from "../Unsaved.tsx";
import { AgesServed } from "./AgesServed.tsx";
import { ContactDays } from "./ContactDays.tsx";
import { FiscalYear } from "./FiscalYear.tsx";
import { PublicPage } from "./PublicPage.tsx";
import {
  AdminSaveSettingsDocument,
  AdminSetRetentionDocument,
  AdminSettingsDocument,
  type ProviderSettingsFragment,
} from "./Settings.generated.ts";

const useTexts = defineTexts({
  en: {
    name: "Your organization's name",
    phone: "Phone for guests and hosts",
    phoneHint: "It is on every page that they see.",
    crisisLine: "Crisis line",
    crisisHint:
      "One that answers day and night, such as 988 or “Text HOME to 741741”. Guests and hosts see it as you type it.",
    noPhone: "Guests and hosts have no number for your organization. Add its phone below.",
    noCrisisLine: "Guests and hosts are shown no crisis line. Add one below.",
    calls: (number: string) => `A tap calls ${number}.`,
    texts: (number: string) => `A tap starts a text message to ${number}.`,
    timeZone: "Time zone",
    country: "Country",
    countryHint: "Two letters, such as US. It decides how phone numbers and dates are read.",
    language: "Language for new people",
    signUp: "Let anyone sign up as a host",
    signUpHint: (address: string) => `Link to ${address} from your own site.`,
    guestSignUp: "Let anyone sign up as a guest",
    guestSignUpHint: "They start from your public page.",
    general: "General",
    look: "Logo and colour",
    publicPage: "Public page",
    publicLink: "Share this link, or put it on your own site:",
    editPage: "Edit the public page and referrals",
    saved: "The settings are saved.",
    retention: "How long data is kept",
    forever: "Nobody is erased automatically.",
    after: (months: number) =>
      `Guests and hosts are erased after ${months} months without activity.`,
    change: "Change how long",
    months: "Erase after",
    never: "Never",
    inMonths: (months: number) => `${months} months without activity`,
    warning:
      "Everyone who is already past this time is erased within a day. That cannot be undone.",
  },
  es: {
    name: "Nombre de tu organización",
    phone: "Teléfono para huéspedes y anfitriones",
    phoneHint: "Aparece en todas las páginas que ven.",
    crisisLine: "Línea de crisis",
    crisisHint:
      "Una que atienda de día y de noche, como 988 o “Envía AYUDA al 741741”. Los huéspedes y anfitriones la ven tal como la escribas.",
    noPhone:
      "Los huéspedes y anfitriones no tienen un número de tu organización. Añade su teléfono abajo.",
    noCrisisLine: "Los huéspedes y anfitriones no ven ninguna línea de crisis. Añade una abajo.",
    calls: (number) => `Al tocar se llama al ${number}.`,
    texts: (number) => `Al tocar se abre un mensaje de texto al ${number}.`,
    timeZone: "Zona horaria",
    country: "País",
    countryHint: "Dos letras, como US. Determina cómo se leen los teléfonos y las fechas.",
    language: "Idioma para las personas nuevas",
    signUp: "Permitir que cualquiera se registre como anfitrión",
    signUpHint: (address) => `Enlaza a ${address} desde tu propio sitio.`,
    guestSignUp: "Permitir que cualquiera se registre como huésped",
    guestSignUpHint: "Empiezan desde tu página pública.",
    general: "Generales",
    look: "Logotipo y color",
    publicPage: "Página pública",
    publicLink: "Comparte este enlace o ponlo en tu propio sitio:",
    editPage: "Editar la página pública y las derivaciones",
    saved: "Los ajustes se guardaron.",
    retention: "Cuánto tiempo se guardan los datos",
    forever: "No se borra a nadie automáticamente.",
    after: (months) => `Los huéspedes y anfitriones se borran tras ${months} meses sin actividad.`,
    change: "Cambiar el plazo",
    months: "Borrar tras",
    never: "Nunca",
    inMonths: (months) => `${months} meses sin actividad`,
    warning: "Quienes ya superen este plazo se borrarán en un día. No se puede deshacer.",
  },
});

/** The usual choices, and the present value even if it was set some other way. */
const including = <Value,>(usual: Value[], present: Value) => [...new Set([...usual, present])];

function Provider({ provider }: { provider: ProviderSettingsFragment }) {
  const t = useTexts();
  const common = useCommonTexts();
  const { slug, retentionMonths, minGuestAge, maxGuestAge, fiscalYearStartMonth, ...settings } =
    provider;
  const save = useMutation(AdminSaveSettingsDocument);
  const [input, setInput] = useState(settings);
  const set = (change: Partial<typeof settings>) => setInput({ ...input, ...change });
  const [isUnsaved, markSaved] = useUnsaved(input);
  const names = useLanguages();
  const taps = findNumbers(input.crisisLine ?? "").flatMap(({ href }) =>
    href ? [(href.startsWith("sms:") ? t.texts : t.calls)(href.split(/[:?]/)[1]!)] : [],
  );

  async function submit() {
    if (!(await save.run({ input }))) return;
    markSaved();
    announce(t.saved);
  }

  return (
    <>
      {isUnsaved && <Unsaved />}
      {!(settings.phone && settings.crisisLine) && (
        <Notification>
          {!settings.phone && <p>{t.noPhone}</p>}
          {!settings.crisisLine && <p>{t.noCrisisLine}</p>}
        </Notification>
      )}
      <Form onSubmit={submit} error={save.error}>
        <TextField
          label={t.name}
          width={30}
          value={input.name}
          onChange={(name) => set({ name })}
        />
        <TextField
          label={t.phone}
          hint={t.phoneHint}
          type="tel"
          width={20}
          value={input.phone ?? ""}
          onChange={(phone) => set({ phone })}
        />
        <TextField
          label={t.crisisLine}
          hint={t.crisisHint}
          width={30}
          value={input.crisisLine ?? ""}
          onChange={(crisisLine) => set({ crisisLine })}
        />
        {taps.length > 0 && <p className="app-muted">{taps.join(" ")}</p>}
        <Select
          label={t.timeZone}
          options={including(Intl.supportedValuesOf("timeZone"), settings.timeZone).map(
            (value) => ({ value, label: value.replaceAll("_", " ") }),
          )}
          value={input.timeZone}
          onChange={(timeZone) => set({ timeZone })}
        />
        <TextField
          label={t.country}
          hint={t.countryHint}
          width={4}
          value={input.country}
          onChange={(country) => set({ country })}
        />
        <Select
          label={t.language}
          options={including(Object.keys(names), settings.language).map((value) => ({
            value,
            label: names[value] ?? value,
          }))}
          value={input.language}
          onChange={(language) => set({ language })}
        />
        <div className="govuk-form-group">
          <Checkbox
            label={t.signUp}
            hint={t.signUpHint(`${location.origin}/sign-up/${slug}`)}
            checked={input.hostSignUpOpen}
            onChange={(hostSignUpOpen) => set({ hostSignUpOpen })}
          />
          <Checkbox
            label={t.guestSignUp}
            hint={t.guestSignUpHint}
            checked={input.guestSignUpOpen}
            onChange={(guestSignUpOpen) => set({ guestSignUpOpen })}
          />
        </div>
        <Button type="submit" pending={save.pending}>
          {common.save}
        </Button>
      </Form>
      <AgesServed min={minGuestAge} max={maxGuestAge} />
      <ContactDays />
      <h2 className="govuk-heading-m">{t.publicPage}</h2>
      <p className="app-text">
        {t.publicLink} <Link href={`/welcome/${slug}`}>{`${location.origin}/welcome/${slug}`}</Link>
      </p>
      <p>
        <Link href="/admin/settings?tab=public">{t.editPage}</Link>
      </p>
      <SecondApprover />
      <FiscalYear startMonth={fiscalYearStartMonth} />
      <h2 className="govuk-heading-m">{t.retention}</h2>
      <p>{retentionMonths ? t.after(retentionMonths) : t.forever}</p>
      <Action
        variant="secondary"
        words={{ label: t.change, title: t.retention, done: t.saved }}
        operation={AdminSetRetentionDocument}
        initial={{ months: `${retentionMonths ?? 0}` }}
        variables={({ months }) => ({ months: Number(months) || null })}
      >
        {(bind) => (
          <>
            <Select
              label={t.months}
              options={including([0, 6, 12, 24, 36, 60, 84, 120], retentionMonths ?? 0).map(
                (count) => ({ value: String(count), label: count ? t.inMonths(count) : t.never }),
              )}
              {...bind("months")}
            />
            {bind("months").value !== "0" && <Inset>{t.warning}</Inset>}
          </>
        )}
      </Action>
    </>
  );
}

function General() {
  const query = useQuery(AdminSettingsDocument);
  return (
    <Loaded query={query} pick={(data) => data.currentPerson?.provider}>
      {(provider) => <Provider provider={provider} />}
    </Loaded>
  );
}

export default function Settings() {
  const t = useTexts();
  const title = useSections().settings[0]!;
  const { tab, tabs } = useTabs({ general: t.general, look: t.look, public: t.publicPage });
  return (
    <StaffPage title={title} back="/admin">
      <Tabs label={title} tabs={tabs} />
      {tab === "general" && <General />}
      {tab === "look" && <Look />}
      {tab === "public" && <PublicPage />}
    </StaffPage>
  );
}
