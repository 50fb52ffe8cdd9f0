comment on type app_public.look is 'How a provider''s pages, mail and PDFs look.';
comment on column app_public.look.name is E'@notNull\nThe provider''s name.';
comment on column app_public.look.colour is 'Such as `#17494d`. White words can be read on it. Null if none is chosen.';
comment on column app_public.look.logo_url is 'The path of the logo, which needs no sign-in.';
comment on column app_public.look.is_in_guest_mail is
  E'@notNull\nWhether mail to guests, and to outsiders about them, has the colour and logo.';

comment on type app_public.colour_check is 'Whether white words can be read on a colour.';
comment on column app_public.colour_check.colour is E'@notNull\nThe colour, as it would be kept.';
comment on column app_public.colour_check.contrast is E'@notNull\nIts contrast with white, from 1 to 21.';
comment on column app_public.colour_check.passes is E'@notNull\nWhether that is 4.5 or more, as WCAG AA asks.';
comment on column app_public.colour_check.nearest is
  E'@notNull\nThe colour itself if it passes, or else the lightest darker shade of it that does.';
