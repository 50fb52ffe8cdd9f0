import { anyAdmin, INVOKER, staff, staffOnly } from "../personas.ts";

export const relations = { "app_hidden.note_files": staffOnly };

const own = ["coordinator", "admin"];
const note = "test.row_of('app_public.notes', 'gia')";

export const functions = {
  "app_public.log_contact": [staff, "test.id('gia'), 'phone', true"],
  "app_public.edit_contact": [own, `${note}, 'video', false`],
  "app_public.move_note": [own, `${note}, test.id('ines')`],
  "app_public.add_note_follow_up": [staff, `${note}, current_date + 7`],
  "app_public.set_contact_days": [anyAdmin, "30"],
  "app_public.people_last_contact": INVOKER,
  "app_public.notes_files": INVOKER,
  "app_public.note_revisions_files": INVOKER,
};
