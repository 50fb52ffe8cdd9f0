# Made-up answers to the guest application: nobody here is a real person.
# They are complete, already normalised, and suit the example host as a match.
full_name: Alex Rivera
preferred_name: Alex
pronouns: they
birth_date: "2005-04-17"
email: alex.rivera@example.org
contact_method: text
safe_channels: [email, text]
phone: "+12025550142"
contact_notes: Texts are best after 3 pm.
shared_details: [name, email, phone]
housing_urgency: within_month
with_partner: false
with_children: false
party_size: 1
has_pets: true
pet_kinds: [cat]
pets:
  - { pet_name: Miso, pet_description: A calm indoor cat who is shy at first. }
work_status: part_time
work_schedule: Weekend mornings
school_status: enrolled
school_details: Electrical technology
languages: [english, spanish]
wants_interpreter: false
smoking: never
wants_smoke_free: true
alcohol: never
wants_alcohol_free: false
substances: never
wants_substance_free: true
needs_step_free: false
pet_allergies: [bird]
wants_health_support: not_now
health_notes: I carry an inhaler for asthma.
areas: [north, central]
stay_length: up_to_6_months
time_together: 3
goals: Finish my certificate and save for a deposit.
safety_needs: People knocking before they come into my room.
introduction: I study during the week and work at a bakery on weekends. I like drawing and quiet evenings.
gender: nonbinary
race_ethnicity: [latino]
consent_to_use: true
signature: { agreed: true, name: Alex Rivera }
