import { useState, type ReactNode } from "react";
import { ApiError, useMutation, type Operation } from "../api/index.ts";
import { Button, ConfirmDialog, Hidden, Radios, TextArea, TextField } from "../ui/index.ts";
import {
  AddMemberDocument,
  AskMemberDocument,
  RemoveMemberDocument,
  ReportAddressDocument,
  type MemberFragment,
} from "./household.generated.ts";
import { useHouseholdTexts } from "./texts.ts";

type Values = Record<string, string | undefined>;
type Bind = (name: string) => { value: string; onChange(value: string): void };

interface ChangeProps<Variables> {
  label: string;
  /** Whom it is about. Without one, the button stands by itself. */
  subject?: string;
  initial?: Values;
  operation: Operation<unknown, Variables>;
  /** Gives words in place of variables when the request cannot even be put. */
  variables(values: Values): NoInfer<Variables> | string;
  onDone(): void;
  children?(bind: Bind): ReactNode;
}

function ChangeDialog<Variables>({ close, ...props }: ChangeProps<Variables> & { close(): void }) {
  const [values, setValues] = useState(props.initial ?? {});
  const [gap, setGap] = useState<ApiError>();
  const mutation = useMutation(props.operation);

  async function confirm() {
    const variables = props.variables(values);
    if (typeof variables === "string") return setGap(new ApiError("INVALID_INPUT", variables));
    setGap(undefined);
    if (!(await mutation.run(variables))) return;
    close();
    props.onDone();
  }
  return (
    <ConfirmDialog
      title={props.subject ? `${props.label}: ${props.subject}` : props.label}
      confirm={props.label}
      pending={mutation.pending}
      error={gap ?? mutation.error}
      onConfirm={confirm}
      onCancel={close}
    >
      {props.children?.((name) => ({
        value: values[name] ?? "",
        onChange: (value) => setValues((last) => ({ ...last, [name]: value })),
      }))}
    </ConfirmDialog>
  );
}

function Change<Variables>(props: ChangeProps<Variables>) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant={props.subject ? "link" : "secondary"} onClick={() => setOpen(true)}>
        {props.label}
        {props.subject && <Hidden>{props.subject}</Hidden>}
      </Button>
      {isOpen && <ChangeDialog {...props} close={() => setOpen(false)} />}
    </>
  );
}

type HostProps = { hostId: string; onDone(): void };
type MemberProps = { member: MemberFragment; onDone(): void };

export function AddMember({ hostId, onDone }: HostProps) {
  const t = useHouseholdTexts();
  return (
    <Change
      label={t.add}
      operation={AddMemberDocument}
      onDone={onDone}
      variables={({ name = "", age, birthDate, email }) => {
        if (age === "adult") return { input: { personId: hostId, name, email } };
        return age && birthDate ? { input: { personId: hostId, name, birthDate } } : t.fillIn;
      }}
    >
      {(bind) => (
        <>
          <TextField label={t.name} autoComplete="off" {...bind("name")} />
          <Radios
            label={t.isChild}
            inline
            options={[
              { value: "child", label: t.yes },
              { value: "adult", label: t.no },
            ]}
            {...bind("age")}
          />
          {bind("age").value === "child" && (
            <TextField label={t.birthDate} type="date" width={10} {...bind("birthDate")} />
          )}
          {bind("age").value === "adult" && <EmailField optional bind={bind} />}
        </>
      )}
    </Change>
  );
}

function EmailField({ bind, optional }: { bind: Bind; optional?: boolean }) {
  const t = useHouseholdTexts();
  return (
    <TextField
      label={t.email}
      hint={t.emailHint}
      type="email"
      autoComplete="off"
      optional={optional}
      {...bind("email")}
    />
  );
}

export function AskMember({ member: { id, name, email }, onDone }: MemberProps) {
  const t = useHouseholdTexts();
  return (
    <Change
      label={t.ask}
      subject={name}
      initial={{ email: email ?? "" }}
      operation={AskMemberDocument}
      onDone={onDone}
      variables={({ email = "" }) => ({ id, email })}
    >
      {(bind) => <EmailField bind={bind} />}
    </Change>
  );
}

export function RemoveMember({ member, isStaff, onDone }: MemberProps & { isStaff: boolean }) {
  const t = useHouseholdTexts();
  return (
    <Change
      label={isStaff ? t.confirm : t.remove}
      subject={member.name}
      operation={RemoveMemberDocument}
      onDone={onDone}
      variables={({ reason }) => ({ id: member.id, reason })}
    >
      {(bind) => (
        <>
          <p>{isStaff ? t.confirmHelp : t.removeHelp}</p>
          {isStaff && <TextArea label={t.reason} rows={3} {...bind("reason")} />}
        </>
      )}
    </Change>
  );
}

export function KeepMember({ member: { name, birthDate }, ...host }: MemberProps & HostProps) {
  const t = useHouseholdTexts();
  return (
    <Change
      label={t.stays}
      subject={name}
      operation={AddMemberDocument}
      onDone={host.onDone}
      variables={() => ({ input: { personId: host.hostId, name, birthDate } })}
    />
  );
}

export function ReportAddress({ hostId, onDone }: HostProps) {
  const t = useHouseholdTexts();
  return (
    <Change
      label={t.move}
      operation={ReportAddressDocument}
      onDone={onDone}
      variables={(address) => ({ id: hostId, address })}
    >
      {(bind) => (
        <>
          <p>{t.moveHelp}</p>
          {Object.entries(t.parts).map(([part, label]) => (
            <TextField key={part} label={label} optional={part === "line2"} {...bind(part)} />
          ))}
        </>
      )}
    </Change>
  );
}
