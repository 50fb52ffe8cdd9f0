--! Previous: sha1:13b883beab6570f292103e5302b39c0e2b6c2943
--! Hash: sha1:d2f162d0cbbc64dc7fa3e5ba2c37085cd261f85d

select 1;
