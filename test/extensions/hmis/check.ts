// Checks an HMIS ZIP against the column list, and shares no code with the extension.
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import yauzl from "yauzl";

const spec = JSON.parse(readFileSync("test/extensions/hmis/columns.json", "utf8"));

export async function unzip(bytes: Buffer) {
  const archive = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, string> = {};
  for await (const entry of archive.eachEntry()) {
    files[entry.fileName] = await text(await archive.openReadStreamPromise(entry));
  }
  return files;
}

export const tablesOf = (files): any =>
  Object.fromEntries(
    Object.keys(files).map((name) => [name.slice(0, -4), parse(files[name], { columns: true })]),
  );

const SHAPES = { I: /^\d+$/, D: /^\d{4}-\d\d-\d\d$/, T: /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/ };
const HASHED = { FirstName: 64, MiddleName: 64, LastName: 64, SSN: 68 };
const RACES =
  "AmIndAKNative Asian BlackAfAmerican HispanicLatinao MidEastNAfrican NativeHIPacific White";
const KEYS = {
  ExportID: "Export",
  UserID: "User",
  OrganizationID: "Organization",
  ProjectID: "Project",
  PersonalID: "Client",
  EnrollmentID: "Enrollment",
};

/** Columns that are empty unless the test holds. With `true`, they are then required. */
const dependents = (type): [string, string, (row) => boolean, boolean?][] => [
  ["Project", "ResidentialAffiliation", () => type === "6", true],
  ["Project", "HousingType", () => ["0", "2"].includes(type), true],
  ["Funder", "OtherFunder", (r) => r.Funder === "46", true],
  ["ProjectCoC", "Geocode GeographyType Address1 City State ZIP", () => true, true],
  ["Inventory", "Availability ESBedType", () => type === "0", true],
  [
    "CEParticipation",
    "PreventionAssessment CrisisAssessment HousingAssessment DirectServices",
    (r) => r.AccessPoint === "1",
    true,
  ],
  ["Client", "RaceNone", (r) => RACES.split(" ").every((race) => r[race] === "0"), true],
  ["Client", "DOB", (r) => ["1", "2"].includes(r.DOBDataQuality), true],
  ["Client", "SSN", (r) => ["1", "2"].includes(r.SSNDataQuality), true],
  ["Enrollment", "RentalSubsidyType", (r) => r.LivingSituation === "435"],
  ["Enrollment", "LOSUnderThreshold", (r) => type !== "0" && r.LivingSituation >= 200, true],
  ["Enrollment", "PreviousStreetESSH", (r) => r.LOSUnderThreshold === "1", true],
  [
    "Enrollment",
    "DateToStreetESSH TimesHomelessPastThreeYears MonthsHomelessPastThreeYears",
    (r) => type === "0" || /^1\d\d$/.test(r.LivingSituation) || r.PreviousStreetESSH === "1",
  ],
  ["Exit", "DestinationSubsidyType", (r) => r.Destination === "435", true],
  ["Exit", "OtherDestination", (r) => r.Destination === "17"],
];

export function faultsOf(files) {
  const faults = [];
  const need = (holds, fault) => holds || faults.push(fault);
  const distinct = (rows, key) => new Set(rows.map(key)).size === rows.length;
  const names = Object.keys(spec.files);
  need(`${Object.keys(files).sort()}` === `${names.map((n) => `${n}.csv`).sort()}`, "files");
  const t = tablesOf(files);
  const [{ HashStatus, ExportStartDate, ExportEndDate }] = t.Export;

  for (const file of names) {
    const columns = spec.files[file].split(" ").map((each) => each.split(":"));
    const [header, ...rows] = parse(files[`${file}.csv`], {
      cast: (value, { quoting }) => ({ value, quoting }),
    }) as any[];
    need(`${header.map((h) => h.value)}` === `${columns.map(([name]) => name)}`, `${file} header`);
    need(
      distinct(rows, (row) => row[0].value),
      `${file} repeats an id`,
    );
    for (const row of rows) {
      columns.forEach(([name, type, list], i) => {
        const { value, quoting } = row[i];
        const at = `${file}.${name}`;
        if (value === "") return need(!type.endsWith("!"), `${at} is empty`);
        if (type[0] !== "S") need(SHAPES[type[0]].test(value), `${at} type`);
        else if (HashStatus === "4" && file === "Client" && HASHED[name]) {
          need(value.length === HASHED[name] && /[\da-f]{64}$/.test(value), `${at} hash`);
        } else need(quoting && [...value].length <= (parseInt(type.slice(1)) || 32), `${at} text`);
        need(!/[<>[\]{}]/.test(value), `${at} brackets`);
        need(!list || spec.lists[list].split(" ").includes(value), `${at} code`);
        need(!spec.barred[at]?.split(" ").includes(value), `${at} barred`);
        need(!KEYS[name] || t[KEYS[name]].some((r) => r[name] === value), `${at} key`);
      });
    }
  }
  const type = t.Project[0].ProjectType;
  for (const [file, columns, applies, isRequired] of dependents(type)) {
    for (const row of t[file]) {
      for (const name of columns.split(" ")) {
        need(applies(row) ? !isRequired || row[name] : !row[name], `${file}.${name} dependent`);
      }
    }
  }

  for (const file of "Export Project ProjectCoC HMISParticipation CEParticipation".split(" ")) {
    need(t[file].length === 1, `${file} has not one row`);
  }
  need(t.Inventory.length === +["0", "2"].includes(type), "inventory");
  need(t.Organization[0].VictimServiceProvider === "0", "victim service provider");
  need(t.Enrollment.length > 0, "no enrollment");
  need(
    distinct(t.Enrollment, (r) => r.PersonalID + r.EntryDate),
    "duplicate entries",
  );
  need(
    distinct(t.Exit, (r) => r.EnrollmentID),
    "two exits",
  );
  for (const { PersonalID } of t.Client) {
    need(
      t.Enrollment.some((r) => r.PersonalID === PersonalID),
      "client without enrollment",
    );
  }
  for (const row of t.Enrollment) {
    const household = t.Enrollment.filter((r) => r.HouseholdID === row.HouseholdID);
    const exit = t.Exit.find((r) => r.EnrollmentID === row.EnrollmentID);
    need(household.filter((r) => r.RelationshipToHoH === "1").length === 1, "heads");
    need(row.RelationshipToHoH !== "99", "relationship");
    need(row.EnrollmentCoC === t.ProjectCoC[0].CoCCode, "CoC");
    need(row.EntryDate <= ExportEndDate, "entry after the period");
    need(!exit || exit.PersonalID === row.PersonalID, "exit of another");
    need(!exit || [row.EntryDate, ExportStartDate].every((d) => exit.ExitDate >= d), "early exit");
  }
  return [...new Set(faults)];
}

/** The codes that a column may hold. */
export const codesOf = (file, column) => {
  const [, , list] = spec.files[file]
    .split(" ")
    .find((c) => c.startsWith(`${column}:`))
    .split(":");
  const barred = spec.barred[`${file}.${column}`]?.split(" ") ?? [];
  return spec.lists[list].split(" ").filter((code) => !barred.includes(code));
};
