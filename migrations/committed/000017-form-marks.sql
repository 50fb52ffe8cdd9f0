--! Previous: sha1:e78d87d07b8c8ae4e3338e696e823815997f43e6
--! Hash: sha1:d48c5eaabddd7e92b9cdf846b0d1eeaafa4cc6b2

select;
