const day = (date: Date): string => date.toLocaleDateString("sv");

/** The year that ends today. */
export function lastYear(): { since: string; until: string } {
  const now = new Date();
  return {
    since: day(new Date(now.getFullYear() - 1, now.getMonth(), now.getDate() + 1)),
    until: day(now),
  };
}
