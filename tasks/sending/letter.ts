/** A row of `app_private.mail_look`. */
export interface MailLook {
  colour: string | null;
  logo: Buffer | null;
  logo_type: string | null;
  language: string;
}

interface Letter {
  html: string;
  attachments: { cid: string; content: Buffer; contentType: string; filename: string }[];
}

const BUILT_IN_COLOUR = "#17494d";
const LOGO_ID = "logo@hosthome";

const escape = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

/**
 * The HTML part of a mail, with its logo attached so that opening it fetches nothing. The body ends
 * with our link and the provider's name, a paragraph each. Nothing else becomes a link or markup.
 */
export function toLetter(body: string, fromName: string, look: MailLook): Letter {
  const colour = look.colour ?? BUILT_IN_COLOUR;
  const paragraphs = body.trimEnd().split("\n\n").map(escape);
  const link = paragraphs.at(-2);
  const drawn = paragraphs
    .with(-2, `<a href="${link}" style="color:${colour};word-break:break-all">${link}</a>`)
    .map((text) => `<p dir="auto">${text.replaceAll("\n", "<br>")}</p>`);
  const html = [
    `<!doctype html><html lang="${escape(look.language)}"><head><meta charset="utf-8">`,
    `<meta name="viewport" content="width=device-width"></head><body style="margin:0">`,
    `<div style="max-width:600px;margin:auto;font:17px/1.5 Arial,sans-serif;color:#0b0c0c;background:#fff">`,
    look.logo
      ? `<div style="padding:16px"><img src="cid:${LOGO_ID}" alt="" height="56" style="max-width:100%;object-fit:contain"></div>`
      : "",
    `<div dir="auto" style="padding:12px 16px;font-weight:bold;color:#fff;background:${colour}">${escape(fromName)}</div>`,
    `<div style="padding:0 16px">${drawn.join("\n")}</div></div></body></html>`,
  ].join("\n");
  const attachments = look.logo
    ? [
        {
          cid: LOGO_ID,
          content: look.logo,
          contentType: look.logo_type!,
          filename: look.logo_type === "image/png" ? "logo.png" : "logo.jpg",
        },
      ]
    : [];
  return { html, attachments };
}
