--! Previous: sha1:3f69901e06141e8906a383f2404901d33736ec9c
--! Hash: sha1:e4be666bcf1398c0bc830cdacb35e6a6379ddc0a

select;
