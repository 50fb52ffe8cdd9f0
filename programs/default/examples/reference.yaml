# A made-up reference.
relationship: We have been neighbours for nine years.
with_young_people: Patient and calm. They coached my son's team.
would_trust: true
has_concerns: false
