import { Household } from "../../household/Household.tsx";
import { useHouseholdTexts } from "../../household/texts.ts";
import { useViewer } from "../../session/session.ts";
import { Empty, Page } from "../../ui/index.ts";

export default function MyHousehold() {
  const t = useHouseholdTexts();
  const { id, role } = useViewer();
  return (
    <Page title={t.title} back="/">
      {role === "HOST" ? (
        <>
          <p>{t.intro}</p>
          <Household hostId={id} />
        </>
      ) : (
        <Empty>{t.forHosts}</Empty>
      )}
    </Page>
  );
}
