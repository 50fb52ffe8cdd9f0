import { useQuery } from "../../api/index.ts";
import { Loaded, Pagination, Tabs, usePager } from "../../ui/index.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useLive } from "../shared/useLive.ts";
import { useTabs } from "../shared/values.ts";
import { AlertList } from "./AlertList.tsx";
import { StaffAlertsDocument } from "./alerts.generated.ts";
import { useAlertTexts } from "./texts.ts";

export default function Alerts() {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const { tab, tabs } = useTabs(t.tabs);
  const pager = usePager(tab);
  const query = useQuery(StaffAlertsDocument, { isOpen: tab === "open", after: pager.after });
  const list = query.data?.openAlerts ?? query.data?.alerts;
  useLive();
  return (
    <StaffPage title={t.title} wide>
      <Tabs label={s.status} tabs={tabs} />
      <Loaded query={query} pick={() => list?.nodes} empty={t.none[tab]}>
        {(alerts) => <AlertList alerts={alerts} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={list?.pageInfo} />
    </StaffPage>
  );
}
