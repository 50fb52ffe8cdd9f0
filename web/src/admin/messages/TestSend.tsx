import { useEffect, useState } from "react";
import { emit, useMutation, useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, ErrorSummary, Failure, Inset } from "../../ui/index.ts";
import {
  AdminSendTestDocument,
  AdminTestDeliveryDocument,
  type AdminSendTestMutationVariables,
} from "./messages.generated.ts";

const useTexts = defineTexts({
  en: {
    send: "Send me a test",
    waiting: "The test is waiting to be sent.",
    sent: (address: string) =>
      `The test was sent to ${address}. If it does not arrive, look in your spam folder.`,
    folder:
      "No email was sent, because no mail server is set. The test was only written to a folder on the server, as all email is until whoever runs it sets one.",
    refused: "The test was not sent.",
    retrying: "The test has not gone out yet, and will be tried again.",
  },
  es: {
    send: "Enviarme una prueba",
    waiting: "La prueba está por enviarse.",
    sent: (address: string) =>
      `La prueba se envió a ${address}. Si no llega, mira en tu carpeta de correo no deseado.`,
    folder:
      "No se envió ningún correo, porque no hay un servidor de correo configurado. La prueba solo se guardó en una carpeta del servidor, como todos los correos hasta que quien lo administra configure uno.",
    refused: "La prueba no se envió.",
    retrying: "La prueba aún no ha salido y se volverá a intentar.",
  },
});

/** Mails a wording, or else the invitation, to the admin, and follows it until it has gone or failed. */
export function TestSend({ wording = {} }: { wording?: AdminSendTestMutationVariables["input"] }) {
  const t = useTexts();
  const send = useMutation(AdminSendTestDocument);
  const [id, setId] = useState<string>();
  const query = useQuery(AdminTestDeliveryDocument, { id: id! }, { skip: !id });
  const { data, loading, error, refetch } = query;
  const delivery = data?.delivery?.id === id ? data?.delivery : undefined;
  const delay = delivery?.status === "PENDING" && (delivery.lastError ? 10_000 : 1000);
  useEffect(() => {
    if (!delay || loading || error) return;
    const timer = setTimeout(refetch, delay);
    return () => clearTimeout(timer);
  }, [delay, loading, error, refetch]);

  // The checklist counts a test that has gone.
  const isSent = delivery?.status === "SENT";
  useEffect(() => void (isSent && emit("changed")), [isSent]);

  function outcome() {
    if (!delivery || delivery.status === "PENDING")
      return delivery?.lastError ? t.retrying : t.waiting;
    if (delivery.status !== "SENT") return t.refused;
    return delivery.writtenToFolder ? t.folder : t.sent(delivery.person?.email ?? "");
  }
  return (
    <>
      <ErrorSummary error={send.error} />
      <Button
        variant="secondary"
        pending={send.pending}
        onClick={async () =>
          setId((await send.run({ input: wording }))?.sendTestMessage?.delivery?.id)
        }
      >
        {t.send}
      </Button>
      <div role="status">
        {id && (
          <Inset>
            <p>{outcome()}</p>
            {delivery?.lastError && <p className="app-text">{delivery.lastError}</p>}
          </Inset>
        )}
      </div>
      <Failure query={query} />
    </>
  );
}
