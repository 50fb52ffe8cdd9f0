# yaml-language-server: $schema=../../../schemas/form.schema.json
# Match rules compare this form with host-application.yaml, which borrows its lists.
# The Spanish is model-written.
code: guest-application
title: { en: Guest application, es: Solicitud para huéspedes }
description:
  en: Tell us about yourself and the kind of home that would suit you.
  es: Cuéntanos sobre ti y sobre el tipo de hogar que buscas.
startMessage:
  en: We are glad you are here. You can take a break and come back at any time; staff see your answers only after you submit them. You do not have to explain your past. If you need somewhere to sleep tonight, contact your coordinator now. If you are in danger, call your local emergency number.
  es: Nos alegra que estés aquí. Puedes hacer una pausa y volver cuando quieras; el equipo solo verá tus respuestas después de que las envíes. No tienes que explicar tu pasado. Si necesitas dónde dormir esta noche, comunícate ahora con tu coordinador(a). Si estás en peligro, llama al número de emergencias de tu localidad.
submitMessage:
  en: Thank you. We will read your application and write to you about the next step. If anything changes in the meantime, tell your coordinator.
  es: Gracias. Leeremos tu solicitud y te escribiremos para explicarte el siguiente paso. Si algo cambia mientras tanto, avísale a tu coordinador(a).
linear: false
lists:
  areas:
    - { value: north, label: { en: North, es: Norte } }
    - { value: south, label: { en: South, es: Sur } }
    - { value: east, label: { en: East, es: Este } }
    - { value: west, label: { en: West, es: Oeste } }
    - { value: central, label: { en: Central, es: Centro } }
  languages:
    - { value: english, label: { en: English, es: Inglés } }
    - { value: spanish, label: { en: Spanish, es: Español } }
    - { value: arabic, label: { en: Arabic, es: Árabe } }
    - { value: chinese, label: { en: Chinese, es: Chino } }
    - { value: french, label: { en: French, es: Francés } }
    - { value: tagalog, label: { en: Tagalog, es: Tagalo } }
    - { value: vietnamese, label: { en: Vietnamese, es: Vietnamita } }
    - value: asl
      label:
        en: American Sign Language
        es: Lengua de señas estadounidense
  stay_lengths:
    - value: up_to_3_months
      label: { en: Up to 3 months, es: Hasta 3 meses }
    - value: up_to_6_months
      label: { en: "3 to 6 months", es: De 3 a 6 meses }
    - value: over_6_months
      label: { en: More than 6 months, es: Más de 6 meses }
  pet_kinds:
    - { value: dog, label: { en: Dogs, es: Perros } }
    - { value: cat, label: { en: Cats, es: Gatos } }
    - { value: bird, label: { en: Birds, es: Aves } }
    - value: small_animal
      label:
        en: Small animals, such as rabbits
        es: Animales pequeños, como conejos
    - { value: other, label: { en: Other animals, es: Otros animales } }
