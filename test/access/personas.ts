/** Who is tried, and their handle in test/sql/support/. */
export const personas = {
  guest: "gia",
  otherGuest: "gus",
  host: "hana",
  coordinator: "cora",
  otherCoordinator: "carl",
  admin: "ada",
  foreignAdmin: "sam",
  anonymous: "nobody",
};

export const staff = ["coordinator", "otherCoordinator", "admin"];
export const participants = ["guest", "otherGuest", "host"];
/** For a function that acts only on the caller's own provider. */
export const anyAdmin = ["admin", "foreignAdmin"];
export const anyStaff = [...staff, "foreignAdmin"];
export const signedIn = [...participants, ...anyStaff];
export const anyone = [...signedIn, "anonymous"];

// A relation's expectation is CLOSED, or a SQL condition on its rows `r` for `participant`, `staff`,
// `admin` (else as staff) and `anonymous` (else nothing). ME is the reader's id. Whatever the
// condition says, a row with a provider_id must be of the reader's provider.
export const CLOSED = "closed";
export const staffOnly = { staff: "true" };
export const ownOnly = { participant: "r.person_id = ME", staff: "r.person_id = ME" };
export const ownOrStaff = { participant: "r.person_id = ME", staff: "true" };

// A function's expectation is [who may, the arguments of a call that works for them], or INVOKER
// if it runs with the caller's rights, so that row security alone decides what it returns.
export const INVOKER = "invoker";

// A route's expectation is a list of [who may, the path as a SQL expression, options for fetch].
