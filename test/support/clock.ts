/** A time zone in which it is now this hour, so that a test of texts passes at any time of day. */
export function zoneAtHour(hour: number) {
  const behind = ((new Date().getUTCHours() - hour + 36) % 24) - 12;
  return `Etc/GMT${behind < 0 ? "" : "+"}${behind}`;
}
