import type { MatchStatus } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { defineTexts } from "../../i18n/index.ts";

const useTexts = defineTexts({
  en: {
    title: "This match is on hold",
    stayTitle: "Your stay is on hold",
    wait: "It cannot go on for now. Talk to your coordinator before you meet or make plans.",
    guest: "You do not have to wait: you can leave this match and look for another host.",
    host: "You can leave this match if you prefer.",
    stay: "This does not end your stay. Talk to your coordinator about what happens next. If you want to leave, tell them or raise a concern.",
  },
  es: {
    title: "Este emparejamiento está en espera",
    stayTitle: "Tu estancia está en espera",
    wait: "Por ahora no puede avanzar. Habla con tu coordinador(a) antes de reunirte o hacer planes.",
    guest: "No tienes que esperar: puedes dejar este emparejamiento y buscar otro hogar.",
    host: "Puedes dejar este emparejamiento si lo prefieres.",
    stay: "Esto no termina tu estancia. Habla con tu coordinador(a) sobre lo que sigue. Si quieres irte, díselo o comunica una preocupación.",
  },
});

/** What a match on hold says, wherever it shows. It is the same whatever the cause. */
export function useHoldWords(): (status: MatchStatus) => [title: string, text: string] {
  const t = useTexts();
  const leave = useViewer().role === "HOST" ? t.host : t.guest;
  return (status) =>
    status === "STAYING" ? [t.stayTitle, t.stay] : [t.title, `${t.wait} ${leave}`];
}
