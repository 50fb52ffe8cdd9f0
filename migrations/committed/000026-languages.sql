--! Previous: sha1:ef01652905304f2b61048c3075300b1882711fe7
--! Hash: sha1:7eaaea826a9e496ab5125149f41c2b9092208c5a
--! Message: languages

select 1;
