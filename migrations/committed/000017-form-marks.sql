--! Previous: sha1:3b957a9096bce582dc7d380a6179cefc5c4c15c6
--! Hash: sha1:6fb87c52a1ae13f39390902cf91fce952cc5abcc

select;
