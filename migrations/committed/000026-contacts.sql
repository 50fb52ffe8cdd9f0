--! Previous: sha1:26c395f13050abe31073c8fd16ff444d1eb40a69
--! Hash: sha1:e8214e731a3e71c54f1f82162ee251ffb3eeca86

select;
