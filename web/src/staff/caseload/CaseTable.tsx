import { useState } from "react";
import { useFormat } from "../../i18n/index.ts";
import { Button, Checkbox, Hidden, Table, Tag } from "../../ui/index.ts";
import { GravestAlert } from "../alerts/AlertList.tsx";
import { AssignCoordinator, Claim } from "../shared/personActions.tsx";
import { Actions, Aside, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { excerpt } from "../shared/values.ts";
import type { CaseLinesFragment } from "./Caseload.generated.ts";
import { useTexts } from "./texts.ts";

type Case = CaseLinesFragment["nodes"][number];

/** A selection lasts from one page to the next. */
export function CaseTable({ cases }: { cases: Case[] }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const [picked, setPicked] = useState<string[]>([]);
  const assignable = cases
    .filter(({ person }) => person.staffActions.includes("ASSIGN_COORDINATOR"))
    .map(({ id }) => id);

  const box = ({ id, name }: Case) =>
    assignable.includes(id) && (
      <Checkbox
        small
        label={
          <Hidden>
            {t.select} {name}
          </Hidden>
        }
        checked={picked.includes(id)}
        onChange={(checked) =>
          setPicked(checked ? [...picked, id] : picked.filter((other) => other !== id))
        }
      />
    );
  const standing = ({ waitingOn, status, isMovingIn, person: { openAlerts } }: Case) => (
    <>
      <GravestAlert alerts={openAlerts} />
      {waitingOn && status === "ACTIVE" ? (
        <Tag colour={waitingOn === "STAFF" ? "yellow" : "blue"}>{t.turns[waitingOn]}</Tag>
      ) : (
        <Tag colour={status === "STAYING" && !openAlerts.length ? "green" : "grey"}>
          {isMovingIn ? s.movingIn : s.caseStatus[status]}
        </Tag>
      )}
    </>
  );

  return (
    <>
      <Actions>
        {assignable.length > 0 && (
          <Button
            variant="link"
            onClick={() => setPicked([...new Set([...picked, ...assignable])])}
          >
            {t.selectPage}
          </Button>
        )}
        {picked.length > 0 && (
          <>
            <Button variant="link" onClick={() => setPicked([])}>
              {t.clear}
            </Button>
            <strong>{t.selected(picked.length)}</strong>
            <AssignCoordinator personIds={picked} onDone={() => setPicked([])} />
          </>
        )}
      </Actions>
      <Table
        caption={t.title}
        rows={cases}
        rowKey={({ id }) => id}
        columns={[
          {
            header: s.name,
            cell: (row) => (
              <div className="staff-pick">
                {box(row)}
                <div>
                  <PersonLink person={{ id: row.person.id, name: row.name }} />
                  <Aside>{s.roles[row.role]}</Aside>
                </div>
              </div>
            ),
          },
          {
            header: t.step,
            cell: (row) => (
              <>
                {row.task?.title ?? "–"}
                <Aside>{row.stageTitle}</Aside>
              </>
            ),
          },
          { header: s.status, cell: standing },
          {
            header: s.coordinator,
            cell: (row) =>
              row.coordinator?.name ?? (
                <>
                  <div>{s.nobody}</div>
                  <Claim person={row.person} />
                </>
              ),
          },
          {
            header: t.lastActivity,
            cell: (row) => (
              <>
                {format.date(row.lastActivityAt)}
                <Aside>{excerpt(row.latestNote?.text ?? "", 60)}</Aside>
              </>
            ),
          },
        ]}
      />
    </>
  );
}
