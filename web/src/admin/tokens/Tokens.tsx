import { useState } from "react";
import { useQuery, type ApiTokenAccess } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Aside, StaffPage } from "../../staff/shared/StaffPage.tsx";
import {
  Inset,
  Loaded,
  Pagination,
  Radios,
  Select,
  Table,
  Tag,
  TextField,
  usePager,
} from "../../ui/index.ts";
import "../admin.scss";
import { useSections } from "../texts.ts";
import {
  AdminCreateTokenDocument,
  AdminRevokeTokenDocument,
  AdminTokensDocument,
} from "./tokens.generated.ts";

const useTexts = defineTexts({
  en: {
    about:
      "A token lets a program act as the person who made it, and see all that they see. Guard it like a password.",
    create: { label: "Create a token", done: "The token is created." },
    copy: "Copy it now. It is not shown again:",
    name: "Name",
    nameHint: "What it is for, such as “Funder dashboard”.",
    access: "What it may do",
    READ_ONLY: "Read only",
    FULL: "Read and change",
    fullHint: "It can do what you can, such as invite people.",
    lasts: "Expires after",
    days: (count: number) => `${count} days`,
    actsAs: (name: string) => `Acts as ${name}`,
    lastUsed: "Last used",
    never: "No use recorded",
    expires: "Expires",
    expired: "Expired",
    revoked: "Revoked",
    none: "There are no tokens.",
    revoke: {
      label: "Revoke",
      help: "Any program that uses it stops working at once. This cannot be undone.",
      done: "The token is revoked.",
    },
  },
  es: {
    about:
      "Un token permite a un programa actuar como quien lo creó y ver todo lo que ve esa persona. Cuídalo como una contraseña.",
    create: { label: "Crear un token", done: "Se creó el token." },
    copy: "Cópialo ahora. No se volverá a mostrar:",
    name: "Nombre",
    nameHint: "Para qué es, como «Panel del financiador».",
    access: "Qué puede hacer",
    READ_ONLY: "Solo leer",
    FULL: "Leer y cambiar",
    fullHint: "Puede hacer lo mismo que tú, como invitar a personas.",
    lasts: "Vence a los",
    days: (count: number) => `${count} días`,
    actsAs: (name: string) => `Actúa como ${name}`,
    lastUsed: "Último uso",
    never: "Sin uso registrado",
    expires: "Vence",
    expired: "Vencido",
    revoked: "Revocado",
    none: "No hay tokens.",
    revoke: {
      label: "Revocar",
      help: "Todo programa que lo use dejará de funcionar de inmediato. No se puede deshacer.",
      done: "Se revocó el token.",
    },
  },
});

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

function CreateToken() {
  const t = useTexts();
  // Not in the banner, which outlives the page.
  const [secret, setSecret] = useState<string>();
  return (
    <>
      {secret && (
        <Inset>
          <p>{t.copy}</p>
          <code className="app-code">{secret}</code>
        </Inset>
      )}
      <Action
        variant="secondary"
        words={t.create}
        operation={AdminCreateTokenDocument}
        initial={{ name: "", access: "READ_ONLY", days: "90" }}
        variables={({ name, access, days }) => ({
          input: { name, access: access as ApiTokenAccess, expiresAt: inDays(Number(days)) },
        })}
        onDone={({ createApiToken }) => setSecret(createApiToken?.apiToken?.token)}
      >
        {(bind) => (
          <>
            <TextField label={t.name} hint={t.nameHint} {...bind("name")} />
            <Radios<string>
              label={t.access}
              options={[
                { value: "READ_ONLY", label: t.READ_ONLY },
                { value: "FULL", label: t.FULL, hint: t.fullHint },
              ]}
              {...bind("access")}
            />
            <Select
              label={t.lasts}
              options={[7, 30, 90, 365].map((days) => ({
                value: String(days),
                label: t.days(days),
              }))}
              {...bind("days")}
            />
          </>
        )}
      </Action>
    </>
  );
}

export default function Tokens() {
  const t = useTexts();
  const title = useSections().tokens[0]!;
  const format = useFormat();
  const pager = usePager();
  const [openedAt] = useState(Date.now);
  const query = useQuery(AdminTokensDocument, { after: pager.after });
  return (
    <StaffPage title={title} back="/admin" wide>
      <p>{t.about}</p>
      <CreateToken />
      <Loaded query={query} pick={(data) => data.apiTokens?.nodes} empty={t.none}>
        {(tokens) => (
          <Table
            caption={title}
            rows={tokens}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t.name,
                cell: ({ name, person }) => (
                  <>
                    {name}
                    <Aside>{t.actsAs(person.name)}</Aside>
                  </>
                ),
              },
              { header: t.access, cell: ({ access }) => t[access] },
              {
                header: t.lastUsed,
                cell: ({ lastUsedAt }) => (lastUsedAt ? format.dateTime(lastUsedAt) : t.never),
              },
              {
                header: t.expires,
                cell: ({ expiresAt, revokedAt }) => format.date(revokedAt ?? expiresAt),
              },
              {
                header: t.revoke.label,
                hideHeader: true,
                cell: ({ id, name, expiresAt, revokedAt }) =>
                  revokedAt || Date.parse(expiresAt) < openedAt ? (
                    <Tag colour="grey">{revokedAt ? t.revoked : t.expired}</Tag>
                  ) : (
                    <Action
                      words={t.revoke}
                      subject={name}
                      warning
                      operation={AdminRevokeTokenDocument}
                      variables={() => ({ id })}
                    />
                  ),
              },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.apiTokens?.pageInfo} />
    </StaffPage>
  );
}
