import { useQuery, type MatchStatus } from "../../api/index.ts";
import { ButtonLink, Loaded, Pagination, Tabs, usePager } from "../../ui/index.ts";
import { OpenAlerts } from "../alerts/AlertList.tsx";
import { useLive } from "../shared/useLive.ts";
import { Actions, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useTabs } from "../shared/values.ts";
import { StaffMatchesDocument } from "./matches.generated.ts";
import { MatchTable } from "./MatchTable.tsx";
import { useTexts } from "./texts.ts";

const statuses: Record<string, MatchStatus[]> = {
  open: ["PROPOSED", "CHOSEN", "ACCEPTED", "CONFIRMED", "AGREED"],
  staying: ["STAYING"],
  closed: ["ENDED", "CANCELLED"],
};

export default function Matches() {
  const t = useTexts();
  const s = useStaffTexts();
  const { tab, tabs } = useTabs(t.tabs);
  const pager = usePager(tab);
  const query = useQuery(
    StaffMatchesDocument,
    { statuses: statuses[tab], after: pager.after },
    { whole: (data) => ({ alerts: data.openAlerts }) },
  );
  useLive();
  return (
    <StaffPage title={t.title} wide>
      <OpenAlerts title={t.urgent} alerts={query.data?.openAlerts?.nodes ?? []} />
      <Actions spaced>
        <ButtonLink href="/matches/new">{t.propose}</ButtonLink>
      </Actions>
      <Tabs label={s.status} tabs={tabs} />
      <Loaded query={query} pick={(data) => data.matches?.nodes} empty={t.none}>
        {(matches) => <MatchTable matches={matches} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.matches?.pageInfo} />
    </StaffPage>
  );
}
