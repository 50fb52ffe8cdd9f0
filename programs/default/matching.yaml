# yaml-language-server: $schema=../../schemas/matching.schema.json
# A question that was skipped, or answered with "prefer not to say", never rules anyone out.
guestForm: guest-application
hostForm: host-application
capacityField: rooms
availableFromField: available_from
holdHours: 72
checkIns: { everyDays: 14, guestForm: guest-check-in, hostForm: host-check-in }
followUps:
  afterDays: [30, 90, 180]
  form: guest-follow-up
  housingField: housing
  askAgainField: ask_again

rules:
  - ref: pets
    kind: exclusion
    reason: { en: "The host does not take pets.", es: "El hogar no acepta mascotas." }
    guest: { field: has_pets, op: eq, value: true }
    host: { field: accepts_pets, op: eq, value: false }

  - ref: pet_kinds
    kind: exclusion
    reason:
      {
        en: "The host does not take this kind of pet.",
        es: "El hogar no acepta este tipo de mascota.",
      }
    anyOf:
      - guest: { field: pet_kinds, op: contains, value: dog }
        host:
          {
            all:
              [
                &takes_pets { field: accepts_pets, op: eq, value: true },
                { not: { field: accepted_pet_kinds, op: contains, value: dog } },
              ],
          }
      - guest: { field: pet_kinds, op: contains, value: cat }
        host:
          { all: [*takes_pets, { not: { field: accepted_pet_kinds, op: contains, value: cat } }] }
      - guest: { field: pet_kinds, op: contains, value: bird }
        host:
          { all: [*takes_pets, { not: { field: accepted_pet_kinds, op: contains, value: bird } }] }
      - guest: { field: pet_kinds, op: contains, value: small_animal }
        host:
          {
            all:
              [
                *takes_pets,
                { not: { field: accepted_pet_kinds, op: contains, value: small_animal } },
              ],
          }
      - guest: { field: pet_kinds, op: contains, value: other }
        host:
          { all: [*takes_pets, { not: { field: accepted_pet_kinds, op: contains, value: other } }] }

  - ref: pet_allergy
    kind: exclusion
    reason:
      {
        en: "The guest is allergic to an animal in the home.",
        es: "La persona huésped es alérgica a un animal del hogar.",
      }
    shared: { guest: pet_allergies, host: pet_kinds }

  - ref: smoking
    kind: exclusion
    reason:
      {
        en: "One smokes indoors, and the other needs a smoke-free home.",
        es: "Una parte fuma dentro de casa y la otra necesita un hogar sin humo.",
      }
    anyOf:
      - guest: { field: smoking, op: eq, value: inside }
        host: { field: wants_smoke_free, op: eq, value: true }
      - guest: { field: wants_smoke_free, op: eq, value: true }
        host: { field: smoking, op: eq, value: inside }

  - ref: alcohol
    kind: exclusion
    reason:
      {
        en: "One drinks at home, and the other needs a home without alcohol.",
        es: "Una parte bebe en casa y la otra necesita un hogar sin alcohol.",
      }
    anyOf:
      - guest: { field: alcohol, op: eq, value: at_home }
        host: { field: wants_alcohol_free, op: eq, value: true }
      - guest: { field: wants_alcohol_free, op: eq, value: true }
        host: { field: alcohol, op: eq, value: at_home }

  - ref: substances
    kind: exclusion
    reason:
      en: One uses other substances at home, and the other needs a home without them.
      es: Una parte consume otras sustancias en casa y la otra necesita un hogar sin ellas.
    anyOf:
      - guest: { field: substances, op: eq, value: at_home }
        host: { field: wants_substance_free, op: eq, value: true }
      - guest: { field: wants_substance_free, op: eq, value: true }
        host: { field: substances, op: eq, value: at_home }

  - ref: children
    kind: exclusion
    reason: { en: "The host does not take children.", es: "El hogar no acepta niños." }
    guest: { field: with_children, op: eq, value: true }
    host: { field: accepts_children, op: eq, value: false }

  - ref: couples
    kind: exclusion
    reason: { en: "The host does not take couples.", es: "El hogar no acepta parejas." }
    guest: { field: with_partner, op: eq, value: true }
    host: { field: accepts_couples, op: eq, value: false }

  - ref: accessibility
    kind: exclusion
    reason:
      {
        en: "The guest needs a home without steps.",
        es: "La persona huésped necesita un hogar sin escalones.",
      }
    guest: { field: needs_step_free, op: eq, value: true }
    host: { field: step_free, op: eq, value: false }

  - ref: household_size
    kind: exclusion
    reason:
      {
        en: "The room is too small for the guest's household.",
        es: "La habitación es muy pequeña para el grupo familiar.",
      }
    anyOf:
      - guest: { field: party_size, op: eq, value: 2 }
        host: { field: room_places, op: lt, value: 2 }
      - guest: { field: party_size, op: eq, value: 3 }
        host: { field: room_places, op: lt, value: 3 }
      - guest: { field: party_size, op: eq, value: 4 }
        host: { field: room_places, op: lt, value: 4 }
      - guest: { field: party_size, op: eq, value: 5 }
        host: { field: room_places, op: lt, value: 5 }
      - guest: { field: party_size, op: eq, value: 6 }
        host: { field: room_places, op: lt, value: 6 }
      - guest: { field: party_size, op: eq, value: 7 }
        host: { field: room_places, op: lt, value: 7 }
      - guest: { field: party_size, op: eq, value: 8 }
        host: { field: room_places, op: lt, value: 8 }
      - guest: { field: party_size, op: eq, value: 9 }
        host: { field: room_places, op: lt, value: 9 }
      - guest: { field: party_size, op: eq, value: 10 }
        host: { field: room_places, op: lt, value: 10 }

  - ref: language
    kind: preference
    weight: 5
    reason: { en: "You speak the same language.", es: "Hablan el mismo idioma." }
    shared: { guest: languages, host: languages }

  - ref: area
    kind: preference
    weight: 3
    reason:
      {
        en: "The home is in an area that you chose.",
        es: "El hogar está en una zona que elegiste.",
      }
    shared: { guest: areas, host: area }

  - ref: length_of_stay
    kind: preference
    weight: 2
    reason:
      { en: "You can stay as long as you hoped.", es: "Puedes quedarte el tiempo que esperabas." }
    shared: { guest: stay_length, host: stay_lengths }

