import { useId, useState } from "react";
import { Button, ButtonGroup, Form, Radios } from "../../ui/index.ts";
import { useAction } from "../useAction.ts";
import { useSlotTime } from "./slotTime.ts";
import { BookOwnSlotDocument, type SlotFactsFragment } from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

const AT_A_TIME = 8;

interface SlotPickerProps {
  taskId: string;
  slots: SlotFactsFragment[];
  onBooked(): void;
  /** Given while a booking is being moved. */
  onKeep?(): void;
}

export function SlotPicker({ taskId, slots, onBooked, onKeep }: SlotPickerProps) {
  const t = useStepTexts();
  const id = useId();
  const timeOf = useSlotTime();
  const book = useAction(BookOwnSlotDocument);
  const [count, setCount] = useState(AT_A_TIME);
  const [picked, setPicked] = useState<string>();
  const [hasTried, setTried] = useState(false);
  const shown = slots.slice(0, count).map((slot) => ({ ...slot, ...timeOf(slot) }));
  const slotId = shown.find((slot) => slot.id === picked)?.id;
  const problem = hasTried && !picked ? t.chooseTime : undefined;

  async function submit() {
    setTried(true);
    setPicked(slotId);
    if (slotId && (await book.run({ taskId, slotId }))) onBooked();
  }

  return (
    <Form onSubmit={submit} error={book.error} problems={problem ? [{ id, message: problem }] : []}>
      <Radios
        id={id}
        label={onKeep ? t.chooseNewTime : t.chooseTime}
        hint={t.timesIn([...new Set(shown.map(({ zone }) => zone))].join(", "))}
        error={problem}
        options={shown.map(({ id, day, hours, place }) => ({
          value: id,
          label: `${day}, ${hours}`,
          hint: place ?? undefined,
        }))}
        value={slotId}
        onChange={setPicked}
      />
      {slots.length > count && (
        <p>
          <Button variant="link" onClick={() => setCount(count + AT_A_TIME)}>
            {t.moreTimes}
          </Button>
        </p>
      )}
      <ButtonGroup>
        <Button type="submit" pending={book.pending}>
          {t.book}
        </Button>
        {onKeep && (
          <Button variant="secondary" onClick={onKeep}>
            {t.keep}
          </Button>
        )}
      </ButtonGroup>
    </Form>
  );
}
