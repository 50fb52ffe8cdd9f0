import { anyone, CLOSED, INVOKER, signedIn, staff } from "../personas.ts";

const open = "test.file('hana', 'open.pdf')";
const restricted = "test.file('hana', 'restricted.pdf')";
const unfinished = "test.file('gia', 'unfinished')";

/** Who reads the attached files, given the column that holds a file's id. */
const attached = (id) => ({
  staff: `${id} = ${open} or (${id} = ${restricted} and ME = test.id('cora'))`,
  admin: `${id} in (${open}, ${restricted})`,
});

export const relations = {
  "app_public.files": {
    participant: "r.owner_id = ME and r.name <> 'unfinished'",
    staff: `${attached("r.id").staff} or r.name in ('evidence.pdf', 'letter.pdf')`,
    admin: `${attached("r.id").admin} or r.name = 'portrait.png' or r.name in ('evidence.pdf', 'letter.pdf')`,
  },
  "app_hidden.response_files": {
    participant: "r.file_id in (select id from app_public.files where owner_id = ME)",
    ...attached("r.file_id"),
  },
  "app_hidden.file_openings": { participant: "r.reader_id = ME", staff: "r.reader_id = ME" },
  "app_hidden.file_chunks": {
    staff: `(ME, r.file_id) in ((test.id('cora'), ${restricted}), (test.id('carl'), ${open}))`,
  },
  "app_private.file_types": CLOSED,
  "app_private.document_texts": CLOSED,
};

export const routes = {
  "/files": [
    [signedIn, "'/files'", { method: "POST", body: "%PDF-1.7" }],
    [["host", ...staff], `'/files/' || ${open}`],
    [["host", "coordinator", "admin"], `'/files/' || ${restricted}`],
    [["otherGuest"], "'/files/' || test.file('gus', 'draft.pdf')"],
    [[], `'/files/' || ${unfinished}`],
    [staff, "'/files/photos/' || test.photo('hank')"],
    [anyone, "'/files/logos/' || test.logo()"],
  ],
};

export const functions = {
  "app_public.files_url": INVOKER,
  "app_public.form_responses_files": INVOKER,
  "app_public.form_responses_pdf": INVOKER,
  "app_public.begin_upload": [signedIn, "'scan.pdf'"],
  "app_public.append_upload": [["guest"], `${unfinished}, 'more'`],
  "app_public.finish_upload": [["guest"], unfinished],
  "app_public.delete_file": [["guest"], "test.file('gia', 'loose.pdf')"],
  "app_public.open_file": [["host", ...staff], open],
  "app_hidden.note_opening": [signedIn, open],
};
