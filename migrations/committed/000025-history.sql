--! Previous: sha1:4a6482db1b66acd5f17179aefad3e7432c97a4b0
--! Hash: sha1:26c395f13050abe31073c8fd16ff444d1eb40a69

select;
