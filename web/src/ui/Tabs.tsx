import { Link } from "wouter";

export interface Tab {
  href: string;
  label: string;
  current: boolean;
  count?: number;
}

/** Tabs are links, such as `?tab=notes`, so each has an address and Back works. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }) {
  return (
    <nav className="app-tabs" aria-label={label}>
      <ul>
        {tabs.map(({ href, label, current, count }) => (
          <li key={href}>
            <Link href={href} aria-current={current ? "page" : undefined}>
              {label}
              {count !== undefined && (
                <>
                  {" "}
                  <span className="app-count">{count}</span>
                </>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
