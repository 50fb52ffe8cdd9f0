import "./bar.scss";

/** A bar beside its figure in a table, which is all that a screen reader needs. `part` is the darker share of it. */
export function Bar({
  fraction,
  part = fraction,
  children,
}: {
  fraction: number;
  part?: number;
  children: string | number;
}) {
  return (
    <div className="staff-bar">
      <span>{children}</span>
      <div aria-hidden>
        {fraction > 0 && (
          <div className="staff-bar__whole" style={{ width: `${fraction * 100}%` }} />
        )}
        <div className="staff-bar__part" style={{ width: `${part * 100}%` }} />
      </div>
    </div>
  );
}
