import { loadProgram } from "../../cli/program.ts";
import { useApi } from "../support/api.ts";

const api = useApi();

test("saving and checking drafts needs no lock that a participant's work holds", async () => {
  const admin = await api.createProvider(loadProgram());
  const { programParts } = await admin.run("{ programParts { kind key revision definition } }");
  const participant = await api.database.owner.connect();
  try {
    await participant.query(`begin;
      select from app_public.providers for share;
      select from app_public.forms for key share;
      select from app_public.workflows for key share;
      select app_private.lock_matching(id) from app_public.providers`);
    for (const name of ["guest-application", "host", "matching"]) {
      const { kind, key, revision, definition } = programParts.find(({ key }) => key === name);
      await admin.run(
        "mutation ($input: SaveDraftInput!) { saveDraft(input: $input) { clientMutationId } }",
        { input: { kind, key, revision, definition: { ...definition, $schema: "changed" } } },
      );
      const { checkDraft } = await admin.run(
        "mutation ($input: CheckDraftInput!) { checkDraft(input: $input) { faults { path } } }",
        { input: { kind, key } },
      );
      expect(checkDraft.faults).toEqual([]);
    }
  } finally {
    await participant.query("rollback");
    participant.release();
  }
});
