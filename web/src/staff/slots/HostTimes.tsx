import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { answerOf, SuitableTimes } from "../../ui/SuitableTimes.tsx";
import { Action } from "../shared/Action.tsx";
import { StaffOfferedTimesDocument, StaffSetSuitableTimesDocument } from "./slots.generated.ts";
import { useTexts } from "./texts.ts";

/** For staff who assist a host. `id` is the host's side of the joint meeting. */
export function HostTimes({ id, subject }: { id: string; subject: string }) {
  const t = useTexts();
  const format = useFormat();
  const task = useQuery(StaffOfferedTimesDocument, { id }).data?.task;
  const times = task?.__typename === "MeetingTask" ? task.offeredTimes : [];
  const [ticked, setTicked] = useState<string[]>();
  const answer = ticked?.filter((slotId) => times.some((time) => time.slotId === slotId));
  const isAnswered = !!answer && (answer.length > 0 || ticked?.length === 0);
  return (
    <Action
      offered={times.length > 0}
      words={t.hostTimes}
      subject={subject}
      operation={StaffSetSuitableTimesDocument}
      onOpen={() => setTicked(answerOf(times))}
      busy={!isAnswered}
      variables={() => ({ id, slotIds: answer! })}
    >
      {() => (
        <SuitableTimes
          label={t.preview}
          options={times.map(({ slotId, startsAt, place }) => ({
            value: slotId,
            label: format.dateTime(startsAt),
            hint: place ?? undefined,
          }))}
          value={ticked}
          onChange={setTicked}
        />
      )}
    </Action>
  );
}
