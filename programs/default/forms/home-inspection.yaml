# yaml-language-server: $schema=../../../schemas/form.schema.json
code: home-inspection
title: { en: Home inspection, es: Inspección del hogar }
sections:
  - ref: home
    title: { en: The home, es: El hogar }
    fields:
      - ref: private_room
        type: yes_no
        required: true
        title:
          en: Does the guest have a bed in a room of their own, with a door that closes?
          es: ¿La persona huésped tiene cama en una habitación propia, con una puerta que cierra?
      - ref: fire_safety
        type: yes_no
        required: true
        title:
          en: Do the smoke alarms work, and are there two ways out?
          es: ¿Funcionan los detectores de humo y hay dos salidas?
      - ref: dangers_locked
        type: yes_no
        required: true
        title:
          en: Is the home free of weapons and medicines that are not locked away?
          es: ¿El hogar está libre de armas y medicamentos que no estén bajo llave?
      - ref: photos
        type: file
        accept: [jpeg, png, heic, webp]
        max: 10
        title: { en: Photos, es: Fotos }
        description:
          en: Show the guest's room and anything that needs mending. Keep people out of the picture.
          es: Muestra la habitación y lo que haya que arreglar. No fotografíes a nadie.
  - ref: finding
    title: { en: Your finding, es: Tu conclusión }
    fields:
      - ref: is_safe
        type: yes_no
        required: true
        title: { en: Is the home safe for a guest?, es: ¿El hogar es seguro para hospedar? }
        description:
          en: If you answer no, the home's check fails and the admins are told.
          es: Si respondes que no, el hogar no supera la verificación y se avisa a la administración.
      - ref: remarks
        type: long_text
        title: { en: What needs to change?, es: ¿Qué hay que cambiar? }
alerts:
  - ref: unsafe
    if: { field: is_safe, op: eq, value: false }
    severity: urgent
    holdsHome: true
    title:
      {
        en: An inspection found the home unsafe,
        es: Una inspección concluyó que el hogar no es seguro,
      }
  - ref: shortfall
    if:
      any:
        - { field: private_room, op: eq, value: false }
        - { field: fire_safety, op: eq, value: false }
        - { field: dangers_locked, op: eq, value: false }
    severity: important
    title:
      { en: An inspection found something to mend, es: Una inspección encontró algo que arreglar }
