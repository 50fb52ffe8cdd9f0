# Sign-up for guests and referrals stay closed until an admin opens them. The Spanish is model-written.
screeningForm: guest-screening
referralForm: referral
texts:
  introduction:
    en: We match young people who need a place to live with volunteers who have a spare room. Staff check every host, and you choose whom you stay with.
    es: Ponemos en contacto a jóvenes que necesitan dónde vivir con personas voluntarias que tienen una habitación libre. El equipo verifica cada hogar, y tú eliges con quién vivir.
