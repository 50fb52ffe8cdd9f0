import { useId, useState } from "react";
import { useMutation, type Operation } from "../../api/index.ts";
import { Button, Form, TextField } from "../../ui/index.ts";
import { useSecondFactorTexts } from "./texts.ts";

interface CodeFormProps<Data, Result> {
  operation: Operation<Data, { code: string }>;
  button: string;
  hint?: string;
  /** The part of the reply that is empty when the code was wrong. */
  pick(data: Data): Result | null | undefined;
  onDone(result: Result): unknown;
}

export function CodeForm<Data, Result>(props: CodeFormProps<Data, Result>) {
  const t = useSecondFactorTexts();
  const id = useId();
  const { run, pending, error } = useMutation(props.operation, { refetch: false });
  const [code, setCode] = useState("");
  const [isWrong, setWrong] = useState(false);

  async function submit() {
    setWrong(false);
    const data = await run({ code });
    if (!data) return;
    const result = props.pick(data);
    if (result) props.onDone(result);
    else setWrong(true);
  }

  return (
    <Form onSubmit={submit} error={error} problems={isWrong ? [{ id, message: t.wrongCode }] : []}>
      <TextField
        id={id}
        label={t.code}
        hint={props.hint ?? t.codeHint}
        error={isWrong && t.wrongCode}
        autoComplete="one-time-code"
        spellCheck={false}
        width={20}
        value={code}
        onChange={setCode}
      />
      <Button type="submit" pending={pending}>
        {props.button}
      </Button>
    </Form>
  );
}
