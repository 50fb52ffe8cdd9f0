import ical, { ICalAttendeeStatus, ICalCalendarMethod, ICalEventStatus } from "ical-generator";

/** As app_private.calendar_entry makes it. */
export interface CalendarEntry {
  uid: string;
  sequence: number;
  cancelled: boolean;
  start: string;
  end: string;
  stamp: string;
  summary: string;
  place: string | null;
  link: string | null;
}

interface Invitation {
  method: string;
  filename: string;
  content: string;
}

interface Address {
  name: string;
  address: string;
}

/** An iCalendar parameter cannot hold a double quote, escaped or not. */
const party = ({ name, address }: Address) => ({ name: name.replaceAll('"', "'"), email: address });

/** Times are in UTC, which every calendar shows in its own zone. The only attendee is the recipient. */
export function toInvitation(entry: CalendarEntry, from: Address, to: Address): Invitation {
  const method = entry.cancelled ? ICalCalendarMethod.CANCEL : ICalCalendarMethod.REQUEST;
  const calendar = ical({ method, prodId: { company: "Hosthome", product: "Hosthome" } });
  calendar.createEvent({
    id: entry.uid,
    sequence: entry.sequence,
    status: entry.cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    start: new Date(entry.start),
    end: new Date(entry.end),
    stamp: new Date(entry.stamp),
    summary: entry.summary,
    location: entry.place ?? entry.link,
    description: entry.link,
    organizer: party(from),
    // Nobody reads replies to the sender's address.
    attendees: [{ ...party(to), rsvp: false, status: ICalAttendeeStatus.ACCEPTED }],
  });
  return { method, filename: "invitation.ics", content: `${calendar.toString()}\r\n` };
}
