import { SummaryList } from "../../ui/index.ts";
import { useSlotTime } from "./slotTime.ts";
import type { SlotFactsFragment } from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

export function SlotFacts({ slot }: { slot: SlotFactsFragment }) {
  const t = useStepTexts();
  const { day, hours, zone } = useSlotTime()(slot);
  const where = (
    <>
      <div className="app-text">{slot.place}</div>
      {slot.link && (
        <a href={slot.link} rel="noreferrer">
          {t.join}
        </a>
      )}
    </>
  );
  return (
    <SummaryList
      rows={[
        { label: t.when, value: <span className="app-text">{`${day}\n${hours} (${zone})`}</span> },
        (slot.place || slot.link) && { label: t.where, value: where },
        slot.staff && { label: t.with, value: slot.staff.name },
      ]}
    />
  );
}
