--! Previous: sha1:6fb87c52a1ae13f39390902cf91fce952cc5abcc
--! Hash: sha1:0492febae6942fe1d794143554159a175e9b5af0

select;
