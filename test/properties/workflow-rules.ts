// The five workflow rules, checked from outside: nothing here reads the SQL that keeps them.
const isOpen = (task) => !["locked", "complete"].includes(task.status);

export const snapshotQuery = `
  select jsonb_agg(jsonb_build_object(
    'id', e.id, 'status', e.status,
    'groups', (select jsonb_agg(g order by g.position) from app_public.task_groups g where g.enrollment_id = e.id),
    'tasks', (
      select jsonb_agg(to_jsonb(t) - 'texts' || jsonb_build_object('history', (
        select coalesce(jsonb_agg(array[v.from_status, v.to_status, v.kind] order by v.created_at), '[]')
        from app_public.events v where v.task_id = t.id and v.to_status is not null)) order by t.position)
      from app_public.tasks t where t.enrollment_id = e.id)))
  from app_public.enrollments e where e.person_id = any (select test.id(unnest($1::text[])))`;

function groupStatus(tasks) {
  const open = tasks.filter(isOpen).map((task) => task.status);
  if (tasks.every((task) => task.status === "complete")) return "complete";
  if (!open.length) return "locked";
  if (open.includes("more_information_needed")) return "more_information_needed";
  const begun = open.includes("in_progress") || tasks.some((task) => task.status === "complete");
  return begun ? "in_progress" : "start";
}

/** The history is an unbroken chain that ends in the task's status, and a locked task resumes where it was unless it is waived. */
function checkHistory(task) {
  let status = "locked";
  let resume = "start";
  for (const [from, to, event] of task.history) {
    expect(from).toBe(status);
    if (from === "locked") expect(to).toBe(event === "task_waived" ? "complete" : resume);
    if (from === "complete") expect(to).toBe("more_information_needed");
    if (to === "locked") resume = from;
    status = to;
  }
  expect(task.status).toBe(status);
  expect(task.waived).toBe(task.history.at(-1)?.[2] === "task_waived");
}

export function checkRules({ status, groups, tasks }) {
  const first = tasks.find((task) => task.status !== "complete");
  expect(tasks.filter(isOpen)).toEqual(status === "active" ? [first] : []);
  if (status === "completed") expect(first).toBeUndefined();
  checkGroupsAndHistory({ groups, tasks });
}

export function checkGroupsAndHistory({ groups, tasks }) {
  for (const group of groups) {
    expect(group.status).toBe(groupStatus(tasks.filter((task) => task.task_group_id === group.id)));
  }
  tasks.forEach(checkHistory);
}
