import type { Actor } from "./actor.ts";
import { reach, type Scene, type Step } from "./steps.ts";

type Stage = "chosen" | "accepted" | "confirmed" | "staying" | "ended";

export const inDays = (days: number): string =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** The guest meets the host, both go ahead, and the agreement is drawn up and signed. */
export async function agree(
  scene: Scene,
  host: Actor,
  terms: { match_id: string; starts_on: string; planned_end_on: string },
  signers = [scene.person, host, scene.coordinator],
): Promise<void> {
  const { match_id } = terms;
  await reach("agreement")(scene);
  for (const side of [scene.person, host]) await side.call("confirm_match", { match_id });
  const { revision } = await scene.coordinator.call("edit_agreement", terms);
  for (const signer of signers) {
    await signer.call("sign_agreement", { match_id, name: signer.name, revision });
  }
}

/** Takes a guest through onboarding, and then their match with a host as far as the stage. */
export function matchWith(hostName: string, stage: Stage): Step {
  return async (scene) => {
    const { person: guest, coordinator } = scene;
    const host = scene.others.get(hostName)!;
    await reach("match")(scene);
    const proposal = { guest_id: guest.id, host_id: host.id };
    const match_id: string = (await coordinator.call("propose_match", proposal)).id;
    await guest.call("accept_match", { match_id });
    if (stage === "chosen") return;

    await host.call("accept_match", { match_id });
    if (stage === "accepted") return;

    const starts_on = inDays({ confirmed: 7, staying: -10, ended: -100 }[stage]);
    const terms = { match_id, starts_on, planned_end_on: inDays(90) };
    await agree(scene, host, terms, stage === "confirmed" ? [] : undefined);
    if (stage === "confirmed") return;

    await coordinator.call("start_stay", { match_id, started_on: starts_on });
    if (stage === "staying") return;

    const exit = { reason: "found_housing", destination: "own_housing", ended_on: inDays(-20) };
    await coordinator.call("end_stay", { match_id, ...exit });
  };
}
