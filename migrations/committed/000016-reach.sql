--! Previous: sha1:01d2ea9db6199474bcd41da1c89202021479ee75
--! Hash: sha1:6a977e55fea1f07b560380cd91ced2a94b276467

select;
