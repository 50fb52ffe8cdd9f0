import { useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Notification } from "../../ui/index.ts";
import { StaffServerStatusDocument } from "./WorkerWarning.generated.ts";

const useTexts = defineTexts({
  en: {
    stopped: "No emails or texts are going out",
    since: (time: string) =>
      `The part of the server that sends them has not run since ${time}. Reminders and alerts about overdue work have stopped too.`,
    backups: "Backups have stopped as well.",
    lastBackup: (time: string) => `The last one was made on ${time}.`,
    advice:
      "Tell whoever runs this server that the worker has stopped. Until it runs again, reach people another way and look here for urgent alerts.",
  },
  es: {
    stopped: "No están saliendo correos ni mensajes de texto",
    since: (time: string) =>
      `La parte del servidor que los envía no funciona desde el ${time}. También se detuvieron los recordatorios y las alertas de trabajo atrasado.`,
    backups: "Tampoco se están haciendo copias de seguridad.",
    lastBackup: (time: string) => `La última es del ${time}.`,
    advice:
      "Avisa a quien administra este servidor de que el proceso «worker» se detuvo. Mientras tanto, contacta a las personas por otra vía y revisa aquí las alertas urgentes.",
  },
});

/** A stopped worker can raise no alert, so the page asks. */
export function WorkerWarning() {
  const t = useTexts();
  const format = useFormat();
  const { workerStoppedAt, haveBackupsStopped, lastBackupAt } =
    useQuery(StaffServerStatusDocument).data?.serverStatus ?? {};
  return (
    workerStoppedAt && (
      <Notification>
        <p className="govuk-notification-banner__heading">{t.stopped}</p>
        <p>{t.since(format.dateTime(workerStoppedAt))}</p>
        {haveBackupsStopped && (
          <p>
            {t.backups} {lastBackupAt && t.lastBackup(format.dateTime(lastBackupAt))}
          </p>
        )}
        <p>{t.advice}</p>
      </Notification>
    )
  );
}
