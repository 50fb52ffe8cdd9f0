import { useEffect, useState } from "react";
import { Link } from "wouter";
import { useQuery, type CaseOrderBy, type CaseTab, type Role } from "../../api/index.ts";
import {
  ButtonLink,
  Empty,
  Loaded,
  Pagination,
  Select,
  Tabs,
  TextField,
  usePager,
} from "../../ui/index.ts";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { useTexts as useInvitationTexts } from "../invitations/texts.ts";
import { useLive } from "../shared/useLive.ts";
import { Actions, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, optionsOf, useFilters, useTabs } from "../shared/values.ts";
import { StaffCaseloadDocument } from "./Caseload.generated.ts";
import { CaseTable } from "./CaseTable.tsx";
import { useTexts } from "./texts.ts";

const NOBODY = "nobody";

/** A text, once the typing has paused. */
function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 250);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export default function Caseload() {
  const t = useTexts();
  const s = useStaffTexts();
  const { values, bind } = useFilters({
    role: "",
    coordinator: "",
    sort: "LAST_ACTIVITY_AT_DESC",
  });
  // Not in the address, so that names stay out of the browser's history.
  const [typed, setTyped] = useState("");
  const search = useSettled(typed.trim());
  // The first tab holds the open cases, but a search there finds closed ones too.
  const { tab, tabs } = useTabs({ ...t.tabs, "": search ? s.all : t.tabs[""] });
  const filter = JSON.stringify([tab, values, search]);
  const pager = usePager(filter);
  const role = given<Role>(values.role);
  const unassigned = values.coordinator === NOBODY;
  const coordinatorId = unassigned ? null : given(values.coordinator);
  const query = useQuery(StaffCaseloadDocument, {
    search,
    role,
    coordinatorId,
    unassigned,
    isSearch: !!search,
    isTab: !search && !!tab,
    isOpen: !search && !tab,
    tabSearch: given(search),
    after: pager.after,
    orderBy: [values.sort as CaseOrderBy, "ID_ASC"],
    condition: { role, coordinatorId, tab: given<CaseTab>(tab) },
  });
  useLive();

  const holds = (tab: string, one: CaseTab) => (tab ? one === tab : !!search || one !== "CLOSED");
  const countOf = (tab: string) =>
    query.data?.caseTabs.reduce((sum, one) => (holds(tab, one.tab) ? sum + one.count : sum), 0);
  const isFiltered = !!(search || role || values.coordinator);
  const isNew = !isFiltered && query.data?.caseTabs.every(({ count }) => count === 0);
  const { add: addWithoutEmail } = useInvitationTexts();
  const all = { value: "", label: s.all };
  return (
    <StaffPage title={t.title} wide>
      <Actions spaced>
        <ButtonLink href="/invite">{t.invite}</ButtonLink>
        <Link href="/add-person">{addWithoutEmail}</Link>
        <Link href="/invitations">{t.invitations}</Link>
        <Link href="/transfer">{t.transfer}</Link>
      </Actions>
      <div className="staff-filters staff-filters--search" role="search">
        <TextField
          label={t.search}
          type="search"
          autoComplete="off"
          value={typed}
          onChange={setTyped}
        />
        <Select
          label={s.role}
          options={[all, ...optionsOf({ GUEST: s.roles.GUEST, HOST: s.roles.HOST })]}
          {...bind("role")}
        />
        <ColleagueSelect
          label={s.coordinator}
          options={[all, { value: NOBODY, label: s.nobody }]}
          {...bind("coordinator")}
        />
        <Select label={t.sort} options={optionsOf(t.sorts)} disabled={!!search} {...bind("sort")} />
      </div>
      <Tabs label={t.tabsLabel} tabs={tabs.map((one) => ({ ...one, count: countOf(one.key) }))} />
      <Loaded query={query} pick={(data) => data.searchCases ?? data.cases ?? data.openCases}>
        {({ nodes, totalCount, pageInfo }) => (
          <>
            <p role="status" className="govuk-visually-hidden">
              {t.count(totalCount)}
            </p>
            {nodes.length ? (
              <CaseTable key={filter} cases={nodes} />
            ) : (
              <Empty>{isNew ? t.nobodyYet : t.none}</Empty>
            )}
            <Pagination pager={pager} pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </StaffPage>
  );
}
