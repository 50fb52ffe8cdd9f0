// Shorthand for writing made-up Typeform files.
import { convertForm } from "../../formats/forms/convert.ts";

export const question = (ref, type = "short_text", properties = {}, more = {}) => ({
  ref,
  type,
  title: `About ${ref}`,
  properties,
  ...more,
});
export const container = (ref, type, ...fields) => question(ref, type, { fields });
export const choices = (...refs) => refs.map((ref) => ({ ref, label: `The ${ref}` }));
const always = { op: "always", vars: [] };
export const when = (ref, op, value, type = "constant") => ({
  op,
  vars: [
    { type: "field", value: ref },
    { type, value },
  ],
});
export const jump = (to, condition: any = always) => ({
  action: "jump",
  condition,
  details: {
    to: to === "end" ? { type: "thankyou", value: "default_tys" } : { type: "field", value: to },
  },
});
export const logic = (ref, ...actions) => ({ type: "field", ref, actions });

export const convert = (source): any =>
  convertForm(Buffer.from(JSON.stringify(source)), "form.json");
export const fieldsOf = ({ definition }) =>
  Object.fromEntries(definition.sections.flatMap(({ fields }) => fields.map((f) => [f.ref, f])));
