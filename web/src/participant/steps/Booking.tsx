import { useState } from "react";
import { Button, ButtonGroup, Inset, Notification } from "../../ui/index.ts";
import { ReasonDialog } from "../ReasonDialog.tsx";
import { useAction } from "../useAction.ts";
import { SlotFacts } from "./SlotFacts.tsx";
import { SlotPicker } from "./SlotPicker.tsx";
import {
  CancelOwnBookingDocument,
  type BookingFactsFragment,
  type SlotFactsFragment,
} from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

interface BookingProps {
  taskId: string;
  booking?: BookingFactsFragment | null;
  slots: SlotFactsFragment[];
  /** What to say while there is neither a booking nor a slot. */
  none?: string;
}

/** Books, moves or cancels the meeting or class of a task. */
export function Booking({ taskId, booking, slots, none }: BookingProps) {
  const t = useStepTexts();
  const cancel = useAction(CancelOwnBookingDocument);
  const [stage, setStage] = useState<"moving" | "cancelling" | "booked" | "cancelled">();
  const live = booking?.status === "BOOKED" ? booking : undefined;
  const others = slots.filter(({ id }) => id !== live?.slot.id);
  const isPicking = others.length > 0 && (!live || stage === "moving");

  return (
    <>
      {(stage === "booked" || stage === "cancelled") && (
        <Notification key={stage} success>
          <p>{t[stage]}</p>
        </Notification>
      )}
      {booking?.status === "MISSED" && <p>{t.missed}</p>}
      {live && (
        <>
          <h2 className="govuk-heading-m">{t.yourBooking}</h2>
          <SlotFacts slot={live.slot} />
          {!live.canChange ? <p>{t.askToChange}</p> : live.isCompanion && <p>{t.guestPicked}</p>}
        </>
      )}
      {live?.canChange && !isPicking && (
        <ButtonGroup>
          {others.length > 0 && (
            <Button variant="secondary" onClick={() => setStage("moving")}>
              {t.move}
            </Button>
          )}
          <Button variant="secondary" onClick={() => setStage("cancelling")}>
            {t.cancel}
          </Button>
        </ButtonGroup>
      )}
      {isPicking && (
        <SlotPicker
          taskId={taskId}
          slots={others}
          onBooked={() => setStage("booked")}
          onKeep={live && (() => setStage(undefined))}
        />
      )}
      {!live && !isPicking && none && <Inset>{none}</Inset>}
      {live && stage === "cancelling" && (
        <ReasonDialog
          title={t.cancelTitle}
          confirm={t.cancelYes}
          mutation={cancel}
          onCancel={() => setStage(undefined)}
          onConfirm={async (reason) =>
            (await cancel.run({ bookingId: live.id, reason })) && setStage("cancelled")
          }
        />
      )}
    </>
  );
}
