import { useState, type ReactNode } from "react";
import { useMutation, useQuery, type Operation } from "../../api/index.ts";
import {
  Button,
  ButtonGroup,
  ConfirmDialog,
  Hidden,
  Loaded,
  Phone,
  TextField,
} from "../../ui/index.ts";
import {
  ReplaceFormRequestDocument,
  ResendFormRequestDocument,
  SendFormRequestsDocument,
  StopFormRequestDocument,
  TaskRequestsDocument,
  type AskedOutsiderFragment,
  type TaskRequestsQuery,
} from "./requests.generated.ts";
import { useRequestTexts } from "./texts.ts";

export type Asked = NonNullable<TaskRequestsQuery["task"]>["requests"][number];

interface StepProps<Data, Variables> {
  label: string;
  who: string;
  primary?: boolean;
  operation: Operation<Data, Variables>;
  variables: NoInfer<Variables>;
  children?: ReactNode;
}

/** A button that asks first. */
export function Step<Data, Variables>({
  label,
  who,
  primary,
  operation,
  variables,
  children,
}: StepProps<Data, Variables>) {
  const [isOpen, setOpen] = useState(false);
  const mutation = useMutation(operation);
  return (
    <>
      <Button variant={primary ? undefined : "link"} onClick={() => setOpen(true)}>
        {label}
        <Hidden>{who}</Hidden>
      </Button>
      {isOpen && (
        <ConfirmDialog
          title={`${label}: ${who}`}
          confirm={label}
          pending={mutation.pending}
          error={mutation.error}
          onConfirm={async () => (await mutation.run(variables)) && setOpen(false)}
          onCancel={() => {
            mutation.reset();
            setOpen(false);
          }}
        >
          {children}
        </ConfirmDialog>
      )}
    </>
  );
}

function Replace({ request, who }: { request: AskedOutsiderFragment; who: string }) {
  const t = useRequestTexts();
  const isFixed = !request.isReplaceable && !!request.name;
  // Someone else starts empty, or a new name would be sent to the last person's address.
  const [name, setName] = useState(isFixed ? (request.name ?? "") : "");
  const [email, setEmail] = useState(isFixed ? (request.email ?? "") : "");
  const [phone, setPhone] = useState(isFixed ? (request.phone ?? "") : "");
  return (
    <Step
      label={isFixed ? t.correct : t.replace}
      who={who}
      operation={ReplaceFormRequestDocument}
      variables={{ id: request.id, name, email, phone }}
    >
      {request.status === "SENT" && <p>{t.oldLink}</p>}
      {!isFixed && (
        <TextField
          label={t.name}
          hint={request.name ? t.nameHint : undefined}
          autoComplete="off"
          value={name}
          onChange={setName}
        />
      )}
      <TextField
        label={t.email}
        hint={t.emailHint}
        type="email"
        autoComplete="off"
        optional
        value={email}
        onChange={setEmail}
      />
      <TextField
        label={t.phone}
        type="tel"
        autoComplete="off"
        optional
        value={phone}
        onChange={setPhone}
      />
    </Step>
  );
}

/** Who was asked for a task, where each stands, and what the reader can do about it. */
export function RequestList({
  taskId,
  extra,
}: {
  taskId: string;
  extra(request: Asked): ReactNode;
}) {
  const t = useRequestTexts();
  const query = useQuery(TaskRequestsDocument, { id: taskId });
  return (
    <Loaded query={query} pick={(data) => data.task}>
      {({ requests, person }) =>
        requests.map((request) => {
          const { id, email, phone, actions } = request;
          const who = request.name ?? t.nobody;
          const goesBy = person?.details?.preferredName ?? person?.name ?? "";
          return (
            <div key={id} className="app-card">
              <p className="app-text">
                <strong>{who}</strong> <span className="app-muted">{email}</span>
                {phone && <br />}
                {phone && <Phone number={phone} />}
                <br />
                {t.states[request.problem ?? request.status]}
                {!request.isCurrent && ` · ${t.earlier}`}
              </p>
              <ButtonGroup>
                {actions.includes("CONFIRM") && (
                  <Step
                    primary
                    label={email ? t.confirm : t.agree}
                    who={who}
                    operation={SendFormRequestsDocument}
                    variables={{ taskId, ids: [id] }}
                  >
                    <p>{email ? t.willWrite(email, goesBy) : t.willCall}</p>
                  </Step>
                )}
                {actions.includes("RESEND") && (
                  <Step
                    label={t.resend}
                    who={who}
                    operation={ResendFormRequestDocument}
                    variables={{ id }}
                  >
                    {email && <p>{t.willResend(email)}</p>}
                  </Step>
                )}
                {actions.includes("REPLACE") && <Replace request={request} who={who} />}
                {actions.includes("STOP") && (
                  <Step
                    label={t.stop}
                    who={who}
                    operation={StopFormRequestDocument}
                    variables={{ id }}
                  >
                    <p>{t.willStop}</p>
                  </Step>
                )}
                {extra(request)}
              </ButtonGroup>
            </div>
          );
        })
      }
    </Loaded>
  );
}
