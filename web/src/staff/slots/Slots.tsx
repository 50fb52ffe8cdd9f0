import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { ButtonLink, Loaded, Pagination, Table, Tabs, Tag, usePager } from "../../ui/index.ts";
import { ReasonAction } from "../shared/Action.tsx";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { useLive } from "../shared/useLive.ts";
import { Actions, Aside, PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useFilters, useTabs } from "../shared/values.ts";
import { BookingActions } from "../tasks/bookingActions.tsx";
import { useTexts as useTaskTexts } from "../tasks/texts.ts";
import {
  StaffCancelSlotDocument,
  StaffLargeSlotDocument,
  StaffSlotsDocument,
  type StaffSlotsQuery,
} from "./slots.generated.ts";
import { useTexts } from "./texts.ts";
import { useBookableTasks } from "./useBookableTasks.ts";

type Slot = NonNullable<StaffSlotsQuery["slots"]>["nodes"][number];

export default function Slots() {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const tasks = useBookableTasks();
  const { tab, tabs } = useTabs(t.tabs);
  const { values, bind } = useFilters({ staff: "" });
  // Today's meetings stay in view, for taking attendance.
  const [midnight] = useState(() => new Date(new Date().setHours(0, 0, 0, 0)).toISOString());
  const isPast = tab === "past";
  const pager = usePager(tab + values.staff);
  const query = useQuery(StaffSlotsDocument, {
    after: pager.after,
    orderBy: [isPast ? "STARTS_AT_DESC" : "STARTS_AT_ASC"],
    filter: {
      startsAt: isPast ? { lessThan: midnight } : { greaterThanOrEqualTo: midnight },
      staffId: values.staff ? { equalTo: values.staff } : undefined,
    },
  });
  useLive();

  const purpose = ({ taskRef, person, role }: Slot) => (
    <>
      {tasks.options.find(({ value }) => value === taskRef)?.label ?? taskRef ?? t.anyMeeting}
      <Aside>{person?.name ?? (role && s.roles[role])}</Aside>
    </>
  );
  const withdrawal = ({ id, cancelledAt, startsAt }: Slot) =>
    cancelledAt ? (
      <Tag colour="grey">{t.cancelled}</Tag>
    ) : (
      !isPast && (
        <ReasonAction
          id={id}
          words={t.cancel}
          subject={format.dateTime(startsAt)}
          warning
          operation={StaffCancelSlotDocument}
        />
      )
    );
  return (
    <StaffPage title={t.title} wide>
      <Actions spaced>
        <ButtonLink href="/slots/new">{t.offer}</ButtonLink>
      </Actions>
      <div className="staff-filters">
        <ColleagueSelect
          label={t.holder}
          options={[{ value: "", label: s.all }]}
          {...bind("staff")}
        />
      </div>
      <Tabs label={t.when} tabs={tabs} />
      <Loaded query={query} pick={(data) => data.slots?.nodes} empty={t.none}>
        {(slots) => (
          <Table
            caption={t.title}
            rows={slots}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t.when,
                cell: ({ startsAt, place, link }) => (
                  <>
                    {format.dateTime(startsAt)}
                    <Aside>{place}</Aside>
                    {link && (
                      <a href={link} rel="noreferrer">
                        {t.link}
                      </a>
                    )}
                  </>
                ),
              },
              { header: t.purpose, cell: purpose },
              { header: t.holder, cell: ({ staff }) => staff?.name },
              { header: t.booked, cell: (slot) => <Bookings slot={slot} /> },
              { header: s.actions, hideHeader: true, cell: withdrawal },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.slots?.pageInfo} />
    </StaffPage>
  );
}

function Bookings({ slot }: { slot: Slot }) {
  const t = useTexts();
  const statuses = useTaskTexts().bookings;
  const large = useQuery(
    StaffLargeSlotDocument,
    { id: slot.id },
    {
      skip: !slot.bookings.pageInfo.hasNextPage,
      whole: (data) => ({ after: data.slot?.bookings }),
    },
  );
  return (
    <>
      {t.places(slot.placesTaken, slot.capacity)}
      {(large.data?.slot ?? slot).bookings.nodes
        .filter(({ status }) => status !== "CANCELLED")
        .map(({ id, status, person, task }) => (
          <div key={id} className="staff-quote">
            <PersonLink person={person} />
            <Aside>
              {task.title} · {statuses[status]}
            </Aside>
            {status === "BOOKED" && (
              <Actions>
                <BookingActions
                  id={id}
                  startsAt={slot.startsAt}
                  subject={person?.name}
                  staffActions={task.staffActions}
                />
              </Actions>
            )}
          </div>
        ))}
    </>
  );
}
