-- The project descriptors, from the provider's settings. A key that is no column of its file is ignored.
create function project_rows(provider_id uuid, s jsonb) returns table (file text, line jsonb)
language sql stable as $$
  select r.file, r.line || jsonb_build_object(r.file || 'ID', ext_hmis.stable_id(r.file, provider_id::text))
  from (values
    ('User', jsonb_build_object('UserFirstName', 'Hosthome')),
    ('Organization', jsonb_build_object(
      'OrganizationName', s -> 'organization', 'VictimServiceProvider', (s ->> 'serves_victims')::boolean::integer)),
    ('Project', jsonb_build_object(
      'ProjectName', s -> 'project_name', 'OperatingStartDate', s -> 'operating_start',
      'ContinuumProject', (s ->> 'is_continuum')::boolean::integer, 'ProjectType', s -> 'project_type',
      'HousingType', s -> 'housing_type', 'ResidentialAffiliation', case when s ->> 'project_type' = '6' then 0 end,
      'TargetPopulation', s -> 'target_population',
      -- No funder on offer is HOPWA.
      'HOPWAMedAssistedLivingFac', 2)),
    ('Funder', jsonb_build_object(
      'Funder', s -> 'funder', 'OtherFunder', s -> 'other_funder', 'GrantID', s -> 'grant_id',
      'StartDate', s -> 'grant_start', 'EndDate', s -> 'grant_end')),
    ('ProjectCoC', jsonb_build_object(
      'Geocode', s -> 'geocode', 'Address1', s -> 'street', 'City', s -> 'city', 'State', upper(s ->> 'state'),
      'ZIP', s -> 'zip', 'GeographyType', s -> 'geography')),
    ('Inventory', jsonb_build_object(
      'HouseholdType', s -> 'household_type', 'Availability', s -> 'availability', 'ESBedType', s -> 'bed_type',
      'UnitInventory', (s -> 'units')::integer, 'BedInventory', (s -> 'beds')::integer,
      'YouthBedInventory', (s -> 'youth_beds')::integer,
      'OtherBedInventory', (s -> 'beds')::integer - (s -> 'youth_beds')::integer,
      'CHVetBedInventory', 0, 'YouthVetBedInventory', 0, 'VetBedInventory', 0, 'CHYouthBedInventory', 0,
      'CHBedInventory', 0, 'InventoryStartDate', s -> 'beds_start')),
    ('HMISParticipation', jsonb_build_object(
      'HMISParticipationType', s -> 'participation', 'HMISParticipationStatusStartDate', s -> 'participation_start')),
    ('CEParticipation', jsonb_build_object(
      'AccessPoint', (s ->> 'access_point')::boolean::integer,
      'PreventionAssessment', (s -> 'access_services' ? 'prevention')::integer,
      'CrisisAssessment', (s -> 'access_services' ? 'crisis')::integer,
      'HousingAssessment', (s -> 'access_services' ? 'housing')::integer,
      'DirectServices', (s -> 'access_services' ? 'direct')::integer,
      'ReceivesReferrals', (s ->> 'receives_referrals')::boolean::integer,
      'CEParticipationStatusStartDate', s -> 'coordinated_start'))
  ) r (file, line)
  where r.file <> 'Inventory' or s ? 'beds';
$$;
