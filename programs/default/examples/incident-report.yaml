# A made-up incident: nobody here is a real person.
account: The guest came home at eleven, found the door bolted, and waited outside for half an hour.
in_danger: false
steps_taken: I spoke to each of them. The host had forgotten the guest's late shift.
