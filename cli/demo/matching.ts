import { reach, type Step } from "./steps.ts";

type Stage = "chosen" | "accepted" | "confirmed" | "staying" | "ended";

const inDays = (days: number): string =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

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

    await reach("agreement")(scene);
    for (const side of [guest, host]) await side.call("confirm_match", { match_id });
    const starts_on = inDays({ confirmed: 7, staying: -10, ended: -100 }[stage]);
    const terms = { match_id, starts_on, planned_end_on: inDays(90) };
    const { revision } = await coordinator.call("edit_agreement", terms);
    if (stage === "confirmed") return;

    for (const signer of [guest, host, coordinator]) {
      await signer.call("sign_agreement", { match_id, name: signer.name, revision });
    }
    await coordinator.call("start_stay", { match_id, started_on: starts_on });
    if (stage === "staying") return;

    const exit = { reason: "found_housing", destination: "own_housing", ended_on: inDays(-20) };
    await coordinator.call("end_stay", { match_id, ...exit });
  };
}
