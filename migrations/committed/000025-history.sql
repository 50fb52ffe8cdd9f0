--! Previous: sha1:503db000c1d0eabd761320faf28d1b09276dcf09
--! Hash: sha1:f8dadf8d850d50e1be302bf691fc83eb7c5e03f2

select;
