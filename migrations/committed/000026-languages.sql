--! Previous: sha1:7961bd1ad19d42b4f2cffe12f4ffdf80206456fa
--! Hash: sha1:b51dcb1c5b7489e78bf805c8d3eaaaada9c81164
--! Message: languages

select 1;
