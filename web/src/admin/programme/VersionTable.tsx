import { Link } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { Table, Tag } from "../../ui/index.ts";
import { useProgrammeTexts } from "./texts.ts";
import type { Kind, Version } from "./versions.ts";

export function VersionTag({ status }: Pick<Version, "status">) {
  return (
    <Tag colour={status === "AVAILABLE" ? "green" : "grey"}>
      {useProgrammeTexts().statuses[status]}
    </Tag>
  );
}

interface VersionTableProps {
  caption: string;
  rows: (Version & { kind: Kind; name: string })[];
}

export function VersionTable({ caption, rows }: VersionTableProps) {
  const t = useProgrammeTexts();
  const format = useFormat();
  return (
    <Table
      caption={caption}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t.name,
          cell: ({ kind, id, name }) => <Link href={`/admin/${kind}/${id}`}>{name}</Link>,
        },
        { header: t.version, cell: ({ version }) => version },
        { header: t.published, cell: ({ publishedAt }) => publishedAt && format.date(publishedAt) },
        { header: t.status, cell: ({ status }) => <VersionTag status={status} /> },
      ]}
    />
  );
}
