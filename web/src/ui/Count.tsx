import { Hidden } from "./Button.tsx";
import { classes } from "./classes.ts";

interface CountProps {
  value?: number | null;
  /** What is counted, for a screen reader, such as "unread". */
  meaning: string;
  urgent?: boolean;
}

/** A number after a link's words. It draws nothing for none. */
export function Count({ value, meaning, urgent }: CountProps) {
  if (!value) return null;
  return (
    <>
      {" "}
      <span className={classes("app-count", urgent && "app-count--urgent")}>
        {value > 99 ? "99+" : value}
        <Hidden>{meaning}</Hidden>
      </span>
    </>
  );
}
