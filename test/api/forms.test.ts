import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { useApi } from "../support/api.ts";

const api = useApi();

const fields = [
  { ref: "name", type: "short_text", title: { en: "Name", es: "Nombre" }, required: true },
  { ref: "health", type: "long_text", title: "Health", restricted: true },
  { ref: "ssn", type: "ssn", title: "Number" },
  { ref: "sign", type: "signature", title: "Sign" },
];
const form = { ...smallForm, sections: [{ ref: "about", fields }] };

let admin;
beforeAll(async () => {
  admin = await api.createProvider({ forms: [form], workflows: [smallWorkflow] });
});

test("each reader of a submission gets just the answers that are theirs to read", async () => {
  const [own, other] = [await api.join(admin, "COORDINATOR"), await api.join(admin, "COORDINATOR")];
  const guest = await api.join(own, "GUEST");
  const taskId = (await guest.run("CurrentTask")).currentTask.id;
  const sign = { agreed: true, name: "Ann" };
  const answers = { name: "Ann", health: "Asthma", ssn: "123456789", sign };
  await guest.run("SaveFormResponse", { taskId, answers });

  const { response } = (await guest.run("SubmitFormResponse", { taskId })).submitFormResponse;
  expect(response).toMatchObject({ answers, visibleFields: ["name", "health", "ssn", "sign"] });
  const again = await guest.run("SubmitFormResponse", { taskId });
  expect(again.submitFormResponse.response).toEqual(response);
  expect((await guest.run("CurrentTask")).currentTask.response).toEqual(response);
  const read = async (staff) => (await staff.run("FormResponses")).formResponses.nodes[0].answers;
  expect(await read(own)).toEqual({ ...answers, ssn: "***-**-6789" });
  expect(await read(other)).toEqual({ name: "Ann", ssn: "***-**-6789", sign });

  const { signatures } = (
    await own.run(
      `query ($id: UUID!) { formResponse(id: $id) { signatures { id signer { id } } } }`,
      {
        id: response.id,
      },
    )
  ).formResponse;
  expect(signatures[0].signer.id).toBe(guest.id);
  expect(
    await own.run(`query ($id: UUID!) { verifySignature(signatureId: $id) }`, signatures[0]),
  ).toEqual({
    verifySignature: true,
  });
});

test("a form can be previewed, checked and localised without being saved", async () => {
  await admin.run(`mutation { updateProfile(input: { language: "es" }) { clientMutationId } }`);
  const data = await admin.run(
    `query ($form: JSON!) {
      previewForm(definition: $form, answers: { ssn: "1" }) { visibleFields problems { path code } }
      checkForm(definition: { code: "x", title: "X" }) { path }
      localizeForm(definition: $form)
    }`,
    { form },
  );
  expect(data.previewForm.problems).toEqual([
    { path: "name", code: "REQUIRED" },
    { path: "ssn", code: "INVALID_SSN" },
  ]);
  expect(data.checkForm).toEqual([{ path: "sections" }]);
  expect(data.localizeForm.sections[0].fields[0].title).toBe("Nombre");
});
