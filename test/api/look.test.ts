import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { drawLogo } from "../../cli/demo/look.ts";
import { createRenderer } from "../../tasks/pdf/renderer.ts";
import { makeRenderPdf } from "../../tasks/render_pdf.ts";
import { createMailer } from "../../tasks/sending/mailer.ts";
import { documentOf, entry } from "../documents/support.ts";
import { startMailServer } from "../support/mail.ts";
import { pagesOf } from "../support/pdf.ts";

const look = { colour: "#5b2a86", logo: drawLogo(), logo_type: "image/png", language: "es" };
const link = `https://homes.example.org/accept-invitation#token=${"a".repeat(96)}`;
const mail = {
  id: "one",
  to: { name: "Hal", address: "hal@example.org" },
  fromName: "Peña <b> & Co",
  subject: "Hello",
  body: `Hello <img src="https://example.net/x">\n\nhttps://example.net/y\n\n${link}\n\nPeña <b> & Co\n`,
  look,
};
const mailFrom = "no-reply@example.org";

test("a mail carries its logo, and nothing in it but our link is markup", async () => {
  const mailDir = mkdtempSync(join(tmpdir(), "look-"));
  await createMailer({ mailFrom, mailDir })(mail);
  const raw = readFileSync(join(mailDir, "one.eml"), "utf8");
  rmSync(mailDir, { recursive: true });
  const { text, html, attachments } = await simpleParser(raw, { keepCidLinks: true });
  expect(text.trim()).toBe(mail.body.trim());
  expect(raw.match(/https:\/\/homes.*/g)).toEqual([link]);
  expect(html.match(/(src|href)="[^"]*"/g)).toEqual([
    `src="cid:${attachments[0].cid}"`,
    `href="${link}"`,
  ]);
  expect(html).toContain("background:#5b2a86");
  expect(html).not.toContain("<b>");
  expect(attachments[0].content.equals(look.logo)).toBe(true);
});

test("a mail whose content the server turns down goes again as plain text", async () => {
  const smtp = await startMailServer();
  const answers = ["552 5.7.0 No attachments"];
  smtp.verdicts.get = () => answers.shift();
  try {
    await createMailer({ mailFrom, mailDir: "unused", smtpUrl: smtp.url })(mail);
  } finally {
    await smtp.stop();
  }
  expect(answers).toEqual([]);
  expect(smtp.received.map(({ headers }) => headers.get("content-type").value)).toEqual([
    "text/plain",
  ]);
});

test("a PDF has the logo, and is made without one that cannot be drawn", async () => {
  const renderer = createRenderer();
  const warnings = [];
  async function render(logo) {
    let pdf;
    const query = async (text, values) => {
      pdf = values[1];
      const document = documentOf([entry("An answer")]);
      return { rows: [text.includes("pdf_look") ? { colour: look.colour, logo } : { document }] };
    };
    const logger = { warn: (line) => warnings.push(line) };
    await makeRenderPdf("response", renderer)({ id: "one" }, { query, logger });
    expect((await pagesOf(pdf))[0]).toContain("An answer");
    return pdf.includes("/Subtype /Image");
  }
  // It claims transparency, so it is unpacked, and its data is not a stream.
  const damaged = Buffer.from(look.logo).fill(6, 25, 26).fill(255, 41, 60);
  try {
    expect([await render(look.logo), await render(damaged)]).toEqual([true, false]);
  } finally {
    await renderer.stop();
  }
  expect(warnings).toHaveLength(1);
});
