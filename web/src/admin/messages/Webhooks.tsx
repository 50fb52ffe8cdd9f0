import { useState, type ReactNode } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import {
  Button,
  Empty,
  ErrorSummary,
  Hidden,
  Loaded,
  Page,
  Pagination,
  Table,
  Tag,
  TextField,
  usePager,
} from "../../ui/index.ts";
import "../admin.scss";
import { Ask, useOutcome } from "../Ask.tsx";
import { useSections } from "../texts.ts";
import {
  AdminCreateWebhookDocument,
  AdminRetryCallDocument,
  AdminSwitchWebhookDocument,
  AdminWebhooksDocument,
} from "./messages.generated.ts";
import { useMessageTexts } from "./texts.ts";

function AddWebhook({ say }: { say(text: ReactNode): void }) {
  const t = useMessageTexts();
  const [values, setValues] = useState({ name: "", url: "" });
  return (
    <Ask
      label={t.addWebhook}
      operation={AdminCreateWebhookDocument}
      variables={values}
      onDone={({ createWebhook }) => {
        setValues({ name: "", url: "" });
        say(
          <>
            {t.secret} <code className="app-code">{createWebhook?.webhookSecret?.secret}</code>
          </>,
        );
      }}
    >
      <TextField
        label={t.name}
        hint={t.nameHint}
        value={values.name}
        onChange={(name) => setValues({ ...values, name })}
      />
      <TextField
        label={t.url}
        inputMode="url"
        value={values.url}
        onChange={(url) => setValues({ ...values, url })}
      />
    </Ask>
  );
}

export default function Webhooks() {
  const t = useMessageTexts();
  const title = useSections().webhooks[0]!;
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(
    AdminWebhooksDocument,
    { after: pager.after },
    { whole: ({ webhooks }) => ({ webhooks }) },
  );
  const turn = useMutation(AdminSwitchWebhookDocument);
  const retry = useMutation(AdminRetryCallDocument);
  const [outcome, say] = useOutcome();
  const calls = query.data?.webhookCalls;
  return (
    <Page title={title} back="/admin" wide>
      {outcome}
      <ErrorSummary error={turn.error ?? retry.error} />
      <AddWebhook say={say} />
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
                  cell: ({ enabled }) => (
                    <Tag colour={enabled ? "green" : "grey"}>{enabled ? t.on : t.off}</Tag>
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
                          (await retry.run({ webhookCallId: id })) && say(t.queued)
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
            {calls && <Pagination pager={pager} pageInfo={calls.pageInfo} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
