# Sign-up for guests and referrals stay closed until an admin opens them. The Spanish is model-written.
screeningForm: guest-screening
referralForm: referral
# The ages served, which the public page, the screening and every match follow. An admin changes them in the settings.
# The law on who may be placed varies from place to place. This default is not legal advice.
ages: { min: 16, max: 25 }
texts:
  introduction:
    en: We match young people who need a place to live with volunteers who have a spare room. Staff check every host, and you choose whom you stay with.
    es: Ponemos en contacto a jóvenes que necesitan dónde vivir con personas voluntarias que tienen una habitación libre. El equipo verifica cada hogar, y tú eliges con quién vivir.
