# yaml-language-server: $schema=../../../schemas/workflow.schema.json
role: guest
groups:
  - ref: onboarding
    title: { en: Getting started, es: Primeros pasos }
    description:
      en: You tell us who you are and what you need.
      es: Nos cuentas quién eres y qué necesitas.
    tasks:
      - ref: apply
        kind: form
        form: guest-application
        title: { en: Application, es: Solicitud }
        description:
          en: Tell us about yourself and what you need in a home. You can stop and come back at any time.
          es: Cuéntanos sobre ti y lo que necesitas en un hogar. Puedes hacer una pausa y volver cuando quieras.
        linkText: { en: Open application, es: Abrir solicitud }
        review:
          - { title: { en: Application review, es: Revisión de la solicitud } }

      # The law on minors varies from place to place. This default is not legal advice.
      # Nobody is shown these two steps until their age is known. Without one, they cannot be matched anyway.
      - ref: guardian
        kind: form
        form: guardian
        if:
          all:
            - { field: $age, op: answered }
            - { field: $age, op: lt, value: 18 }
        title: { en: Your parent or guardian, es: "Tu madre, padre o tutor(a)" }
        description:
          en: Tell us whom we may ask for permission, or that it is not safe to ask.
          es: Dinos a quién podemos pedir permiso, o que no es seguro preguntar.
        linkText: { en: Open form, es: Abrir formulario }

  - ref: preparation
    anyOrder: true
    title: { en: Getting ready, es: Preparación }
    description:
      en: We get to know you, and you learn how the program works.
      es: Te conocemos y aprendes cómo funciona el programa.
    tasks:
      - ref: consent
        kind: form
        form: guardian-consent
        respondent: outsider
        if:
          all:
            - { field: $age, op: answered }
            - { field: $age, op: lt, value: 18 }
            - { field: guardian.may_ask, op: eq, value: by_email }
        ask:
          from: guardian
          name: guardian_name
          email: guardian_email
          send: on_confirmation
          expires: 21 days
          remind: 7 days
        guardianConsent: { under: 18, field: consents }
        validMonths: 6
        renewBefore: 30 days
        title: { en: Your guardian's consent, es: Consentimiento de tu tutor(a) }
        description:
          en: We write to them only when you say so. You can do your other steps while you wait.
          es: Solo le escribimos cuando tú lo digas. Puedes hacer tus otros pasos mientras esperas.
        linkText: { en: View request, es: Ver petición }

      - ref: interview
        kind: meeting
        title:
          en: Coordinator interview
          es: Entrevista con tu coordinador(a)
        description:
          en: Talk about what you are hoping for and ask us anything. You are welcome to bring someone you trust.
          es: Hablemos de lo que esperas y de las dudas que tengas. Puedes venir con alguien de tu confianza.
        linkText: { en: View interview, es: Ver entrevista }

      - ref: training
        kind: training
        title: { en: Training, es: Capacitación }
        description:
          en: Learn how a stay works, what your rights are and how to get help when you need it.
          es: Conoce cómo funciona una estadía, cuáles son tus derechos y cómo pedir ayuda cuando la necesites.
        linkText: { en: View training, es: Ver capacitación }
        lessons:
          - ref: how_it_works
            title: { en: How a stay works, es: Cómo funciona una estadía }
            body:
              en: You choose your host, and you meet before anyone decides. Then you, your host and your coordinator agree in writing on how long you will stay and how you will share the home. You can say no at any point.
              es: Tú eliges a tu anfitrión(a), y se conocen antes de tomar una decisión. Después, tú, tu anfitrión(a) y tu coordinador(a) acuerdan por escrito cuánto tiempo te quedarás y cómo compartirán el hogar. Puedes decir que no en cualquier momento.
          - ref: your_rights
            title: { en: Your rights, es: Tus derechos }
            body:
              en: You have the right to privacy, to your own belongings and to respect for who you are. You decide what to tell your host about your past. Nobody may ask you for work, favours or affection in return for the room.
              es: Tienes derecho a tu privacidad, a tus pertenencias y a que te respeten tal como eres. Tú decides qué contar sobre tu pasado. Nadie puede pedirte trabajo, favores ni afecto a cambio de la habitación.
          - ref: sharing_a_home
            title: { en: Sharing a home, es: Compartir un hogar }
            body:
              en: Talk early about food, visitors, chores and quiet hours. Small disagreements are normal. Say what you need while the problem is still small, and ask your coordinator to join the conversation if that helps.
              es: Hablen desde el principio sobre la comida, las visitas, los quehaceres y las horas de silencio. Es normal tener pequeños desacuerdos. Di lo que necesitas antes de que el problema crezca y, si te ayuda, pide a tu coordinador(a) que participe.
          - ref: getting_help
            title: { en: Getting help, es: Cómo pedir ayuda }
            body:
              en: Tell your coordinator whenever something feels wrong, even if you are not sure. If you are in danger, go somewhere safe and call emergency services first.
              es: Avisa a tu coordinador(a) siempre que sientas que algo no está bien, aunque tengas dudas. Si estás en peligro, ve a un lugar seguro y llama primero a los servicios de emergencia.

  - ref: matching
    title: { en: Host matching, es: Elección de hogar }
    description:
      en: You choose a home, and meet the people who live there.
      es: Eliges un hogar y conoces a quienes viven allí.
    tasks:
      - ref: match
        kind: match
        title: { en: Choose a host, es: Elige un hogar }
        description:
          en: Read about the hosts who suit what you told us, and choose one to meet. You can change your mind.
          es: Conoce los hogares que se ajustan a lo que nos contaste y elige uno para conocerlo. Puedes cambiar de opinión.
        linkText: { en: See hosts, es: Ver hogares }

      - ref: meet
        kind: meeting
        joint: true
        title: { en: Meet your host, es: Conoce a tu anfitrión(a) }
        description:
          en: Meet the host, with your coordinator there. Meeting does not commit you to anything.
          es: Conoce a tu anfitrión(a) junto con tu coordinador(a). Reunirte no te compromete a nada.
        linkText: { en: View meeting, es: Ver reunión }

  - ref: finalization
    title: { en: Match finalization, es: Confirmación del hogar }
    description:
      en: You and your host agree on how you will live together.
      es: Tú y tu hogar anfitrión acuerdan cómo van a convivir.
    tasks:
      - ref: agreement
        kind: agreement
        title: { en: Sign the agreement, es: Firma el acuerdo }
        description:
          en: Tell us whether you want to go on. If you both do, you, the host and your coordinator sign one agreement.
          es: Dinos si quieres continuar. Si ambas partes quieren, tú, tu anfitrión(a) y tu coordinador(a) firman un acuerdo.
        linkText: { en: View agreement, es: Ver acuerdo }

actions:
  - ref: remind
    on: inactivity
    after: 3 days
    do:
      - { action: notify, to: participant, text: reminder, via: [app, mail, sms] }

  - ref: check_in
    on: inactivity
    after: 7 days
    do:
      - { action: notify, to: coordinator, text: staff_inactivity }

  - ref: remind_staff
    on: inactivity
    waitingOn: staff
    after: 3 days
    if: { field: $taskKind, op: eq, value: form }
    do:
      - { action: notify, to: coordinator, text: staff_reminder }
