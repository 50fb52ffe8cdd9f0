import { listen, request, upload } from "../../api/index.ts";
import type { Evaluation } from "../../forms/definition.ts";
import { Draft } from "../../forms/draft.ts";
import { SaveAnswersDocument } from "./FormTask.generated.ts";

/** By response, and in memory only. Coming back to a form finds what has not reached the API yet. */
const drafts = new Map<string, Draft>();

export function openDraft(taskId: string, response: Evaluation & { id: string }): Draft {
  const draft =
    drafts.get(response.id) ??
    new Draft(
      {
        save: async (answers) =>
          (await request(SaveAnswersDocument, { taskId, answers })).saveFormResponse!.response!,
        upload: (file, onProgress, signal) => upload(file, { onProgress, signal }),
      },
      response,
    );
  drafts.set(response.id, draft);
  return draft;
}

function saveAll() {
  for (const draft of drafts.values()) void draft.save();
}

listen("replaced", () => drafts.clear());
// Or the warning about unsaved answers would stop the quick exit.
listen("left", () => drafts.clear());
addEventListener("online", saveAll);
// A phone may never wake a tab again once it is out of sight.
document.addEventListener("visibilitychange", saveAll);
addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some(({ isDirty }) => isDirty)) event.preventDefault();
});
