import { useState } from "react";
import { useLocation } from "wouter";
import { ApiError, useMutation, type Role } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { Button, Failure, Form, Select, TextField } from "../../ui/index.ts";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { announce, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, optionsOf, useValues } from "../shared/values.ts";
import { StaffOfferSlotsDocument } from "./slots.generated.ts";
import { useTexts } from "./texts.ts";
import { useBookableTasks } from "./useBookableTasks.ts";

export default function OfferSlots() {
  const t = useTexts();
  const s = useStaffTexts();
  const viewer = useViewer();
  const [, navigate] = useLocation();
  const tasks = useBookableTasks();
  const offer = useMutation(StaffOfferSlotsDocument);
  const [gap, setGap] = useState<ApiError>();
  const { values, bind } = useValues({
    date: "",
    time: "",
    minutes: "45",
    weeks: "1",
    capacity: "1",
    taskRef: "",
    role: "",
    place: "",
    link: "",
    staffId: viewer.id,
  });

  async function submit() {
    const { date, time, staffId } = values;
    if (!date || !time) return setGap(new ApiError("INVALID_INPUT", s.fillIn));
    setGap(undefined);
    const data = await offer.run({
      input: {
        staffId,
        startsAt: `${date}T${time}`,
        minutes: Number(values.minutes),
        weeks: Number(values.weeks),
        capacity: Number(values.capacity),
        taskRef: given(values.taskRef),
        role: given<Role>(values.role),
        place: given(values.place),
        link: given(values.link),
      },
    });
    if (!data) return;
    navigate("/slots");
    announce(t.offered(data.offerSlots?.slots?.length ?? 0));
  }
  return (
    <StaffPage title={t.offer} back="/slots">
      <Form onSubmit={submit} error={gap ?? offer.error}>
        <TextField label={t.date} type="date" width={10} {...bind("date")} />
        <TextField
          label={t.time}
          hint={viewer.provider && t.zone(viewer.provider.timeZone)}
          type="time"
          width={10}
          {...bind("time")}
        />
        <TextField label={t.minutes} type="number" width={4} {...bind("minutes")} />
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
        <Button type="submit" pending={offer.pending}>
          {t.offer}
        </Button>
      </Form>
    </StaffPage>
  );
}
