import { useState } from "react";
import { Link } from "wouter";
import { useQuery, type StaffAction } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Radios } from "../../ui/index.ts";
import { Action, ReasonAction } from "../shared/Action.tsx";
import {
  StaffAttendedDocument,
  StaffBookDocument,
  StaffCancelBookingDocument,
  StaffFreeSlotsDocument,
  StaffMissedDocument,
  type StaffFreeSlotsQuery,
} from "./tasks.generated.ts";
import { useTexts } from "./texts.ts";

/** `id` is the booking's, and `staffActions` are its task's. */
export function BookingActions({
  staffActions,
  startsAt,
  ...common
}: {
  id: string;
  subject?: string;
  staffActions: StaffAction[];
  startsAt: string;
}) {
  const t = useTexts();
  const format = useFormat();
  const [openedAt] = useState(Date.now);
  const isEarly = Date.parse(startsAt) > openedAt;
  return (
    <>
      {staffActions.includes("RECORD_ATTENDED") && (
        <ReasonAction
          {...common}
          words={t.attended}
          caution={isEarly && t.early(format.dateTime(startsAt))}
          operation={StaffAttendedDocument}
        />
      )}
      {staffActions.includes("RECORD_MISSED") && (
        <ReasonAction {...common} words={t.missed} operation={StaffMissedDocument} />
      )}
      {staffActions.includes("CANCEL_BOOKING") && (
        <ReasonAction {...common} words={t.cancel} warning operation={StaffCancelBookingDocument} />
      )}
    </>
  );
}

export function Book({ id, subject }: { id: string; subject: string }) {
  return (
    <Action
      words={useTexts().book}
      subject={subject}
      operation={StaffBookDocument}
      initial={{ slotId: "" }}
      needs={["slotId"]}
      variables={(values) => ({ id, ...values })}
    >
      {(bind) => <FreeSlots id={id} {...bind("slotId")} />}
    </Action>
  );
}

const slotsOf = ({ task }: StaffFreeSlotsQuery) =>
  task && "freeSlots" in task ? task.freeSlots : null;

function FreeSlots({ id, ...field }: { id: string; value: string; onChange(value: string): void }) {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(
    StaffFreeSlotsDocument,
    { id },
    { whole: (data) => ({ after: slotsOf(data) }) },
  );
  return (
    <Loaded
      query={query}
      pick={(data) => slotsOf(data)?.nodes}
      empty={
        <>
          {t.noSlots} <Link href="/slots/new">{t.offer}</Link>
        </>
      }
    >
      {(slots) => (
        <Radios
          label={t.time}
          {...field}
          options={slots.map(({ id, startsAt, place }) => ({
            value: id,
            label: format.dateTime(startsAt),
            hint: place ?? undefined,
          }))}
        />
      )}
    </Loaded>
  );
}
