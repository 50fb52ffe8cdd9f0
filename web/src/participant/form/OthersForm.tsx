import { RequestList } from "../../forms/requests/RequestList.tsx";
import { defineTexts } from "../../i18n/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";

const useTexts = defineTexts({
  en: {
    intro: "Other people fill in this form. You can see here who has answered.",
    read: "Read the answers (PDF)",
  },
  es: {
    intro: "Otras personas completan este formulario. Aquí ves quién respondió.",
    read: "Leer las respuestas (PDF)",
  },
});

/** A task whose form goes to outsiders. */
export function OthersForm({ task }: TaskProps) {
  const t = useTexts();
  return (
    <TaskFrame task={task}>
      <p>{t.intro}</p>
      <RequestList
        taskId={task.id}
        extra={({ response }) =>
          response?.pdf && (
            <a href={response.pdf.url} download>
              {t.read}
            </a>
          )
        }
      />
    </TaskFrame>
  );
}
