import { useMutation, useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Safety } from "../../staff/person/Reach.tsx";
import { Action } from "../../staff/shared/Action.tsx";
import { announce, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useTabs } from "../../staff/shared/values.ts";
import {
  Button,
  ErrorSummary,
  Hidden,
  Loaded,
  Pagination,
  Table,
  Tabs,
  usePager,
} from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import {
  AdminDeliveriesDocument,
  AdminRetryDeliveriesDocument,
  AdminRetryDeliveryDocument,
} from "./messages.generated.ts";
import { useMessageName } from "./names.ts";
import { useMessageTexts } from "./texts.ts";

export default function Deliveries() {
  const t = useMessageTexts();
  const title = useSections().deliveries[0]!;
  const nameOf = useMessageName();
  const format = useFormat();
  const { tab: status, tabs } = useTabs(t.statuses);
  const pager = usePager(status);
  const query = useQuery(AdminDeliveriesDocument, { status, after: pager.after });
  const retry = useMutation(AdminRetryDeliveryDocument);
  return (
    <StaffPage title={title} back="/admin" wide>
      <ErrorSummary error={retry.error} />
      <Tabs label={title} tabs={tabs} />
      <Action
        variant="secondary"
        offered={!!query.data?.deliveries?.nodes.some(({ lastError }) => lastError)}
        operation={AdminRetryDeliveriesDocument}
        variables={() => ({})}
        words={{
          label: t.retryAll,
          help: t.retryAllHelp,
          done: ({ retryDeliveries }) => t.allQueued(retryDeliveries?.count ?? 0),
        }}
      />
      <Loaded query={query} pick={(data) => data.deliveries?.nodes} empty={t.none[status]}>
        {(deliveries) => (
          <Table
            caption={t.statuses[status]}
            rows={deliveries}
            rowKey={({ id }) => id}
            columns={[
              { header: t.when, cell: ({ createdAt }) => format.dateTime(createdAt) },
              {
                header: t.to,
                cell: ({ person, channel }) =>
                  person && (
                    <>
                      {person.name}{" "}
                      <span className="app-text">
                        {channel === "SMS" ? person.phone : person.email}
                      </span>{" "}
                      {person.reach && (
                        <Safety
                          reach={person.reach}
                          channel={channel === "SMS" ? "TEXT" : "EMAIL"}
                        />
                      )}
                    </>
                  ),
              },
              {
                header: t.body,
                cell: ({ channel, topic }) => `${t.channels[channel]}: ${nameOf(topic)}`,
              },
              {
                header: t.why,
                cell: ({ lastError }) => <span className="app-text">{lastError}</span>,
              },
              {
                header: t.action,
                hideHeader: true,
                cell: ({ id, person }) =>
                  status === "FAILED" && (
                    <Button
                      variant="link"
                      onClick={async () =>
                        (await retry.run({ deliveryId: id })) && announce(t.queued)
                      }
                    >
                      {t.retry}
                      <Hidden>{person?.name}</Hidden>
                    </Button>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.deliveries?.pageInfo} />
    </StaffPage>
  );
}