# What each side sees of the other. Only shareable answers can go on a card.
cards:
  host:
    photos: true
    nameField: preferred_name
    introductionField: introduction
    headline:
      - { field: area, label: { en: "{{answer}} area", es: "Zona: {{answer}}" } }
      - { field: room_places, label: { en: "Room for {{answer}}", es: "Lugar para {{answer}}" } }
    groups:
      - title: { en: "The home", es: "La casa" }
        items:
          - { field: private_bathroom, is: true, label: { en: "Own bathroom", es: "Baño propio" } }
          - field: private_bathroom
            is: false
            label: { en: "Shared bathroom", es: "Baño compartido" }
          - field: near_transit
            is: true
            label: { en: "Near transit", es: "Cerca del transporte" }
          - field: near_transit
            is: false
            label: { en: "Far from transit", es: "Lejos del transporte" }
          - { field: step_free, is: true, label: { en: "No steps", es: "Sin escalones" } }
          - { field: step_free, is: false, label: { en: "Has steps", es: "Con escalones" } }
          - { field: room_description }
      - title: { en: "Who lives here", es: "Quién vive aquí" }
        items:
          - field: has_other_adults
            is: false
            label: { en: "One adult", es: "Una persona adulta" }
          - field: has_other_adults
            is: true
            label: { en: "Several adults", es: "Varias personas adultas" }
          - { field: has_children, is: true, label: { en: "Children", es: "Niños" } }
          - { field: has_pets, is: false, label: { en: "No animals", es: "Sin animales" } }
          - { field: pet_kinds }
          - { field: languages, label: { en: "Languages", es: "Idiomas" } }
          - { field: pronouns, label: { en: "Pronouns", es: "Pronombres" } }
      - title: { en: "Who can come with you", es: "Quién puede venir contigo" }
        items:
          - { field: accepts_couples, is: true, label: { en: "A partner", es: "Tu pareja" } }
          - { field: accepts_children, is: true, label: { en: "Children", es: "Niños" } }
          - { field: accepted_pet_kinds }
      - title: { en: "The stay", es: "La estancia" }
        items:
          - { field: stay_lengths }
          - { field: available_from, label: { en: "From", es: "Desde" } }
          - { field: time_together, label: { en: "Time together", es: "Tiempo en común" } }
    houseRules:
      - field: wants_smoke_free
        is: true
        label: { en: "No smoking or vaping indoors.", es: "No se fuma ni se vapea dentro de casa." }
      - field: wants_alcohol_free
        is: true
        label: { en: "No alcohol in the home.", es: "No se bebe alcohol en casa." }
      - field: wants_substance_free
        is: true
        label:
          { en: "No other substances in the home.", es: "No se consumen otras sustancias en casa." }
      - { field: house_rules }
  guest:
    photos: true
    nameField: preferred_name
    introductionField: introduction
    headline:
      - field: party_size
        label: { en: "A place for {{answer}}", es: "Un lugar para {{answer}}" }
      - { field: stay_length }
    groups:
      - title: { en: "Coming along", es: "Le acompañan" }
        items:
          - { field: with_partner, is: true, label: { en: "A partner", es: "Su pareja" } }
          - { field: with_children, is: true, label: { en: "Children", es: "Niños" } }
          - { field: pet_kinds }
          - { field: pets, label: { en: "Animals", es: "Animales" } }
      - title: { en: "Good to know", es: "Conviene saber" }
        items:
          - { field: languages, label: { en: "Languages", es: "Idiomas" } }
          - { field: pronouns, label: { en: "Pronouns", es: "Pronombres" } }
          - { field: areas, label: { en: "Areas", es: "Zonas" } }
          - { field: time_together, label: { en: "Time together", es: "Tiempo en común" } }

