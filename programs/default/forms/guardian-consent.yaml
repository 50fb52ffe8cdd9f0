# yaml-language-server: $schema=../../../schemas/form.schema.json
# A guardian fills this in by a link. It must say nothing of any host. "Six months" is the task's validMonths.
# The law on minors varies from place to place, and this wording is not legal advice. The Spanish is model-written.
code: guardian-consent
title:
  { en: Consent of a parent or guardian, es: "Consentimiento de la madre, el padre o el tutor(a)" }
description:
  en: A young person has asked to stay with one of our volunteer hosts, and has named you as their parent or guardian. We check every host, and stay in touch during a stay. We do not give out a host's name or address.
  es: Una persona joven pidió quedarse en uno de nuestros hogares voluntarios y te nombró como su madre, padre o tutor(a). Verificamos cada hogar y mantenemos el contacto durante la estadía. No damos el nombre ni la dirección de ningún hogar.
sections:
  - ref: consent
    title: { en: Your answer, es: Tu respuesta }
    fields:
      - ref: relationship
        type: choice
        title: { en: "What are you to them?", es: "¿Qué relación tienes con esta persona?" }
        required: true
        choices:
          - { value: parent, label: { en: Parent, es: Madre o padre } }
          - { value: legal_guardian, label: { en: Legal guardian, es: Tutor(a) legal } }

      - ref: consents
        type: yes_no
        title:
          en: Do you agree that they may stay with a host of this program?
          es: ¿Aceptas que se quede en un hogar de este programa?
        description:
          en: Your consent lasts six months. You can take it back at any time by contacting us.
          es: Tu consentimiento dura seis meses. Puedes retirarlo en cualquier momento comunicándote con nosotros.
        required: true

      - ref: signature
        type: signature
        title:
          en: I am this young person's parent or legal guardian, and I give my consent.
          es: Soy la madre, el padre o el tutor(a) legal de esta persona joven y doy mi consentimiento.
        required: true
        visibleIf: { field: consents, op: eq, value: true }
