comment on type app_public.staff_action is
  'Something that staff can do, named after its mutation. RECORD_ATTENDED and RECORD_MISSED are `recordAttendance`, '
  'SEND_BACK is a decision of `decideReview`, and TAKE_REVIEW is `assignReview` to oneself.';
