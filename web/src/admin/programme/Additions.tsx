import { useState } from "react";
import { useLocation } from "wouter";
import { parse } from "yaml";
import { useMutation, useQuery } from "../../api/index.ts";
import { announce, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Button, ButtonGroup, Checkboxes, Form, Loaded } from "../../ui/index.ts";
import { ProgramPartsDocument } from "../editor/editor.generated.ts";
import { useChangeTexts } from "./changeTexts.ts";
import {
  ProgramAdditionsDocument,
  TakeAdditionsDocument,
  type ProgramAdditionsQuery,
} from "./drafts.generated.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { byKind, idOf, useNames } from "./parts.ts";

type Addition = ProgramAdditionsQuery["programAdditions"][number];

const files = import.meta.glob<string>(
  "../../../../programs/default/{forms/*,workflows/*,matching}.yaml",
  {
    query: "?raw",
    import: "default",
    eager: true,
  },
);
const read = (place: string): unknown[] =>
  Object.entries(files).flatMap(([path, text]) =>
    path.includes(`/default/${place}`) ? [parse(text)] : [],
  );
const program = {
  forms: read("forms/"),
  workflows: read("workflows/"),
  matching: read("matching")[0],
};

function Choice({ additions }: { additions: Addition[] }) {
  const t = useDraftTexts();
  const { items, form } = useChangeTexts();
  const names = useNames();
  const [, navigate] = useLocation();
  const parts = useQuery(ProgramPartsDocument).data?.programParts;
  const take = useMutation(TakeAdditionsDocument, { refetch: false });
  const [ids, setIds] = useState<string[]>([]);
  const groupOf = (each: Addition) => (each.item === "PART" && !each.setting ? "" : idOf(each));
  const groups = [...new Set(additions.toSorted(byKind).map(groupOf))].map(
    (group) => [group, additions.filter((each) => groupOf(each) === group)] as const,
  );

  function nameOf({ item, setting, settings, ...part }: Addition): string {
    const name = names.item(settings, item);
    if (setting) return (t.settings[setting] ?? t.otherSetting)(name);
    return item === "PART"
      ? names.part({ ...part, title: `${form}: ${name}` })
      : `${items[item]}: ${name}`;
  }

  async function submit() {
    if (!(await take.run({ program, ids }))) return;
    navigate("/admin/drafts");
    announce(t.taken);
  }

  return (
    <Form onSubmit={submit} error={take.error}>
      <p>{t.defaultsHelp}</p>
      {groups.map(([group, own]) => (
        <Checkboxes
          key={group}
          strong
          label={
            group
              ? names.part(parts?.find((part) => idOf(part) === group) ?? own[0]!)
              : t.wholeParts
          }
          options={own.map((each) => {
            const needed = additions.filter(({ id }) => each.needs.includes(id)).map(nameOf);
            return {
              value: each.id,
              label: nameOf(each),
              hint: needed.length > 0 ? t.brings(needed.join("; ")) : undefined,
            };
          })}
          value={ids.filter((id) => own.some((each) => each.id === id))}
          onChange={(ticked) =>
            setIds([...ids.filter((id) => own.every((each) => each.id !== id)), ...ticked])
          }
        />
      ))}
      <ButtonGroup>
        <Button type="submit" pending={take.pending}>
          {t.take}
        </Button>
        <Button variant="link" onClick={() => setIds(additions.map(({ id }) => id))}>
          {t.tickAll}
        </Button>
      </ButtonGroup>
    </Form>
  );
}

export default function Additions() {
  const t = useDraftTexts();
  return (
    <StaffPage title={t.defaults} back="/admin/programme">
      <Loaded
        query={useQuery(ProgramAdditionsDocument, { program })}
        pick={(data) => data.programAdditions}
        empty={t.nothingToAdd}
      >
        {(additions) => <Choice additions={additions} />}
      </Loaded>
    </StaffPage>
  );
}
