import { useId, useState } from "react";
import { defineTexts } from "../../i18n/index.ts";
import { Button, Form, Notification } from "../../ui/index.ts";
import { answerOf, SuitableTimes } from "../../ui/SuitableTimes.tsx";
import { useAction } from "../useAction.ts";
import { useSlotTime } from "./slotTime.ts";
import { SetOwnSuitableTimesDocument, type OfferedTimeFactsFragment } from "./steps.generated.ts";

const useTexts = defineTexts({
  en: {
    question: "Which of these times suit you?",
    hint: "Tick all that do, and the guest chooses among them. Until you answer, they can choose any.",
    missing: "Tick the times that suit you, or say that none does",
    save: "Save my answer",
    saved: "The guest can now choose among your times. We will tell you when they have.",
    told: "We have told staff that you need other times.",
  },
  es: {
    question: "¿Cuáles de estos horarios te convienen?",
    hint: "Marca todos los que te convengan y el huésped elegirá entre ellos. Hasta que respondas, puede elegir cualquiera.",
    missing: "Marca los horarios que te convienen o indica que ninguno",
    save: "Guardar mi respuesta",
    saved: "El huésped ya puede elegir entre tus horarios. Te avisaremos cuando lo haga.",
    told: "Avisamos al equipo de que necesitas otros horarios.",
  },
});

/** A host says which of the offered times suit the joint meeting. */
export function HostTimes({
  taskId,
  times,
}: {
  taskId: string;
  times: OfferedTimeFactsFragment[];
}) {
  const t = useTexts();
  const id = useId();
  const timeOf = useSlotTime();
  const save = useAction(SetOwnSuitableTimesDocument);
  const [ticked, setTicked] = useState(() => answerOf(times));
  const [stage, setStage] = useState<"missing" | "saved" | "told">();
  const problem = stage === "missing" && !ticked ? t.missing : undefined;

  async function submit() {
    const slotIds = ticked?.filter((slotId) => times.some((time) => time.slotId === slotId));
    // Losing every ticked time to others is not the same as saying that none suits.
    if (!slotIds || (slotIds.length === 0 && ticked?.length)) {
      setTicked(undefined);
      return setStage("missing");
    }
    setStage(undefined);
    if (await save.run({ taskId, slotIds })) setStage(slotIds.length > 0 ? "saved" : "told");
  }
  return (
    <>
      {(stage === "saved" || stage === "told") && (
        <Notification success>
          <p>{t[stage]}</p>
        </Notification>
      )}
      <Form
        onSubmit={submit}
        error={save.error}
        problems={problem ? [{ id, message: problem }] : []}
      >
        <SuitableTimes
          id={id}
          label={t.question}
          hint={t.hint}
          error={problem}
          options={times.map((time) => {
            const { day, hours } = timeOf(time);
            return { value: time.slotId, label: `${day}, ${hours}`, hint: time.place ?? undefined };
          })}
          value={ticked}
          onChange={setTicked}
        />
        <Button type="submit" pending={save.pending}>
          {t.save}
        </Button>
      </Form>
    </>
  );
}