sections:
  - ref: basics
    title: { en: About you, es: Sobre ti }
    fields:
      - ref: full_name
        type: short_text
        title: { en: Full name, es: Nombre completo }
        required: true
        identifying: true
        maxLength: 200
        prefill: { person: name }

      - ref: preferred_name
        type: short_text
        title:
          en: What would you like us to call you?
          es: ¿Cómo quieres que te llamemos?
        description:
          en: A first name or nickname, without your last name. A host you choose will see this.
          es: Tu nombre o un apodo, sin apellidos. El hogar anfitrión que elijas verá esta respuesta.
        required: true
        identifying: true
        shareable: true
        maxLength: 60
        bind: { person: preferredName }

      - ref: pronouns
        type: short_text
        title: { en: Your pronouns, es: Tus pronombres }
        description:
          en: "For example: she, he, they. A host you choose will see this."
          es: "Por ejemplo: ella, él, elle. El hogar anfitrión que elijas verá esta respuesta."
        identifying: true
        shareable: true
        maxLength: 60
        bind: { person: pronouns }

      - ref: birth_date
        type: date
        title: { en: Date of birth, es: Fecha de nacimiento }
        description:
          en: Some services depend on your age.
          es: Algunos servicios dependen de tu edad.
        required: true
        identifying: true
        min: "1900-01-01"
        # Who may apply. Who may be placed follows the ages in the provider's settings.
        # The law varies from place to place, and this default is not legal advice.
        minAge: 13
        bind: { person: birthDate }

  - ref: contact
    title: { en: How to reach you, es: Cómo contactarte }
    description:
      en: You do not need an address to apply.
      es: No necesitas una dirección para presentar tu solicitud.
    fields:
      - ref: email
        type: email
        title: { en: Email address, es: Correo electrónico }
        description:
          en: Needed only if you choose email below.
          es: Solo lo necesitamos si eliges el correo más abajo.
        required: { field: contact_method, op: eq, value: email }
        identifying: true
        prefill: { person: email }

      - ref: contact_method
        type: choice
        title:
          en: What is the best way to reach you?
          es: ¿Cuál es la mejor manera de contactarte?
        description:
          en: If you choose text messages, you agree that we may text you. You can turn that off on your account page. Skip this if you have no phone or email.
          es: Si eliges mensajes de texto, aceptas que te los enviemos. Puedes desactivarlos en la página de tu cuenta. Omite esta pregunta si no tienes teléfono ni correo.
        required: { any: [{ field: email, op: answered }, { field: phone, op: answered }] }
        bind: { person: preferredChannel }
        choices:
          - { value: email, label: { en: Email, es: Correo electrónico } }
          - { value: call, label: { en: Phone call, es: Llamada } }
          - { value: text, label: { en: Text message, es: Mensaje de texto } }

      - ref: safe_channels
        type: choice
        title:
          en: Which ways are safe for us to contact you?
          es: ¿Por qué medios podemos contactarte sin ponerte en riesgo?
        description:
          en: Choose all that are safe, and we will use only those. Leave out any that someone else could read or hear. If you skip this, we will keep sending you email. You can always read our messages here, and change this on your account page.
          es: Elige todos los que sean seguros y usaremos solo esos. No marques los que otra persona pueda leer o escuchar. Si omites esta pregunta, seguiremos enviándote correos. Siempre puedes leer nuestros mensajes aquí y cambiar esto en la página de tu cuenta.
        multiple: true
        bind: { person: channels }
        choices:
          - { value: email, label: { en: Email, es: Correo electrónico } }
          - { value: text, label: { en: Text messages, es: Mensajes de texto } }
          - { value: call, label: { en: Phone calls, es: Llamadas } }
          - value: none
            label:
              en: None of these. I will sign in to read messages
              es: Ninguno. Iniciaré sesión para leer los mensajes

      - ref: phone
        type: phone
        title: { en: Phone number, es: Número de teléfono }
        description:
          en: Needed if you chose calls or text messages.
          es: Lo necesitamos si elegiste llamadas o mensajes de texto.
        identifying: true
        required:
          any:
            - { field: contact_method, op: in, value: [call, text] }
            - { field: safe_channels, op: in, value: [call, text] }
        prefill: { person: phone }
        bind: { person: phone }

      - ref: contact_notes
        type: long_text
        title:
          en: Is there anything we should do to contact you safely?
          es: ¿Hay algo que debamos hacer para contactarte de forma segura?
        description:
          en: For example, call only at certain times, never leave a voicemail, or go through someone you trust.
          es: Por ejemplo, llamar solo a ciertas horas, no dejar mensajes de voz o hacerlo por medio de alguien de tu confianza.
        identifying: true
        maxLength: 1000

      - ref: shared_details
        type: choice
        title:
          en: Which of your details may a host get?
          es: ¿Cuáles de tus datos puede recibir un hogar anfitrión?
        description:
          en: Only after you both agree to go ahead, and never an email address or number that you said is not safe. If you skip this, they get all three.
          es: Solo cuando ambas partes decidan continuar, y nunca un correo o un número que no sea seguro para ti. Si omites esta pregunta, recibirá los tres.
        multiple: true
        bind: { person: shares }
        choices:
          - { value: name, label: { en: My name, es: Mi nombre } }
          - { value: email, label: { en: My email address, es: Mi correo } }
          - { value: phone, label: { en: My phone number, es: Mi teléfono } }
          - { value: none, label: { en: None of these, es: Ninguno } }

      - ref: housing_urgency
        type: choice
        title:
          en: How soon do you need a place to stay?
          es: ¿Para cuándo necesitas un lugar donde vivir?
        description:
          en: This helps us know whether to look for other support while you wait.
          es: Así sabremos si debemos buscar otros apoyos mientras esperas.
        required: true
        bind: { person: urgency }
        choices:
          - { value: now, label: { en: Right away, es: De inmediato } }
          - value: within_month
            label: { en: Within a month, es: En menos de un mes }
          - value: later
            label: { en: In more than a month, es: En más de un mes }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

  - ref: household
    title: { en: Household and pets, es: Familia y mascotas }
    description:
      en: We ask so that we can look for a home with room for everyone. A host you choose will see the answers in this section.
      es: Preguntamos para buscar un hogar con espacio para todos. El hogar anfitrión que elijas verá las respuestas de esta sección.
    fields:
      - ref: with_partner
        type: yes_no
        title:
          en: Would a partner live with you?
          es: ¿Viviría contigo tu pareja?
        required: true
        shareable: true

      - ref: with_children
        type: yes_no
        title:
          en: Would any children live with you?
          es: ¿Vivirían niños o niñas contigo?
        required: true
        shareable: true

      - ref: party_size
        type: number
        title:
          en: How many people need a place, counting you?
          es: ¿Cuántas personas necesitan alojamiento, contándote a ti?
        required: true
        shareable: true
        min: 1
        max: 10
        integer: true
        validIf:
          any:
            - { field: party_size, op: gte, value: 3 }
            - all:
                - { field: party_size, op: eq, value: 2 }
                - not:
                    all:
                      - { field: with_partner, op: eq, value: true }
                      - { field: with_children, op: eq, value: true }
            - not:
                any:
                  - { field: with_partner, op: eq, value: true }
                  - { field: with_children, op: eq, value: true }
        invalidMessage:
          en: Count yourself, and any partner and children who would live with you. Enter a whole number from 1 to 10.
          es: Cuéntate a ti, y a tu pareja y los niños o niñas que vivirían contigo. Escribe un número entero del 1 al 10.

      - ref: has_pets
        type: yes_no
        title:
          en: Would any animals live with you?
          es: ¿Viviría algún animal contigo?
        required: true
        shareable: true

      - ref: pet_kinds
        type: choice
        title: { en: "What kinds of animals?", es: "¿Qué tipo de animales?" }
        required: true
        shareable: true
        multiple: true
        visibleIf: { field: has_pets, op: eq, value: true }
        list: pet_kinds

      - ref: pets
        type: repeat
        title: { en: Your animals, es: Tus animales }
        required: true
        shareable: true
        visibleIf: { field: has_pets, op: eq, value: true }
        itemTitle: { en: Animal, es: Animal }
        min: 1
        max: 10
        fields:
          - ref: pet_name
            type: short_text
            title: { en: Name, es: Nombre }
            required: true
            shareable: true
            maxLength: 60

          - ref: pet_description
            type: long_text
            title:
              en: What should a host know about this animal?
              es: ¿Qué debería saber el hogar anfitrión sobre este animal?
            description:
              en: "For example: kind, size, and how it gets along with people and other animals."
              es: "Por ejemplo: tipo, tamaño y cómo se lleva con las personas y con otros animales."
            required: true
            shareable: true
            maxLength: 500

  - ref: work
    title: { en: Work, es: Trabajo }
    description:
      en: You do not need a job to take part. We ask so that we can plan support with you.
      es: No necesitas tener trabajo para participar. Preguntamos para planear contigo el apoyo que necesites.
    fields:
      - ref: work_status
        type: choice
        title:
          en: Are you working at the moment?
          es: ¿Trabajas actualmente?
        required: true
        choices:
          - value: full_time
            label: { en: "Yes, full time", es: "Sí, tiempo completo" }
          - value: part_time
            label:
              en: Yes, part time or now and then
              es: Sí, medio tiempo o de vez en cuando
          - value: looking
            label:
              en: No, I am looking for work
              es: No, estoy buscando trabajo
          - value: not_working
            label: { en: Not right now, es: Por ahora no }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: work_schedule
        type: short_text
        title:
          en: When do you usually work?
          es: ¿En qué horario sueles trabajar?
        visibleIf: { field: work_status, op: in, value: [full_time, part_time] }
        maxLength: 200

  - ref: education
    title: { en: Education, es: Estudios }
    description:
      en: You do not need to be in school to take part. We ask so that a move does not interrupt your studies.
      es: No necesitas estar estudiando para participar. Preguntamos para que la mudanza no interrumpa tus estudios.
    fields:
      - ref: school_status
        type: choice
        title:
          en: Are you in school or training?
          es: ¿Estás estudiando o tomando alguna capacitación?
        required: true
        choices:
          - { value: enrolled, label: { en: "Yes", es: Sí } }
          - value: interested
            label: { en: "No, but I would like to", es: "No, pero me gustaría" }
          - value: not_enrolled
            label: { en: Not right now, es: Por ahora no }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: school_details
        type: short_text
        title:
          en: What are you studying, or what would you like to study?
          es: ¿Qué estudias o qué te gustaría estudiar?
        visibleIf:
          field: school_status
          op: in
          value: [enrolled, interested]
        maxLength: 200

  - ref: communication
    title: { en: Languages, es: Idiomas }
    fields:
      - ref: languages
        type: choice
        title:
          en: Which languages are you comfortable using at home?
          es: ¿En qué idiomas te gusta comunicarte en casa?
        description:
          en: A host you choose will see this.
          es: El hogar anfitrión que elijas verá esta respuesta.
        required: true
        shareable: true
        multiple: true
        allowOther: true
        list: languages

      - ref: wants_interpreter
        type: yes_no
        title:
          en: Would you like an interpreter when you meet with us?
          es: ¿Quieres un intérprete cuando te reúnas con nosotros?

  - ref: substance_use
    title:
      en: Smoking, alcohol and other substances
      es: Tabaco, alcohol y otras sustancias
    description:
      en: We ask so that we can suggest homes where you and the host will both be comfortable. No answer here keeps you out of the program. Only you, your coordinator and the program’s administrators can read these answers.
      es: Preguntamos para sugerirte hogares donde tanto tú como quienes te reciban estén a gusto. Ninguna de estas respuestas te deja fuera del programa. Solo tú, tu coordinador(a) y la administración del programa pueden leer estas respuestas.
    fields:
      - ref: smoking
        type: choice
        title: { en: "Do you smoke or vape?", es: "¿Fumas o vapeas?" }
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: outside
            label: { en: "Yes, only outside", es: "Sí, solo afuera" }
          - value: inside
            label: { en: "Yes, also indoors", es: "Sí, también adentro" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: wants_smoke_free
        type: yes_no
        title:
          en: Do you need a home where nobody smokes or vapes indoors?
          es: ¿Necesitas un hogar donde nadie fume ni vapee adentro?
        description:
          en: You can skip this if you prefer not to say.
          es: Puedes omitir esta pregunta si prefieres no decirlo.
        restricted: true

      - ref: alcohol
        type: choice
        title: { en: "Do you drink alcohol?", es: "¿Tomas alcohol?" }
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: away_from_home
            label:
              en: Yes, only away from home
              es: Sí, solo fuera de casa
          - value: at_home
            label: { en: "Yes, also at home", es: "Sí, también en casa" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: wants_alcohol_free
        type: yes_no
        title:
          en: Do you need a home where nobody drinks alcohol?
          es: ¿Necesitas un hogar donde no se tome alcohol?
        description:
          en: You can skip this if you prefer not to say.
          es: Puedes omitir esta pregunta si prefieres no decirlo.
        restricted: true

      - ref: substances
        type: choice
        title:
          en: Do you use other substances?
          es: ¿Consumes otras sustancias?
        description:
          en: For example, cannabis or other drugs. Do not count medicine taken as prescribed.
          es: Por ejemplo, cannabis u otras drogas. No cuentes los medicamentos que se toman según receta.
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: away_from_home
            label:
              en: Yes, only away from home
              es: Sí, solo fuera de casa
          - value: at_home
            label: { en: "Yes, also at home", es: "Sí, también en casa" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: wants_substance_free
        type: yes_no
        title:
          en: Do you need a home where nobody uses other substances?
          es: ¿Necesitas un hogar donde no se consuman otras sustancias?
        description:
          en: You can skip this if you prefer not to say.
          es: Puedes omitir esta pregunta si prefieres no decirlo.
        restricted: true

  - ref: health
    title: { en: Health and access, es: Salud y accesibilidad }
    description:
      en: We ask so that we can find a home that works for you and offer support. You can skip any question, you do not need to name a diagnosis, and no answer here keeps you out of the program. Only you, your coordinator and the program’s administrators can read these answers.
      es: Preguntamos para encontrar un hogar adecuado para ti y ofrecerte apoyo. Puedes omitir cualquier pregunta, no necesitas dar un diagnóstico y ninguna de estas respuestas te deja fuera del programa. Solo tú, tu coordinador(a) y la administración del programa pueden leer estas respuestas.
    fields:
      - ref: needs_step_free
        type: yes_no
        title:
          en: Do you need a home without steps or stairs?
          es: ¿Necesitas un hogar sin escalones ni escaleras?
        restricted: true

      - ref: pet_allergies
        type: choice
        title:
          en: Are there animals you cannot live with?
          es: ¿Hay animales con los que no puedas vivir?
        description:
          en: Because of an allergy or for any other reason. Leave this blank if there are none.
          es: Por alergia o por cualquier otro motivo. Si no hay ninguno, deja la respuesta en blanco.
        restricted: true
        multiple: true
        list: pet_kinds

      - ref: wants_health_support
        type: choice
        title:
          en: Would you like support with your physical or mental health, or with substance use?
          es: ¿Te gustaría recibir apoyo con tu salud física o mental, o con el consumo de sustancias?
        restricted: true
        choices:
          - { value: interested, label: { en: "Yes", es: Sí } }
          - { value: not_now, label: { en: Not right now, es: Por ahora no } }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: health_notes
        type: long_text
        title:
          en: Is there anything else you need to stay well in a home?
          es: ¿Hay algo más que necesites para estar bien en un hogar?
        description:
          en: For example, a service animal, a special diet or a cool place for medicine.
          es: Por ejemplo, un animal de servicio, una dieta especial o un lugar fresco para medicamentos.
        restricted: true
        maxLength: 2000

  - ref: hopes
    title: { en: What you are hoping for, es: Lo que esperas }
    fields:
      - ref: areas
        type: choice
        title:
          en: Which areas would work for you?
          es: ¿En qué zonas podrías vivir?
        description:
          en: Choose all that would. A host you choose will see this.
          es: Elige todas las que te sirvan. El hogar anfitrión que elijas verá esta respuesta.
        required: true
        shareable: true
        multiple: true
        list: areas

      - ref: stay_length
        type: choice
        title:
          en: How long would you like to stay?
          es: ¿Cuánto tiempo te gustaría quedarte?
        description:
          en: Your best guess is fine. A host you choose will see this.
          es: Basta con un cálculo aproximado. El hogar anfitrión que elijas verá esta respuesta.
        required: true
        shareable: true
        list: stay_lengths

      - ref: time_together
        type: scale
        title:
          en: How much time would you like to spend with your host?
          es: ¿Cuánto tiempo te gustaría compartir con quienes te reciban?
        description:
          en: A host you choose will see this.
          es: El hogar anfitrión que elijas verá esta respuesta.
        shareable: true
        min: 1
        max: 5
        integer: true
        labels:
          min: { en: Very little, es: Muy poco }
          mid: { en: Some, es: Algo }
          max: { en: A lot, es: Mucho }

      - ref: goals
        type: long_text
        title:
          en: What would you like to work toward during your stay?
          es: ¿Qué te gustaría lograr durante tu estadía?
        description:
          en: Big or small. Getting some rest counts too.
          es: Puede ser algo grande o pequeño. Descansar también cuenta.
        maxLength: 2000

      - ref: safety_needs
        type: long_text
        title:
          en: What helps you feel safe and welcome in a home?
          es: ¿Qué te ayuda a sentir seguridad y confianza en un hogar?
        description:
          en: Share only what you want to. Only you, your coordinator and the program’s administrators can read this.
          es: Comparte solo lo que quieras. Solo tú, tu coordinador(a) y la administración del programa pueden leer esta respuesta.
        restricted: true
        maxLength: 2000

  - ref: profile
    title: { en: Introduce yourself, es: Preséntate }
    fields:
      - ref: introduction
        type: long_text
        title:
          en: What would you like a host to know about you?
          es: ¿Qué te gustaría que el hogar anfitrión supiera de ti?
        description:
          en: A few sentences are enough, such as what you enjoy or what your days are like. Leave out your last name, contact details and anything private. A host you choose will see this.
          es: Bastan unas frases, por ejemplo, qué te gusta hacer o cómo son tus días. No incluyas apellidos, datos de contacto ni nada privado. El hogar anfitrión que elijas verá esta respuesta.
        required: true
        shareable: true
        maxLength: 2000

  - ref: demographics
    title: { en: Optional questions, es: Preguntas opcionales }
    description:
      en: We use these answers to check that the program treats everyone fairly. Staff cannot read them and see only totals. They play no part in decisions or matching, and you can skip them.
      es: Usamos estas respuestas para comprobar que el programa trata a todas las personas de manera justa. El equipo no puede leerlas y solo ve cifras generales. No influyen en las decisiones ni en la búsqueda de hogar, y puedes omitirlas.
    fields:
      - ref: gender
        type: choice
        title:
          en: How do you describe your gender?
          es: ¿Cómo describes tu género?
        reportOnly: true
        choices:
          - { value: woman, label: { en: Woman, es: Mujer } }
          - { value: man, label: { en: Man, es: Hombre } }
          - { value: nonbinary, label: { en: Nonbinary, es: No binario } }
          - value: another
            label: { en: In another way, es: De otra manera }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: race_ethnicity
        type: choice
        title:
          en: How do you describe your race or ethnicity?
          es: ¿Cómo describes tu raza u origen étnico?
        description:
          en: Choose all that apply.
          es: Elige todas las que correspondan.
        reportOnly: true
        multiple: true
        choices:
          - value: indigenous
            label:
              en: American Indian, Alaska Native or Indigenous
              es: Indígena de las Américas o de Alaska
          - { value: asian, label: { en: Asian, es: Asiático } }
          - value: black
            label: { en: Black or African American, es: Negro o afroamericano }
          - value: latino
            label: { en: Hispanic or Latino, es: Hispano o latino }
          - value: middle_eastern
            label:
              en: Middle Eastern or North African
              es: De Medio Oriente o del norte de África
          - value: pacific_islander
            label:
              en: Native Hawaiian or Pacific Islander
              es: Nativo de Hawái o de las islas del Pacífico
          - { value: white, label: { en: White, es: Blanco } }
          - value: another
            label: { en: In another way, es: De otra manera }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

  - ref: sign
    title: { en: Sign and submit, es: Firma y envía }
    fields:
      - ref: privacy_notice
        type: statement
        title: { en: Who sees your answers, es: Quién ve tus respuestas }
        description:
          en: Program staff read your application. A host sees nothing until you choose them, and then only the answers that we said a host will see. Your contact details are shared only after you both agree to go ahead. You can leave the program at any time.
          es: El equipo del programa lee tu solicitud. Un hogar anfitrión no ve nada hasta que lo eliges, y entonces solo ve las respuestas que te indicamos. Tus datos de contacto se comparten solo cuando ambas partes deciden continuar. Puedes dejar el programa en cualquier momento.

      - ref: consent_to_use
        type: consent
        title:
          en: I agree that the program may keep my answers and use them to review my application, find a host and report totals that do not name me.
          es: Acepto que el programa guarde mis respuestas y las use para revisar mi solicitud, buscar un hogar anfitrión e informar cifras generales sin mi nombre.
        required: true

      - ref: signature
        type: signature
        title: { en: Your signature, es: Tu firma }
        description:
          en: By typing your name, you confirm that your answers are true as far as you know.
          es: Al escribir tu nombre, confirmas que tus respuestas son verdaderas hasta donde sabes.
        required: true
        identifying: true
rules:
  - if:
      any:
        - all:
            - any:
                - { field: with_partner, op: eq, value: true }
                - { field: with_children, op: eq, value: true }
            - { field: party_size, op: lt, value: 2 }
        - all:
            - { field: with_partner, op: eq, value: true }
            - { field: with_children, op: eq, value: true }
            - { field: party_size, op: lt, value: 3 }
    field: party_size
    message:
      en: Please count yourself and everyone who would live with you.
      es: Por favor, cuéntate a ti y a todas las personas que vivirían contigo.
  - if:
      all:
        - { field: safe_channels, op: contains, value: none }
        - { field: safe_channels, op: in, value: [email, text, call] }
    field: safe_channels
    message:
      en: Choose either "None of these" or the others, not both.
      es: Elige "Ninguno" o las otras opciones, pero no ambas cosas.
  - if:
      all:
        - { field: shared_details, op: contains, value: none }
        - { field: shared_details, op: in, value: [name, email, phone] }
    field: shared_details
    message:
      en: Choose either "None of these" or the others, not both.
      es: Elige "Ninguno" o las otras opciones, pero no ambas cosas.
alerts:
  - ref: needs_a_place
    if: { field: housing_urgency, op: eq, value: now }
    severity: urgent
    title: { en: Needs a place right away, es: Necesita un lugar de inmediato }
