import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Checkbox, Loaded, Pagination, Table, usePager } from "../../ui/index.ts";
import { AdminMoveDocument, AdminMovesDocument } from "./Move.generated.ts";

const useTexts = defineTexts({
  en: {
    help: "These people are on an older version. Tick some, or move them all. They keep their work on every task that both versions have.",
    none: "Nobody is under way on an older version.",
    person: "Person",
    unnamed: "Name hidden",
    from: "Version",
    added: "Gains",
    removed: "Loses",
    next: "Next task",
    all: (count: number) => `Move everyone (${count})`,
    some: (count: number) => `Move those ticked (${count})`,
    warning: "They cannot be moved back.",
    moved: (count: number) => `People moved: ${count}.`,
  },
  es: {
    help: "Estas personas están en una versión anterior. Marca algunas o tráelas a todas. Conservan lo hecho en cada tarea que esté en ambas versiones.",
    none: "Nadie sigue en una versión anterior.",
    person: "Persona",
    unnamed: "Nombre oculto",
    from: "Versión",
    added: "Gana",
    removed: "Pierde",
    next: "Siguiente tarea",
    all: (count) => `Traer a todas (${count})`,
    some: (count) => `Traer a las marcadas (${count})`,
    warning: "No podrán volver a la versión anterior.",
    moved: (count) => `Personas traídas: ${count}.`,
  },
});

/** What moving to a workflow version would do to each person, and the button that does it. */
export function Move({ workflowId }: { workflowId: string }) {
  const t = useTexts();
  const [round, setRound] = useState(0);
  const pager = usePager(String(round));
  const query = useQuery(AdminMovesDocument, { workflowId, after: pager.after });
  const [ticked, setTicked] = useState<string[]>([]);
  const list = (refs: string[]) => refs.join(", ") || "–";
  return (
    <Loaded
      query={query}
      pick={({ previewEnrollmentMoves: moves }) => (moves?.totalCount ? moves : null)}
      empty={t.none}
    >
      {({ nodes, totalCount, pageInfo }) => (
        <>
          <p>{t.help}</p>
          <Table
            caption={t.person}
            rows={nodes}
            rowKey={(_row, index) => index}
            columns={[
              {
                header: t.person,
                cell: ({ enrollmentId: id, person }) =>
                  id ? (
                    <Checkbox
                      small
                      label={person?.name ?? t.unnamed}
                      checked={ticked.includes(id)}
                      onChange={(on) =>
                        setTicked(on ? [...ticked, id] : ticked.filter((other) => other !== id))
                      }
                    />
                  ) : (
                    t.unnamed
                  ),
              },
              { header: t.from, cell: ({ fromVersion }) => fromVersion },
              { header: t.added, cell: ({ addedTasks }) => list(addedTasks) },
              { header: t.removed, cell: ({ removedTasks }) => list(removedTasks) },
              { header: t.next, cell: ({ nextTask }) => nextTask ?? "–" },
            ]}
          />
          <Pagination pager={pager} pageInfo={pageInfo} />
          <Action
            variant="primary"
            words={{
              label: ticked.length ? t.some(ticked.length) : t.all(totalCount),
              help: t.warning,
              done: (data) => t.moved(data.moveEnrollments?.count ?? 0),
            }}
            operation={AdminMoveDocument}
            variables={() => ({ workflowId, enrollmentIds: ticked.length ? ticked : null })}
            onDone={() => {
              setTicked([]);
              setRound(round + 1);
            }}
          />
        </>
      )}
    </Loaded>
  );
}
