select app_private.set_twilio_signing('made-up-token', '{https://homes.example.org}');
