import { useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { announce, Aside, StaffPage } from "../../staff/shared/StaffPage.tsx";
import {
  Button,
  Empty,
  ErrorSummary,
  Hidden,
  Loaded,
  Pagination,
  Table,
  Tag,
  TextField,
  usePager,
} from "../../ui/index.ts";
import "../admin.scss";
import { useSections } from "../texts.ts";
import {
  AdminCreateWebhookDocument,
  AdminRetryCallDocument,
  AdminRetryCallsDocument,
  AdminSwitchWebhookDocument,
  AdminWebhooksDocument,
} from "./messages.generated.ts";
import { useMessageTexts } from "./texts.ts";

function AddWebhook() {
  const t = useMessageTexts();
  return (
    <Action
      variant="secondary"
      operation={AdminCreateWebhookDocument}
      words={{
        label: t.addWebhook,
        done: ({ createWebhook }) => (
          <>
            {t.secret} <code className="app-code">{createWebhook?.webhookSecret?.secret}</code>
          </>
        ),
      }}
      initial={{ name: "", url: "" }}
      variables={(values) => values}
    >
      {(bind) => (
        <>
          <TextField label={t.name} hint={t.nameHint} {...bind("name")} />
          <TextField label={t.url} inputMode="url" {...bind("url")} />
        </>
      )}
    </Action>
  );
}

export default function Webhooks() {
  const t = useMessageTexts();
  const title = useSections().webhooks[0]!;
  const format = useFormat();
  const [openedAt] = useState(Date.now);
  const pager = usePager();
  const query = useQuery(
    AdminWebhooksDocument,
    { after: pager.after },
    { whole: ({ webhooks }) => ({ webhooks }) },
  );
  const turn = useMutation(AdminSwitchWebhookDocument);
  const retry = useMutation(AdminRetryCallDocument);
  const calls = query.data?.webhookCalls;
  return (
    <StaffPage title={title} back="/admin" wide>
      <ErrorSummary error={turn.error ?? retry.error} />
      <AddWebhook />
      <Loaded query={query} pick={(data) => data.webhooks?.nodes} empty={t.noWebhooks}>
        {(webhooks) => (
          <>
            <Table
              caption={title}
              rows={webhooks}
              rowKey={({ id }) => id}
              columns={[
                { header: t.name, cell: ({ name }) => name },
                { header: t.url, cell: ({ url }) => <span className="app-text">{url}</span> },
                {
                  header: t.status,
                  cell: ({ enabled, pausedUntil }) => (
                    <>
                      <Tag colour={enabled ? "green" : "grey"}>{enabled ? t.on : t.off}</Tag>
                      {pausedUntil && Date.parse(pausedUntil) > openedAt && (
                        <Aside>{t.pausedUntil(format.dateTime(pausedUntil))}</Aside>
                      )}
                    </>
                  ),
                },
                {
                  header: t.action,
                  hideHeader: true,
                  cell: ({ id, name, enabled }) => (
                    <Button
                      variant="link"
                      onClick={() => turn.run({ webhookId: id, enabled: !enabled })}
                    >
                      {enabled ? t.turnOff : t.turnOn}
                      <Hidden>{name}</Hidden>
                    </Button>
                  ),
                },
              ]}
            />
            <h2 className="govuk-heading-m">{t.failedCalls}</h2>
            <Action
              variant="secondary"
              offered={!!calls?.nodes.length}
              operation={AdminRetryCallsDocument}
              variables={() => ({})}
              words={{
                label: t.retryAll,
                help: t.retryAllCallsHelp,
                done: ({ retryWebhookCalls }) => t.allQueued(retryWebhookCalls?.count ?? 0),
              }}
            />
            {calls?.nodes.length ? (
              <Table
                caption={t.failedCalls}
                rows={calls.nodes}
                rowKey={({ id }) => id}
                columns={[
                  { header: t.when, cell: ({ createdAt }) => format.dateTime(createdAt) },
                  { header: t.to, cell: ({ webhook }) => webhook?.name },
                  {
                    header: t.why,
                    cell: ({ lastError }) => <span className="app-text">{lastError}</span>,
                  },
                  {
                    header: t.action,
                    hideHeader: true,
                    cell: ({ id, webhook }) => (
                      <Button
                        variant="link"
                        onClick={async () =>
                          (await retry.run({ webhookCallId: id })) && announce(t.queued)
                        }
                      >
                        {t.retry}
                        <Hidden>{webhook?.name}</Hidden>
                      </Button>
                    ),
                  },
                ]}
              />
            ) : (
              <Empty>{t.none.FAILED}</Empty>
            )}
            <Pagination pager={pager} pageInfo={calls?.pageInfo} />
          </>
        )}
      </Loaded>
    </StaffPage>
  );
}
