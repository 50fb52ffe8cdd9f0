import type { Step } from "./steps.ts";

/** A question, its answer, and a second question that still waits for one. */
export const writeToCoordinator: Step = async ({ person, coordinator }) => {
  await person.call("send_message", { text: "Do I need to bring anything to the interview?" });
  await coordinator.call("send_message", {
    person_id: person.id,
    text: "Only yourself. You are welcome to bring someone you trust.",
  });
  await person.call("send_message", { text: "Thanks. Can we do it after 4? I have school." });
};
