# yaml-language-server: $schema=../../../schemas/workflow.schema.json
role: host
groups:
  - ref: onboarding
    title: { en: Onboarding, es: Primeros pasos }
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

      - ref: background_check
        kind: check
        title:
          en: Background checks and references
          es: Antecedentes y referencias
        description:
          en: With their permission, we run a background check on each adult in your home. We also speak with your references.
          es: Verificamos los antecedentes de cada persona adulta de tu hogar, con su permiso. También hablamos con tus referencias.
        linkText: { en: View progress, es: Ver avance }

      - ref: interview
        kind: meeting
        title: { en: Interview, es: Entrevista }
        description:
          en: Talk with your coordinator about daily life in your home and the support you would like.
          es: Conversa con tu coordinador(a) sobre la vida diaria en tu hogar y el apoyo que te gustaría recibir.
        linkText: { en: View interview, es: Ver entrevista }

      - ref: home_inspection
        kind: check
        title: { en: Home inspection, es: Inspección de la vivienda }
        description:
          en: We arrange a visit to see the room and check that your home is safe for a guest.
          es: Acordamos una visita para ver la habitación y comprobar que tu vivienda es segura para un huésped.
        linkText: { en: View progress, es: Ver avance }

      - ref: training
        kind: training
        title: { en: Training, es: Capacitación }
        description:
          en: Learn about supporting a young person who may have been through hard times, setting boundaries and working through disagreements.
          es: Aprende a acompañar a una persona joven que quizá haya pasado por momentos difíciles, a poner límites y a resolver desacuerdos.
        linkText: { en: View training, es: Ver capacitación }
