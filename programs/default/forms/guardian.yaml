# yaml-language-server: $schema=../../../schemas/form.schema.json
# A guest under 18 names a guardian here, or says that nobody may be asked, which alerts the admins.
# The law on minors varies from place to place, and this default is not legal advice. The Spanish is model-written.
code: guardian
title: { en: Your parent or guardian, es: "Tu madre, padre o tutor(a)" }
description:
  en: Before someone under 18 moves in, we ask a parent or legal guardian to agree. If that is not safe for you, tell us. We will look for another way.
  es: Antes de que se mude alguien menor de 18 años, pedimos el permiso de su madre, padre o tutor(a) legal. Si eso no es seguro para ti, dínoslo. Buscaremos otra manera.
sections:
  - ref: guardian
    title: { en: Whom we may ask, es: A quién podemos preguntar }
    fields:
      - ref: may_ask
        type: choice
        title:
          en: May we ask a parent or guardian?
          es: ¿Podemos preguntarle a tu madre, padre o tutor(a)?
        description:
          en: They would learn your name and that you applied to us. We never tell them who your host is or where you stay. This form sends them nothing; you do that in a later step.
          es: Sabrían tu nombre y que pediste entrar en nuestro programa. Nunca les decimos quién te recibe ni dónde te quedas. Este formulario no les envía nada; eso lo haces tú en un paso posterior.
        required: true
        choices:
          - { value: by_email, label: { en: "Yes, by email", es: "Sí, por correo" } }
          - value: no_email
            label: { en: "Yes, but they have no email", es: "Sí, pero no tienen correo" }
          - value: not_safe
            label: { en: "No, it is not safe to ask", es: "No, no es seguro preguntarles" }
          - value: nobody
            label: { en: There is nobody to ask, es: No hay a quién preguntar }

      - ref: guardian_name
        type: short_text
        title: { en: Their full name, es: Su nombre completo }
        required: true
        identifying: true
        maxLength: 200
        visibleIf: { field: may_ask, op: in, value: [by_email, no_email] }

      - ref: guardian_email
        type: email
        title: { en: Their email address, es: Su correo electrónico }
        description:
          en: It must be their own. Yours or a host's does not count.
          es: Debe ser el suyo. No sirve el tuyo ni el de un anfitrión.
        required: true
        identifying: true
        visibleIf: { field: may_ask, op: eq, value: by_email }

      - ref: next
        type: statement
        title:
          en: We will send nothing, and will talk with you first.
          es: No enviaremos nada y hablaremos primero contigo.
        description:
          en: You can carry on with your other steps. Someone who runs the program decides what comes next. If the law requires us to tell anyone, we will tell you.
          es: Puedes seguir con tus otros pasos. Alguien de la dirección del programa decide qué sigue. Si la ley nos obliga a avisar a alguien, te lo diremos.
        visibleIf: { field: may_ask, op: in, value: [no_email, not_safe, nobody] }
