# Made-up answers to the host application: nobody here is a real person.
# They are complete, already normalised, and suit the example guest as a match.
full_name: Dana Whitfield
preferred_name: Dana
pronouns: she
birth_date: "1971-09-02"
email: dana.whitfield@example.org
contact_method: call
safe_channels: [email, call]
phone: "+12025550117"
shared_details: [name, email, phone]
languages: [english, spanish]
has_other_adults: true
household_adults:
  - adult_name: Sam Whitfield
    adult_relationship: Spouse
    adult_email: sam.whitfield@example.org
    adult_agrees: true
has_children: false
has_pets: true
pet_kinds: [dog]
address:
  line1: "120 Example Street"
  line2: Unit 2
  city: Springfield
  region: IL
  postalCode: "62701"
  country: US
area: north
tenure: rent
owner_permission: granted
step_free: true
near_transit: true
firearms: none
rooms: 1
room_places: 2
private_bathroom: false
room_description: A sunny room with a double bed, a desk and a door that locks. We share the kitchen, laundry and internet.
smoking: never
alcohol: away_from_home
substances: never
wants_smoke_free: true
wants_alcohol_free: false
wants_substance_free: true
accepts_couples: true
accepts_children: false
accepts_pets: true
accepted_pet_kinds: [cat, small_animal]
house_rules: Quiet after 10 pm on weeknights. Let us know before visitors come over.
available_from: "2026-01-15"
stay_lengths: [up_to_3_months, up_to_6_months]
time_together: 3
motivation: A neighbor gave me a room when I was nineteen. I would like someone to call when I am unsure what to do.
introduction: We are an easygoing couple with an old dog who likes cats. You are welcome at Sunday dinner, but never expected.
references:
  - reference_name: Priya Nair
    reference_relationship: Coworker for eight years
    reference_phone: "+12025550163"
    reference_email: priya.nair@example.org
  - reference_name: Tom Okafor
    reference_relationship: Neighbor for five years
    reference_phone: "+12025550188"
    reference_email: tom.okafor@example.org
gender: woman
race_ethnicity: [black]
consent_to_checks: true
consent_to_use: true
signature: { agreed: true, name: Dana Whitfield }
