import { useEffect, useSyncExternalStore, type ComponentProps, type ReactNode } from "react";
import { Link, useSearch } from "wouter";
import { classes, Notification, Page } from "../../ui/index.ts";
import "./staff.scss";

let notice: { text: ReactNode; serial: number; address: string } | undefined;
let serial = 0;
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Says at the top of the page that something was done. After navigating, it waits for the new page. */
export function announce(text: ReactNode): void {
  notice = { text, serial: ++serial, address: location.href };
  for (const listener of listeners) listener();
}

export function StaffPage({ children, ...page }: ComponentProps<typeof Page>) {
  const search = useSearch();
  const latest = useSyncExternalStore(subscribe, () => notice);
  useEffect(
    () => () => {
      if (notice?.address !== location.href) notice = undefined;
    },
    [search],
  );
  return (
    <div className="staff-page">
      <Page {...page}>
        {latest?.address === location.href && (
          <Notification key={latest.serial} success>
            <p>{latest.text}</p>
          </Notification>
        )}
        {children}
      </Page>
    </div>
  );
}

export function Heading({ children }: { children: ReactNode }) {
  return <h2 className="govuk-heading-m">{children}</h2>;
}

/** A row of buttons and links. */
export function Actions({ spaced, children }: { spaced?: boolean; children: ReactNode }) {
  return (
    <div className={classes("staff-actions", spaced && "staff-actions--spaced")}>{children}</div>
  );
}

export function Aside({ children }: { children: ReactNode }) {
  return <div className="app-muted staff-small app-text">{children}</div>;
}

/** What to know before going on. */
export function Warning({ children }: { children: ReactNode }) {
  return <p className="staff-warning">{children}</p>;
}

/** Someone who was erased, or whom a blind review hides, has no page. */
export function PersonLink({ person }: { person?: { id: string; name: string } | null }) {
  return person ? <Link href={`/people/${person.id}`}>{person.name}</Link> : "–";
}

export function FileLinks({ files }: { files: { url: string; name: string }[] }) {
  return files.map(({ url, name }) => (
    <div key={url} className="app-text">
      <a href={url}>{name}</a>
    </div>
  ));
}
