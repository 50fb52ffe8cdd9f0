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

test("a publication that waits for a trial keeps no participant waiting", async () => {
  await api.createProvider(loadProgram());
  const { owner } = api.database;
  const [trial, publication] = [await owner.connect(), await owner.connect()];
  await trial.query("begin; select app_private.lock_definitions(id) from app_public.providers");
  const waiting = publication.query(
    "select app_private.lock_provider(id) from app_public.providers",
  );
  try {
    const blockers = "select unnest(pg_blocking_pids($1))";
    while ((await owner.query(blockers, [publication.processID])).rowCount === 0);
    await expect(
      owner.query("select from app_public.providers for share nowait"),
    ).resolves.toBeDefined();
  } finally {
    await trial.query("rollback");
    await waiting;
    trial.release();
    publication.release();
  }
});
