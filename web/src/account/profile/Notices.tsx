import { useState } from "react";
import { useMutation, type NoticeMethod } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, ErrorSummary, Form, Notification, Radios, TextField } from "../../ui/index.ts";
import {
  SendPhoneCodeDocument,
  SetNoticeMethodDocument,
  VerifyPhoneDocument,
} from "./notices.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Notices",
    needsPhone: "To get notices by text, add your phone number above and save it.",
    needsCode: (phone: string) => `To get notices by text, first confirm that ${phone} is yours.`,
    verified: (phone: string) => `${phone} is confirmed as yours.`,
    sendCode: "Text me a code",
    sendAgain: "Send a new code",
    code: "Code",
    codeHint: "We are texting you 6 digits. If nothing comes in a minute, ask for a new code.",
    wrong: "That code is not right",
    confirm: "Confirm number",
    question: "How should we tell you when something happens?",
    methods: {
      EMAIL: { label: "By email" },
      TEXT: {
        label: "By text message",
        hint: "It shows our name, and says only that you have a new message here. Texts wait from 9 pm to 8 am.",
      },
      DIGEST: {
        label: "In one email each morning",
        hint: "Urgent alerts and calendar invitations still come at once.",
      },
    },
    save: "Save choice",
    saved: "Your choice is saved.",
  },
  es: {
    title: "Avisos",
    needsPhone: "Para recibir avisos por mensaje de texto, agrega tu número arriba y guárdalo.",
    needsCode: (phone) =>
      `Para recibir avisos por mensaje de texto, primero confirma que el ${phone} es tuyo.`,
    verified: (phone) => `Confirmaste que el ${phone} es tuyo.`,
    sendCode: "Envíenme un código",
    sendAgain: "Enviar otro código",
    code: "Código",
    codeHint: "Te estamos enviando 6 dígitos. Si no llegan en un minuto, pide otro código.",
    wrong: "Ese código no es correcto",
    confirm: "Confirmar número",
    question: "¿Cómo te avisamos cuando pase algo?",
    methods: {
      EMAIL: { label: "Por correo" },
      TEXT: {
        label: "Por mensaje de texto",
        hint: "Muestra nuestro nombre y solo dice que tienes un mensaje nuevo aquí. No llegan entre las 9 p. m. y las 8 a. m.",
      },
      DIGEST: {
        label: "En un solo correo cada mañana",
        hint: "Las alertas urgentes y las invitaciones de calendario siguen llegando de inmediato.",
      },
    },
    save: "Guardar elección",
    saved: "Tu elección se guardó.",
  },
});

interface Props {
  phone?: string | null;
  settings: { method: NoticeMethod; canText: boolean; phoneVerified: boolean };
  /** False for someone whose email is off, or who has none. */
  getsMail: boolean;
  isStaff: boolean;
  /** Choosing texts also agrees to them. */
  onTextsChosen(): void;
}

export function Notices({ phone, settings, getsMail, isStaff, onTextsChosen }: Props) {
  const t = useTexts();
  const { canText, phoneVerified } = settings;
  const set = useMutation(SetNoticeMethodDocument);
  const [chosen, choose] = useState<NoticeMethod>();
  const [isSaved, setSaved] = useState(false);
  const offered = { EMAIL: getsMail, TEXT: canText && phoneVerified, DIGEST: isStaff };
  const methods = (["EMAIL", "TEXT", "DIGEST"] as const).filter((value) => offered[value]);
  const method = chosen ?? settings.method;

  async function save() {
    setSaved(false);
    if (!(await set.run({ method }))) return;
    setSaved(true);
    if (method === "TEXT") onTextsChosen();
  }

  if (!canText && !isStaff) return null;
  return (
    <>
      <h2 className="govuk-heading-m">{t.title}</h2>
      {canText && !phone && <p>{t.needsPhone}</p>}
      {canText && phone && !phoneVerified && <ConfirmPhone key={phone} phone={phone} />}
      {canText && phone && phoneVerified && <p role="status">{t.verified(phone)}</p>}
      {(offered.TEXT || offered.DIGEST) && (
        <Form onSubmit={save} error={set.error}>
          {isSaved && (
            <Notification success>
              <p>{t.saved}</p>
            </Notification>
          )}
          <Radios<NoticeMethod>
            strong
            label={t.question}
            options={methods.map((value) => ({ value, ...t.methods[value] }))}
            value={method}
            onChange={choose}
          />
          <Button type="submit" variant="secondary" pending={set.pending}>
            {t.save}
          </Button>
        </Form>
      )}
    </>
  );
}

function ConfirmPhone({ phone }: { phone: string }) {
  const t = useTexts();
  const send = useMutation(SendPhoneCodeDocument, { refetch: false });
  const verify = useMutation(VerifyPhoneDocument);
  const [isSent, setSent] = useState(false);
  const [code, setCode] = useState("");
  const [isWrong, setWrong] = useState(false);

  async function sendCode() {
    verify.reset();
    setWrong(false);
    if (await send.run({})) setSent(true);
  }
  async function confirm() {
    const data = await verify.run({ code });
    setWrong(!!data && !data.verifyPhone?.person);
  }

  return (
    <>
      <ErrorSummary error={send.error} />
      <p>{t.needsCode(phone)}</p>
      {isSent && (
        <Form
          onSubmit={confirm}
          error={verify.error}
          problems={isWrong ? [{ id: "phone-code", message: t.wrong }] : undefined}
        >
          <TextField
            id="phone-code"
            label={t.code}
            hint={t.codeHint}
            error={isWrong ? t.wrong : undefined}
            inputMode="numeric"
            autoComplete="one-time-code"
            width={10}
            value={code}
            onChange={setCode}
          />
          <Button type="submit" pending={verify.pending}>
            {t.confirm}
          </Button>
        </Form>
      )}
      <Button variant="secondary" pending={send.pending} onClick={sendCode}>
        {isSent ? t.sendAgain : t.sendCode}
      </Button>
    </>
  );
}
