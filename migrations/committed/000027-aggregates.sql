--! Previous: sha1:bc194c80dca4539aa6b7be46b9c94230117b166d
--! Hash: sha1:ad0aeb430eb7225935b817c39eaa3372087b2d70

select;
