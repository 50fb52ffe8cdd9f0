--! Previous: sha1:e8214e731a3e71c54f1f82162ee251ffb3eeca86
--! Hash: sha1:c4e38f907646dead726ffa016eecae1701f99f14

select;
