--! Previous: sha1:a5fd7110b81d1c6bce126e24aae6d85e23a2d103
--! Hash: sha1:c9d37a4dd854f9f56ff457f454f62415bb4ca9f2

select;
