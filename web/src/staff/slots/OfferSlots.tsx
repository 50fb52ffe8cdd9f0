import { useState } from "react";
import { useLocation } from "wouter";
import { ApiError, useMutation, useQuery, type Role } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { Button, Checkboxes, Failure, Form, Select, TextField } from "../../ui/index.ts";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { announce, Heading, StaffPage, Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useSettled } from "../shared/useSettled.ts";
import { given, optionsOf, useValues } from "../shared/values.ts";
import { LeftOut, PlannedTimes } from "./PlannedTimes.tsx";
import { StaffOfferRangeDocument, StaffPreviewRangeDocument } from "./slots.generated.ts";
import { useTexts } from "./texts.ts";
import { useBookableTasks } from "./useBookableTasks.ts";

export default function OfferSlots() {
  const t = useTexts();
  const s = useStaffTexts();
  const viewer = useViewer();
  const [, navigate] = useLocation();
  const tasks = useBookableTasks();
  const offer = useMutation(StaffOfferRangeDocument);
  const [gap, setGap] = useState<ApiError>();
  const { values, bind } = useValues({
    date: "",
    time: "",
    end: "",
    gap: "15",
    minutes: "45",
    weeks: "1",
    capacity: "1",
    taskRef: "",
    role: "",
    place: "",
    link: "",
    staffId: viewer.id,
  });

  const [weekdays, setWeekdays] = useState<string[]>([]);
  const weekday = new Intl.DateTimeFormat(useFormat().locale, { weekday: "long", timeZone: "UTC" });
  const isFilledIn = !!values.date && !!values.time;
  const input = {
    staffId: values.staffId,
    firstDay: values.date,
    fromTime: values.time,
    toTime: given(values.end),
    minutes: Number(values.minutes),
    gapMinutes: Number(values.gap),
    weekdays: weekdays.length > 0 ? weekdays.map(Number) : undefined,
    weeks: Number(values.weeks),
    capacity: Number(values.capacity),
    taskRef: given(values.taskRef),
    role: given<Role>(values.role),
    place: given(values.place),
    link: given(values.link),
  };
  const settled = useSettled(input);
  const preview = useQuery(StaffPreviewRangeDocument, settled, {
    skip: !settled.firstDay || !settled.fromTime,
  });

  async function submit() {
    if (!isFilledIn) return setGap(new ApiError("INVALID_INPUT", s.fillIn));
    setGap(undefined);
    const times = (await offer.run({ input }))?.offerSlotRange?.times;
    if (!times) return;
    navigate("/slots");
    announce(
      <>
        <span>{t.offered(times.filter(({ state }) => state === "NEW").length)}</span>
        <LeftOut times={times} />
      </>,
    );
  }
  return (
    <StaffPage title={t.offer} back="/slots">
      <Form onSubmit={submit} error={gap ?? offer.error}>
        <TextField label={t.date} hint={t.dateHint} type="date" width={10} {...bind("date")} />
        <TextField
          label={t.time}
          hint={viewer.provider && t.zone(viewer.provider.timeZone.replaceAll("_", " "))}
          type="time"
          width={10}
          {...bind("time")}
        />
        <TextField
          label={t.end}
          hint={t.endHint}
          type="time"
          width={10}
          optional
          {...bind("end")}
        />
        <TextField label={t.minutes} type="number" width={4} {...bind("minutes")} />
        {values.end && <TextField label={t.gap} type="number" width={4} {...bind("gap")} />}
        <Checkboxes
          label={t.days}
          hint={t.daysHint}
          strong={false}
          optional
          // The year 2024 began on a Monday.
          options={[1, 2, 3, 4, 5, 6, 7].map((day) => ({
            value: String(day),
            label: weekday.format(Date.UTC(2024, 0, day)),
          }))}
          value={weekdays}
          onChange={setWeekdays}
        />
        <TextField label={t.weeks} hint={t.weeksHint} type="number" width={4} {...bind("weeks")} />
        <Select
          label={t.purpose}
          options={[{ value: "", label: t.anyMeeting }, ...tasks.options]}
          {...bind("taskRef")}
        />
        <Failure query={tasks.query} />
        <Select
          label={t.who}
          options={optionsOf({ "": t.anyone, GUEST: s.roles.GUEST, HOST: s.roles.HOST })}
          {...bind("role")}
        />
        <TextField label={t.capacity} type="number" width={4} {...bind("capacity")} />
        <ColleagueSelect label={t.holder} options={[]} {...bind("staffId")} />
        <TextField label={t.place} width={30} optional {...bind("place")} />
        <TextField label={t.link} type="url" width={30} optional {...bind("link")} />
        {(preview.data || preview.error) && <Heading>{t.preview}</Heading>}
        {preview.error ? (
          <Warning>{preview.error.message}</Warning>
        ) : (
          preview.data?.previewSlotRange && <PlannedTimes times={preview.data.previewSlotRange} />
        )}
        <Button type="submit" pending={offer.pending}>
          {t.offer}
        </Button>
      </Form>
    </StaffPage>
  );
}
