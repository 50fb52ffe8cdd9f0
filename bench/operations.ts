// What is sent, and what a right reply holds.
import type { Call } from "./load.ts";
import { inTurn, type Caller } from "./people.ts";

type Operation = (callers: Caller[]) => () => Call;

const RESPONSE = `response { id status revision answers visibleFields problems { path code message } form { code version } }`;
let serial = 0;

const each =
  (call: (caller: Caller) => Omit<Call, "token">): Operation =>
  (callers) => {
    const next = inTurn(callers);
    return () => {
      const caller = next();
      return { token: caller.token, ...call(caller) };
    };
  };

const saveCall = ({ taskId }: Caller, ref: string, answer: string | null): Omit<Call, "token"> => ({
  query: `mutation ($taskId: UUID!, $answers: JSON!) { saveFormResponse(input: { taskId: $taskId, answers: $answers }) { ${RESPONSE} } }`,
  variables: { taskId, answers: { [ref]: answer } },
  check: ({ saveFormResponse: { response } }) =>
    (response.answers[ref] ?? null) === answer &&
    response.problems.length > 0 &&
    response.visibleFields.includes(ref),
});

/** Rewrites a text, as autosave does while someone types. */
export const save = (ref: string): Operation =>
  each((caller) => saveCall(caller, ref, `Answer ${++serial}`));

/** Answers a question and clears it by turns, so that every save changes the draft's progress. */
export const saveNew =
  (ref: string): Operation =>
  (callers) => {
    const answered = new Set<Caller>();
    return each((caller) => {
      const answer = answered.delete(caller) ? null : (answered.add(caller), `Answer ${++serial}`);
      return saveCall(caller, ref, answer);
    })(callers);
  };

/** Nobody twice: a second submit would only return the first. */
export const submit: Operation = (callers) => () => {
  const caller = callers.pop();
  if (!caller) throw new Error("Everyone has submitted. Use a new data folder.");
  return {
    token: caller.token,
    query: `mutation ($taskId: UUID!) { submitFormResponse(input: { taskId: $taskId }) { ${RESPONSE} } }`,
    variables: { taskId: caller.taskId },
    check: (data) => data.submitFormResponse.response.status === "SUBMITTED",
  };
};

export const dashboard = each(({ taskId }) => ({
  query: `{ currentEnrollment { id status taskGroups { id title status tasks { id title description status waitingOn linkText linkUrl } } } }`,
  check: ({ currentEnrollment: { taskGroups } }) =>
    taskGroups.length === 3 && JSON.stringify(taskGroups).includes(taskId),
}));

const CASES = `totalCount nodes { id name role stageTitle status waitingOn lastActivityAt coordinator { name } latestNote { text } }`;

export const caseload = each(() => ({
  query: `{ cases(first: 25) { ${CASES} } }`,
  check: ({ cases }) => cases.nodes.length === 25 && cases.totalCount >= 990,
}));

const searches = inTurn(["helene", "noor haddad", "jordna", "rivera", "quinn priec"]);

export const search = each(() => ({
  query: `query ($search: String!) { searchCases(search: $search, first: 25) { ${CASES} } }`,
  variables: { search: searches() },
  check: ({ searchCases }) => searchCases.totalCount < 200 && searchCases.nodes.length > 0,
}));

export const candidates = each(() => ({
  query: `{ candidates(first: 25) { nodes { homeId answers reasons isFavorite } } }`,
  check: (data) => data.candidates.nodes.length === 25,
}));

const baselineUser = (): string => String(++serial % 3000);

export function baselineSave(): Call {
  const answer = `Answer ${serial}`;
  return {
    token: baselineUser(),
    query: `mutation ($value: JSON!) { save(input: { key: "goals", value: $value }) { result { rowId answers } } }`,
    variables: { value: answer },
    check: (data) => data.save.result.answers.goals === answer,
  };
}

export const baselineDashboard = (): Call => ({
  token: baselineUser(),
  query: `{ allGroups { nodes { rowId title status tasksByGroupId { nodes { rowId title description status linkText linkUrl } } } } }`,
  check: ({ allGroups: { nodes } }) =>
    nodes.length === 3 && nodes[2].tasksByGroupId.nodes.length === 3,
});
