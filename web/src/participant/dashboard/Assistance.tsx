import { useMutation, useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, ErrorSummary } from "../../ui/index.ts";
import { AllowAssistanceDocument, OwnAssistanceDocument } from "./Assistance.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Doing this together",
    off: "You can let your coordinator and the programme's admins read your unfinished forms, type answers with you, and record choices that you tell them. Only you can sign.",
    on: "Your coordinator and the programme's admins can read your unfinished forms, type answers with you, and record choices that you tell them. Only you can sign.",
    allow: "Let staff type for me",
    withdraw: "Stop staff typing for me",
  },
  es: {
    title: "Hacerlo en compañía",
    off: "Puedes permitir que quien te coordina y la administración lean tus formularios sin terminar, escriban respuestas contigo y registren las decisiones que les digas. Solo tú puedes firmar.",
    on: "Quien te coordina y la administración pueden leer tus formularios sin terminar, escribir respuestas contigo y registrar las decisiones que les digas. Solo tú puedes firmar.",
    allow: "Permitir que el equipo escriba por mí",
    withdraw: "Retirar el permiso",
  },
});

export function Assistance() {
  const t = useTexts();
  const allowed = useQuery(OwnAssistanceDocument).data?.currentPerson?.allowsAssistance;
  const change = useMutation(AllowAssistanceDocument);
  return (
    allowed !== undefined && (
      <div className="app-card">
        <h2 className="govuk-heading-s">{t.title}</h2>
        <ErrorSummary error={change.error} />
        <p aria-live="polite">{allowed ? t.on : t.off}</p>
        <Button
          variant="secondary"
          pending={change.pending}
          onClick={() => change.run({ allowed: !allowed })}
        >
          {allowed ? t.withdraw : t.allow}
        </Button>
      </div>
    )
  );
}
