--! Previous: sha1:a1b4d8e2ce7484479aa6bc71831247afa6e9fef8
--! Hash: sha1:3f69901e06141e8906a383f2404901d33736ec9c

select;
