import { useQuery } from "../../api/index.ts";
import { Empty, Loaded, Table, Tag } from "../../ui/index.ts";
import { differences, type Difference } from "./differences.ts";
import { AdminFormChangesDocument } from "./programme.generated.ts";
import { useProgrammeTexts } from "./texts.ts";
import { asSource, definitionQueries, kindOf, type Version } from "./versions.ts";

const colours = { ADDED: "green", REMOVED: "red", CHANGED: "yellow", MOVED: "grey" } as const;

const show = (value: unknown) =>
  typeof value === "string" ? (
    <span className="app-text">{value}</span>
  ) : (
    value != null && <div className="app-code">{asSource(value)}</div>
  );

function ChangeTable({ rows, from }: { rows: Difference[]; from: Version }) {
  const t = useProgrammeTexts();
  if (rows.length === 0) return <Empty>{`${t.comparedWith(from.version)}: ${t.same}`}</Empty>;
  return (
    <Table
      caption={t.comparedWith(from.version)}
      showCaption
      rows={rows}
      rowKey={(_row, index) => index}
      columns={[
        { header: t.change, cell: ({ kind }) => <Tag colour={colours[kind]}>{t.kinds[kind]}</Tag> },
        { header: t.where, cell: ({ where }) => where },
        { header: t.before, cell: ({ before }) => show(before) },
        { header: t.after, cell: ({ after }) => show(after) },
      ]}
    />
  );
}

interface ChangesProps {
  from: Version;
  definition: unknown;
}

function FormChanges({ from, definition }: ChangesProps) {
  const query = useQuery(AdminFormChangesDocument, { from: from.id, definition });
  return (
    <Loaded query={query} pick={(data) => data}>
      {({ compareForms }) => (
        <ChangeTable
          from={from}
          rows={(compareForms ?? []).map(({ ref, key, ...change }) => ({
            ...change,
            where: [ref, key].filter(Boolean).join(" › "),
          }))}
        />
      )}
    </Loaded>
  );
}

/** The API compares only forms. */
function JsonChanges({ from, definition }: ChangesProps) {
  const query = useQuery(definitionQueries[kindOf(definition)], { id: from.id });
  return (
    <Loaded query={query} pick={(data) => data.version}>
      {(old) => <ChangeTable from={from} rows={differences(old.definition, definition)} />}
    </Loaded>
  );
}

/** How a definition differs from a published version. */
export function Changes({ from, definition }: Partial<ChangesProps>) {
  const t = useProgrammeTexts();
  const Compared = kindOf(definition) === "forms" ? FormChanges : JsonChanges;
  return from ? <Compared from={from} definition={definition} /> : <Empty>{t.first}</Empty>;
}
