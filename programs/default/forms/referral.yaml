# yaml-language-server: $schema=../../../schemas/form.schema.json
# Filled in without an account, for someone else or for oneself. An answer is carried into the question of
# guest-application.yaml that has the same ref. The Spanish is model-written.
code: referral
title: { en: Ask us to get in touch, es: Pide que nos pongamos en contacto }
submitMessage:
  en: Our staff will read it and get in touch in the way that you described.
  es: Nuestro equipo lo leerá y se pondrá en contacto de la forma que indicaste.
sections:
  - ref: person
    title: { en: Who needs a place, es: Quién necesita un lugar }
    fields:
      - ref: for_whom
        type: choice
        title: { en: Who is this for?, es: ¿Para quién es? }
        required: true
        choices:
          - { value: me, label: { en: For me, es: Para mí } }
          - { value: other, label: { en: For someone else, es: Para otra persona } }

      - ref: full_name
        type: short_text
        title:
          en: Name of the person who needs a place
          es: Nombre de la persona que necesita un lugar
        required: true
        identifying: true
        maxLength: 200
        prefill: { person: name }

      - ref: preferred_name
        type: short_text
        title: { en: Name to use when we talk, es: Nombre que debemos usar al hablar }
        identifying: true
        maxLength: 60
        bind: { person: preferredName }

      - ref: birth_date
        type: date
        title: { en: Date of birth, es: Fecha de nacimiento }
        identifying: true
        min: "1900-01-01"
        max: today
        bind: { person: birthDate }

      - ref: housing_urgency
        type: choice
        title: { en: How soon is a place needed?, es: ¿Para cuándo hace falta un lugar? }
        required: true
        bind: { person: urgency }
        choices:
          - { value: now, label: { en: Right away, es: De inmediato } }
          - { value: within_month, label: { en: Within a month, es: En menos de un mes } }
          - { value: later, label: { en: In more than a month, es: En más de un mes } }

      - ref: help_tonight
        type: statement
        title:
          en: For tonight, please also call a number on this page.
          es: Para esta noche, llama también a un número de esta página.
        description:
          en: We may not read this until the next working day.
          es: Puede que no leamos esto hasta el siguiente día laborable.
        visibleIf: { field: housing_urgency, op: eq, value: now }

  - ref: contact
    title: { en: Getting in touch, es: Cómo ponernos en contacto }
    description:
      en: A member of staff reads this first. No automatic message goes to anyone named here.
      es: Alguien del equipo lee esto primero. No se envía ningún mensaje automático a quienes se nombren aquí.
    fields:
      - ref: phone
        type: phone
        title:
          en: Phone number of the person who needs a place
          es: Teléfono de la persona que necesita un lugar
        identifying: true
        bind: { person: phone }

      - ref: how_to_reach
        type: long_text
        title:
          en: What is a safe way to get in touch?
          es: ¿Cuál es una forma segura de ponernos en contacto?
        description:
          en: For example, good times to call, whether we may leave a message, or a school, shelter or friend to go through.
          es: Por ejemplo, a qué horas llamar, si podemos dejar un mensaje, o una escuela, un albergue o una amistad que sirva de enlace.
        required: true
        identifying: true
        maxLength: 1000

      - ref: sensitive_notes
        type: long_text
        title:
          en: Is there anything private that we should know?
          es: ¿Hay algo privado que debamos saber?
        description:
          en: Only the programme's admins and the coordinator of the case can read this answer.
          es: Solo la administración del programa y quien coordine el caso pueden leer esta respuesta.
        restricted: true
        maxLength: 2000

  - ref: referrer
    title: { en: About you, es: Sobre ti }
    visibleIf: { field: for_whom, op: eq, value: other }
    fields:
      - ref: referrer_name
        type: short_text
        title:
          en: Your name, and where you work if this is part of your job
          es: Tu nombre, y dónde trabajas si esto es parte de tu trabajo
        required: true
        identifying: true
        maxLength: 200

      - ref: referrer_contact
        type: short_text
        title: { en: Your phone number or email address, es: Tu teléfono o tu correo }
        required: true
        identifying: true
        maxLength: 200

      - ref: person_agrees
        type: yes_no
        title:
          en: Has the person agreed that you contact us?
          es: ¿La persona está de acuerdo en que nos contactes?
        required: true
alerts:
  - ref: needs_a_place
    if: { field: housing_urgency, op: eq, value: now }
    title: { en: Needs a place right away, es: Necesita un lugar de inmediato }
