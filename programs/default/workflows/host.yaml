# yaml-language-server: $schema=../../../schemas/workflow.schema.json
role: host
groups:
  - ref: onboarding
    title: { en: Onboarding, es: Primeros pasos }
    description:
      en: You hear what hosting involves, and tell us about your home.
      es: Conoces lo que implica hospedar y nos cuentas sobre tu hogar.
    tasks:
      - ref: information_meeting
        kind: meeting
        title: { en: Information meeting, es: Reunión informativa }
        description:
          en: Hear what hosting involves and ask your questions, with no commitment.
          es: Conoce lo que implica recibir a un huésped y haz tus preguntas, sin compromiso.
        linkText: { en: View meeting, es: Ver reunión }

      - ref: apply
        kind: form
        form: host-application
        title: { en: Application, es: Solicitud }
        description:
          en: Tell us about your household, the room and your house rules.
          es: Cuéntanos sobre tu hogar, la habitación y las reglas de tu casa.
        linkText: { en: Open application, es: Abrir solicitud }
        review:
          - { title: { en: Application review, es: Revisión de la solicitud } }

  - ref: vetting
    anyOrder: true
    title: { en: Checks and training, es: Verificaciones y capacitación }
    description:
      en: We get to know you and your home, and prepare you for hosting. Most of these steps are ours to do.
      es: Te conocemos a ti y a tu hogar, y te preparamos para hospedar. Casi todos estos pasos nos tocan a nosotros.
    tasks:
      - ref: references
        kind: form
        form: reference
        respondent: outsider
        ask:
          from: host-application
          each: references
          name: reference_name
          email: reference_email
          phone: reference_phone
          needed: 2
          expires: 21 days
          remind: 5 days
        title: { en: References, es: Referencias }
        description:
          en: We ask the people you named a few questions, and need two to answer. You see who has answered, but not what they said.
          es: Hacemos unas preguntas a las personas que indicaste y necesitamos que respondan dos. Verás quién respondió, pero no lo que dijo.
        linkText: { en: View references, es: Ver referencias }

      - ref: background_check
        kind: check
        validMonths: 12
        renewBefore: 30 days
        each:
          from: host-application
          adults: { repeat: household_adults, name: adult_name, email: adult_email }
          children: { repeat: household_children, name: child_name, birthDate: child_birth_date }
          consent: household-consent
        title: { en: Background checks, es: Verificación de antecedentes }
        description:
          en: We run a background check on each adult in your home, once a year. We ask each of them for their own permission first.
          es: Verificamos los antecedentes de cada persona adulta de tu hogar, una vez al año. Antes le pedimos permiso a cada una.
        linkText: { en: View progress, es: Ver avance }

      - ref: interview
        kind: meeting
        title: { en: Interview, es: Entrevista }
        description:
          en: Talk with your coordinator about daily life in your home and the support you would like.
          es: Conversa con tu coordinador(a) sobre la vida diaria en tu hogar y el apoyo que te gustaría recibir.
        linkText: { en: View interview, es: Ver entrevista }

      - ref: interview_notes
        kind: form
        form: interview-notes
        respondent: staff
        title: { en: Interview notes, es: Notas de la entrevista }
        description:
          en: After the interview, we write down what we talked about.
          es: Después de la entrevista, anotamos lo que conversamos.
        linkText: { en: View progress, es: Ver avance }

      - ref: inspection
        kind: form
        form: home-inspection
        respondent: staff
        validMonths: 12
        renewBefore: 30 days
        title: { en: Home visit, es: Visita a la vivienda }
        description:
          en: We arrange a visit to see the room and your home, now and once a year.
          es: Acordamos una visita para ver la habitación y tu vivienda, ahora y una vez al año.
        linkText: { en: View progress, es: Ver avance }

      - ref: home_inspection
        kind: check
        evidence: inspection
        perAddress: true
        validMonths: 12
        renewBefore: 30 days
        title: { en: Home safety check, es: Verificación de seguridad de la vivienda }
        description:
          en: After the visit, we confirm that your home is safe for a guest.
          es: Después de la visita, confirmamos que tu vivienda es segura para un huésped.
        linkText: { en: View progress, es: Ver avance }

      - ref: training
        kind: training
        title: { en: Training, es: Capacitación }
        description:
          en: Learn about supporting a young person who may have been through hard times, setting boundaries and working through disagreements.
          es: Aprende a acompañar a una persona joven que quizá haya pasado por momentos difíciles, a poner límites y a resolver desacuerdos.
        linkText: { en: View training, es: Ver capacitación }
        lessons:
          - ref: your_role
            title: { en: Your role as a host, es: Tu papel al recibir a alguien }
            body:
              en: You offer a safe room and a steady welcome. You are not a parent, a counsellor or a case manager. Your guest makes their own decisions, and their coordinator helps with housing, work and school.
              es: Ofreces una habitación segura y un trato cálido y constante. No te toca hacer de madre, padre ni terapeuta, ni llevar su caso. Tu huésped toma sus propias decisiones, y su coordinador(a) le ayuda con la vivienda, el trabajo y los estudios.
          - ref: hard_times
            title: { en: After hard times, es: Después de momentos difíciles }
            body:
              en: Someone who has been without a home may need time to trust, sleep a lot or keep to themselves. Be predictable, offer choices and do not ask for their story. Use the name and pronouns they give you.
              es: Quien ha estado sin hogar puede necesitar tiempo para confiar, dormir mucho o estar a solas. Actúa de forma predecible, ofrece opciones y no le pidas que cuente su historia. Usa el nombre y los pronombres que te indique.
          - ref: boundaries
            title: { en: Boundaries and privacy, es: Límites y privacidad }
            body:
              en: Agree on house rules together, before the stay. Knock and wait before you enter their room, and keep what you learn private. Never ask for work or favours in return for the room. A romantic or sexual relationship is never allowed.
              es: Acuerden las reglas de la casa antes de la estadía. Toca y espera antes de entrar en su habitación, y no divulgues lo que sepas. Nunca pidas trabajo ni favores a cambio de la habitación. Nunca se permite una relación romántica o sexual.
          - ref: disagreements
            title: { en: Disagreements and emergencies, es: Desacuerdos y emergencias }
            body:
              en: Raise a problem early, at a calm moment, and listen first. Call your coordinator before you think of ending a stay. If anyone is in danger, call emergency services and then tell us.
              es: Plantea los problemas pronto, en un momento de calma, y escucha primero. Llama a tu coordinador(a) antes de pensar en terminar una estadía. Si alguien está en peligro, llama a los servicios de emergencia y después avísanos.

  - ref: decision
    title: { en: Our decision, es: Nuestra decisión }
    description:
      en: No home is offered to guests on one person's word.
      es: Ningún hogar se ofrece a los huéspedes por decisión de una sola persona.
    tasks:
      - ref: approval
        kind: approval
        title: { en: Final approval, es: Aprobación final }
        description:
          en: A second member of staff reads your whole file. There is nothing for you to do.
          es: Otra persona del equipo revisa todo tu expediente. No tienes que hacer nada.
        linkText: { en: View progress, es: Ver avance }

  - ref: matching
    title: { en: Guest matching, es: Conexión con un huésped }
    description:
      en: A guest chooses your home, and you meet.
      es: Un huésped elige tu hogar y se conocen.
    tasks:
      - ref: match
        kind: match
        title: { en: Be chosen by a guest, es: Espera a que te elijan }
        description:
          en: Guests who suit your home can read your introduction. When one chooses you, we ask whether you would like to meet.
          es: Los huéspedes afines a tu hogar pueden leer tu presentación. Cuando alguien te elija, te preguntaremos si quieres conocerle.
        linkText: { en: View matching, es: Ver solicitudes }

      - ref: meet
        kind: meeting
        joint: true
        title: { en: Meet your guest, es: Conoce a tu huésped }
        description:
          en: Meet the guest, with a coordinator there. The guest picks the time; tell us if it does not suit you.
          es: Conoce a tu huésped junto con un coordinador(a). Tu huésped elige la hora; avísanos si no te conviene.
        linkText: { en: View meeting, es: Ver reunión }

  - ref: finalization
    title: { en: Finalization, es: Confirmación }
    description:
      en: You and your guest agree on how you will live together.
      es: Tú y tu huésped acuerdan cómo van a convivir.
    tasks:
      - ref: agreement
        kind: agreement
        title: { en: Sign the agreement, es: Firma el acuerdo }
        description:
          en: Tell us whether you want to go on. If you both do, you, the guest and a coordinator sign one agreement.
          es: Dinos si quieres continuar. Si ambas partes quieren, tú, tu huésped y un coordinador(a) firman un acuerdo.
        linkText: { en: View agreement, es: Ver acuerdo }

actions:
  - ref: remind
    on: inactivity
    after: 7 days
    do:
      - { action: notify, to: participant, text: reminder, via: [app, mail, sms] }

  - ref: check_in
    on: inactivity
    after: 14 days
    do:
      - { action: notify, to: coordinator, text: staff_inactivity }

  - ref: remind_staff
    on: inactivity
    waitingOn: staff
    after: 7 days
    if: { field: $taskKind, op: eq, value: form }
    do:
      - { action: notify, to: coordinator, text: staff_reminder }
