import { useQuery } from "../../api/index.ts";
import { Aside, Warning } from "../../staff/shared/StaffPage.tsx";
import { Details, Empty, Loaded, Tag } from "../../ui/index.ts";
import { aspectOf, useChangeTexts } from "./changeTexts.ts";
import { CompareDefinitionsDocument, type ChangeFragment } from "./drafts.generated.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { partIdOf, useNames } from "./parts.ts";
import { useProgrammeTexts } from "./texts.ts";
import { definitionQueries, kindOf, type Version } from "./versions.ts";

const colours = { ADDED: "green", REMOVED: "red", CHANGED: "yellow", MOVED: "grey" } as const;
const SHOWN = 12;

function Change({ change }: { change: ChangeFragment }) {
  const { kind, item, containerTitle, keys, before, after, caution } = change;
  const t = useProgrammeTexts();
  const words = useChangeTexts();
  const names = useNames();
  const name = names.item(after ?? before, item);
  const formerName = names.item(before ?? after, item);
  const container = item !== "SECTION" && item !== "ALERT" && names.text(containerTitle);
  const aspects = [...new Set(keys.map((key) => words.aspects[aspectOf(key ?? "")]))];
  const notes = [
    container && words.within(container),
    formerName !== name && words.was(formerName),
    aspects.length > 0 && words.differs(aspects.join(", ")),
  ];
  return (
    <li className="app-text">
      <Tag colour={colours[kind]}>{t.kinds[kind]}</Tag> {words.items[item]}
      {item !== "PART" && (
        <>
          : <strong>{name}</strong>
        </>
      )}
      <Aside>{notes.filter(Boolean).join(" ")}</Aside>
      {caution && <Warning>{words.cautions[caution]}</Warning>}
    </li>
  );
}

/** Changes in plain words. Those that need a second look come first, and are never folded away. */
export function ChangeList({ changes }: { changes: ChangeFragment[] }) {
  const t = useProgrammeTexts();
  const { more } = useDraftTexts();
  const listed = changes.filter(({ item, kind }) => item !== "PART" || kind === "CHANGED");
  const plain = listed.filter(({ caution }) => !caution);
  const list = (rows: ChangeFragment[]) => (
    <ul className="govuk-list govuk-list--spaced">
      {rows.map((change) => (
        <Change key={`${change.item} ${change.ref}`} change={change} />
      ))}
    </ul>
  );
  if (listed.length === 0) return <p>{t.same}</p>;
  return (
    <>
      {list([...listed.filter(({ caution }) => caution), ...plain.slice(0, SHOWN)])}
      {plain.length > SHOWN && (
        <Details summary={more(plain.length - SHOWN)}>{list(plain.slice(SHOWN))}</Details>
      )}
    </>
  );
}

interface ChangesProps {
  from: Version;
  definition: unknown;
}

function Compared({ from, definition }: ChangesProps) {
  const t = useProgrammeTexts();
  const old = useQuery(definitionQueries[kindOf(definition)], { id: from.id });
  const before = old.data?.version?.definition;
  const variables = { kind: partIdOf(definition).kind, before, after: definition };
  const query = useQuery(CompareDefinitionsDocument, variables, { skip: !before });
  return (
    <>
      <h2 className="govuk-heading-m">{t.comparedWith(from.version)}</h2>
      <Loaded query={{ ...query, error: old.error ?? query.error }} pick={(data) => data}>
        {({ compareDefinitions }) => <ChangeList changes={compareDefinitions} />}
      </Loaded>
    </>
  );
}

/** How a definition differs from a published version. */
export function Changes({ from, definition }: Partial<ChangesProps>) {
  const t = useProgrammeTexts();
  return from ? <Compared from={from} definition={definition} /> : <Empty>{t.first}</Empty>;
}
