import { useState } from "react";
import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Actions, Heading, PersonLink, StaffPage, Warning } from "../../staff/shared/StaffPage.tsx";
import { useFilters } from "../../staff/shared/values.ts";
import { Checkbox, Loaded, Table, TextField } from "../../ui/index.ts";
import {
  AdminDownloadDocument,
  AdminDownloadsDocument,
  AdminRunExtensionActionDocument,
  type DownloadChoiceFragment as Choice,
} from "./downloads.generated.ts";
import { lastYear } from "./period.ts";
import { useTexts } from "./texts.ts";

interface OffersProps {
  name: string;
  actions: Choice[];
  person?: { personId?: string | null; name?: string | null };
}

function Offers({ name, actions, person }: OffersProps) {
  const t = useTexts();
  return (
    <Actions spaced={!person}>
      {actions.map(({ ref, label, help }) => (
        <Action
          key={ref}
          variant={person ? "link" : "secondary"}
          subject={person?.name ?? undefined}
          words={{ label, help: help ?? undefined, done: t.done }}
          operation={AdminRunExtensionActionDocument}
          variables={() => ({ name, action: ref, personId: person?.personId })}
        />
      ))}
    </Actions>
  );
}

function Period({ name, since, until }: { name: string; since: string; until: string }) {
  const t = useTexts();
  const [chosen, setChosen] = useState<string[]>([]);
  const query = useQuery(AdminDownloadDocument, { name, since, until });
  const parameters = new URLSearchParams({ since, until });
  for (const option of chosen) parameters.append("option", option);
  return (
    <Loaded query={query} pick={(data) => data.extensionDownload}>
      {({ settingsForm, obstacle, summary, options, actions, notes }) => (
        <>
          {!!settingsForm && (
            <p>
              <Link href={`/admin/downloads/${name}/settings`}>{t.settings}</Link>
            </p>
          )}
          {actions.length > 0 && <Offers {...{ name, actions }} />}
          {obstacle ? (
            <Warning>{obstacle}</Warning>
          ) : (
            <>
              <p>
                {summary} {t.logged}
              </p>
              {options.map(({ ref, label, help }) => (
                <div key={ref} className="govuk-form-group">
                  <Checkbox
                    small
                    label={label}
                    hint={help ?? undefined}
                    checked={chosen.includes(ref)}
                    onChange={(isOn) =>
                      setChosen(isOn ? [...chosen, ref] : chosen.filter((each) => each !== ref))
                    }
                  />
                </div>
              ))}
              <a className="govuk-button" href={`/exports/extension/${name}.zip?${parameters}`}>
                {t.download}
              </a>
            </>
          )}
          {notes.length > 0 && (
            <>
              <Heading>{t.notes}</Heading>
              <Table
                caption={t.notes}
                rows={notes}
                rowKey={({ personId }, index) => personId ?? index}
                columns={[
                  {
                    header: t.person,
                    cell: (note) => (
                      <PersonLink
                        person={note.personId ? { id: note.personId, name: note.name! } : null}
                      />
                    ),
                  },
                  { header: t.note, cell: ({ text }) => text },
                  {
                    header: t.actions,
                    hideHeader: true,
                    cell: (note) => <Offers name={name} actions={note.actions} person={note} />,
                  },
                ]}
              />
            </>
          )}
        </>
      )}
    </Loaded>
  );
}

/** Any extension's download. All its words and rules come from the extension. */
export default function Download() {
  const t = useTexts();
  const name = useParams().name!;
  const { values, bind } = useFilters(lastYear());
  const query = useQuery(AdminDownloadsDocument, {});
  const isPeriod = !!values.since && values.since <= values.until;
  return (
    <Loaded
      page
      query={query}
      pick={(data) => data.extensionDownloads?.find((each) => each.name === name)}
    >
      {({ title, about }) => (
        <StaffPage title={title} back="/admin" wide>
          <p>{about}</p>
          <div className="staff-filters">
            <TextField label={t.since} type="date" {...bind("since")} />
            <TextField label={t.until} type="date" {...bind("until")} />
          </div>
          {isPeriod ? <Period name={name} {...values} /> : <Warning>{t.period}</Warning>}
        </StaffPage>
      )}
    </Loaded>
  );
}
