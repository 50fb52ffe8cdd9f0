--! Previous: sha1:db9929cf8b741f29510b88da043fb1545c28a078
--! Hash: sha1:a1b4d8e2ce7484479aa6bc71831247afa6e9fef8

select;
