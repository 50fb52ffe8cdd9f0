import { useCast } from "../support/cast.ts";

const guests = Array.from({ length: 12 }, (_, n) => `guest${n}`);
const { value, connect, begin, outcome, race } = useCast(`
  select test.cast();
  select test.add_person('guest' || n, 'guest', 'cora'), test.skip_to('guest' || n, 'interview')
  from generate_series(0, ${guests.length - 1}) n;
  select test.offer('Last', 2), test.offer('Class', 3, 3), test.offer('Doomed', 4, 5),
    test.offer('Left', 5, 2), test.offer('Right', 6, 2)`);

const book = (handle, place) => [
  handle,
  `select app_public.book_slot(test.task('${handle}', 'interview'), test.slot('${place}'))`,
];
const bookedOn = (place) =>
  value(
    "select count(*)::int from app_public.bookings where slot_id = test.slot($1) and status = 'booked'",
    [place],
  );

/** Sends all the calls at once, each in a transaction of its own. */
async function together(calls) {
  const clients = [];
  for (const [handle] of calls) clients.push(await begin(await connect(), handle));
  return Promise.all(
    clients.map((client, n) =>
      outcome(client.query(calls[n][1])).finally(() => client.query("commit")),
    ),
  );
}

test("of two who book the last place, the second is told that it is gone", async () => {
  expect(await race(book("guest0", "Last"), book("guest1", "Last"))).toEqual(["OK", "CONFLICT"]);
  expect(await bookedOn("Last")).toBe(1);
});

test("twelve who book three places at once get exactly three", async () => {
  const outcomes = await together(guests.map((guest) => book(guest, "Class")));
  expect(outcomes.sort()).toEqual([...Array(9).fill("CONFLICT"), "OK", "OK", "OK"]);
  expect(await bookedOn("Class")).toBe(3);
});

test("two who swap slots at once both succeed", async () => {
  for (const [a, b] of Array(3)
    .fill([
      ["Left", "Right"],
      ["Right", "Left"],
    ])
    .flat()) {
    expect(await together([book("guest2", a), book("guest3", b)])).toEqual(["OK", "OK"]);
  }
});

test("a booking made while its slot is being cancelled is cancelled too", async () => {
  const cancel = ["cora", "select app_public.cancel_slot(test.slot('Doomed'))"];
  expect(await race(book("guest4", "Doomed"), cancel)).toEqual(["OK", "OK"]);
  expect(await bookedOn("Doomed")).toBe(0);
  expect(await value("select test.mail('guest4@example.org')")).toContain("meeting_cancelled");
});
