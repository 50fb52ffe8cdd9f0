// Where node-postgres reads the TLS settings of a URL otherwise than psql does.
import { errorCode, errorMessage } from "../../formats/errors.ts";

/** The URL as node-postgres must be given it. The certificate stays checked, as it is by default there. */
export function withDriverTls(text: string): string {
  const url = new URL(text);
  const query = url.searchParams;
  const usesSystemRoots = query.get("sslrootcert") === "system";
  // These mean verify-full to the driver, which would say so in a long warning.
  const isAlias = /^(prefer|require|verify-ca)$/.test(query.get("sslmode") ?? "");
  if (!usesSystemRoots && (!isAlias || query.has("uselibpqcompat"))) return text;
  if (usesSystemRoots) query.delete("sslrootcert");
  query.set("sslmode", "verify-full");
  // psql would take "+" as it stands.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}

/** What to change in the URL, if the error is one of TLS. */
export function tlsAdvice(error: unknown): string {
  const code = errorCode(error) ?? "";
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") {
    return " Use the host name that the certificate is for.";
  }
  if (/CERT|^UNABLE_TO_VERIFY/.test(code)) {
    return (
      " Unlike psql, Hosthome checks the server's certificate under sslmode=require. Add sslrootcert=FILE with" +
      " your host's CA certificate, or set sslmode=no-verify to encrypt without checking."
    );
  }
  return /does not support SSL/.test(errorMessage(error))
    ? " Turn TLS on in the server, or set sslmode=disable if the network is safe."
    : "";
}