# A starting point, not legal advice. Have it checked against local housing law.
agreement:
  title: { en: Host home agreement, es: Acuerdo de hospedaje }
  terms:
    en: |-
      The host offers the guest a private place to sleep, and use of the kitchen and bathroom, for the dates in this agreement. The guest pays no rent and owes no work in return.

      We treat each other with respect. We knock before entering each other's rooms, leave each other's things alone, and keep what we learn about each other private. Nobody is pressed about religion, politics, identity or relationships.

      We follow the house rules that we have agreed, and talk to the coordinator early if they are not working. We each answer the programme's check-ins.

      Either of us can end the stay. Unless someone's safety is at risk, we tell the coordinator at least 14 days before, so that there is time to make a plan.

      The coordinator supports us both and acts on any concern. In an emergency we call the emergency services first.
    es: |-
      La persona anfitriona ofrece a la persona huésped un lugar privado para dormir y el uso de la cocina y el baño durante las fechas de este acuerdo. La persona huésped no paga renta ni debe trabajar a cambio.

      Nos tratamos con respeto. Tocamos antes de entrar en la habitación de la otra persona, no tomamos sus cosas y mantenemos en privado lo que sabemos de ella. Nadie recibe presión por su religión, ideas políticas, identidad o relaciones.

      Seguimos las reglas de la casa que acordamos y hablamos pronto con quien coordina si no funcionan. Cada parte responde a los seguimientos del programa.

      Cualquiera de las partes puede terminar la estadía. Salvo que la seguridad de alguien esté en riesgo, avisamos a quien coordina con al menos 14 días de anticipación, para que haya tiempo de hacer un plan.

      Quien coordina apoya a ambas partes y atiende cualquier inquietud. En una emergencia llamamos primero a los servicios de emergencia.
