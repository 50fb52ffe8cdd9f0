-- The files of the FY2026 format and their columns, from HUD Data Lab's workbook: see NOTICE.txt. In a file that gets
-- rows, a column of text has its greatest length after a colon.
create function layout() returns table (file text, columns text[])
language sql immutable as $$
  select l.file, regexp_split_to_array(l.columns, '\s+') from (values
    ('Export', 'ExportID:32 SourceType SourceID:350 SourceName:50 SourceContactFirst:50 SourceContactLast:50
      SourceContactPhone:10 SourceContactExtension:5 SourceContactEmail:320 ExportDate ExportStartDate ExportEndDate
      SoftwareName:50 SoftwareVersion:50 CSVVersion:50 ExportPeriodType ExportDirective HashStatus
      ImplementationID:200'),
    ('Organization', 'OrganizationID:32 OrganizationName:200 VictimServiceProvider OrganizationCommonName:200
      DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('User', 'UserID:32 UserFirstName:50 UserLastName:50 UserPhone:10 UserExtension:5 UserEmail:320 DateCreated
      DateUpdated DateDeleted ExportID:32'),
    ('Project', 'ProjectID:32 OrganizationID:32 ProjectName:200 ProjectCommonName:200 OperatingStartDate
      OperatingEndDate ContinuumProject ProjectType HousingType RRHSubType ResidentialAffiliation TargetPopulation
      HOPWAMedAssistedLivingFac PITCount DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('Funder', 'FunderID:32 ProjectID:32 Funder OtherFunder:100 GrantID:100 StartDate EndDate DateCreated DateUpdated
      UserID:32 DateDeleted ExportID:32'),
    ('ProjectCoC', 'ProjectCoCID:32 ProjectID:32 CoCCode:6 Geocode:6 Address1:100 Address2:100 City:50 State:2 ZIP:5
      GeographyType DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('Inventory', 'InventoryID:32 ProjectID:32 CoCCode:6 HouseholdType Availability UnitInventory BedInventory
      CHVetBedInventory YouthVetBedInventory VetBedInventory CHYouthBedInventory YouthBedInventory CHBedInventory
      OtherBedInventory ESBedType InventoryStartDate InventoryEndDate DateCreated DateUpdated UserID:32 DateDeleted
      ExportID:32'),
    ('Affiliation', 'AffiliationID ProjectID ResProjectID DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('HMISParticipation', 'HMISParticipationID:32 ProjectID:32 HMISParticipationType HMISParticipationStatusStartDate
      HMISParticipationStatusEndDate DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('CEParticipation', 'CEParticipationID:32 ProjectID:32 AccessPoint PreventionAssessment CrisisAssessment
      HousingAssessment DirectServices ReceivesReferrals CEParticipationStatusStartDate CEParticipationStatusEndDate
      DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('Client', 'PersonalID:32 FirstName:50 MiddleName:50 LastName:50 NameSuffix:50 NameDataQuality SSN:9
      SSNDataQuality DOB DOBDataQuality Sex AmIndAKNative Asian BlackAfAmerican HispanicLatinao MidEastNAfrican
      NativeHIPacific White RaceNone AdditionalRaceEthnicity:100 VeteranStatus YearEnteredService YearSeparated
      WorldWarII KoreanWar VietnamWar DesertStorm AfghanistanOEF IraqOIF IraqOND OtherTheater MilitaryBranch
      DischargeStatus DateCreated DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('Enrollment', 'EnrollmentID:32 PersonalID:32 ProjectID:32 EntryDate HouseholdID:32 RelationshipToHoH
      EnrollmentCoC:6 LivingSituation RentalSubsidyType LengthOfStay LOSUnderThreshold PreviousStreetESSH
      DateToStreetESSH TimesHomelessPastThreeYears MonthsHomelessPastThreeYears DisablingCondition DateOfEngagement
      MoveInDate DateOfPATHStatus ClientEnrolledInPATH ReasonNotEnrolled PercentAMI ReferralSource
      CountOutreachReferralApproaches DateOfBCPStatus EligibleForRHY ReasonNoServices RunawayYouth
      FormerWardChildWelfare ChildWelfareYears ChildWelfareMonths FormerWardJuvenileJustice JuvenileJusticeYears
      JuvenileJusticeMonths UnemploymentFam MentalHealthDisorderFam PhysicalDisabilityFam AlcoholDrugUseDisorderFam
      InsufficientIncome IncarceratedParent VAMCStation:5 TargetScreenReqd TimeToHousingLoss AnnualPercentAMI
      LiteralHomelessHistory ClientLeaseholder HOHLeaseholder SubsidyAtRisk EvictionHistory CriminalRecord
      IncarceratedAdult PrisonDischarge SexOffender DisabledHoH CurrentPregnant SingleParent DependentUnder6 HH5Plus
      CoCPrioritized HPScreeningScore ThresholdScore MentalHealthConsultation DateCreated DateUpdated UserID:32
      DateDeleted ExportID:32'),
    ('Exit', 'ExitID:32 EnrollmentID:32 PersonalID:32 ExitDate Destination DestinationSubsidyType OtherDestination:50
      HousingAssessment SubsidyInformation ProjectCompletionStatus EarlyExitReason ExchangeForSex
      ExchangeForSexPastThreeMonths CountOfExchangeForSex AskedOrForcedToExchangeForSex
      AskedOrForcedToExchangeForSexPastThreeMonths WorkplaceViolenceThreats WorkplacePromiseDifference
      CoercedToContinueWork LaborExploitPastThreeMonths CounselingReceived IndividualCounseling FamilyCounseling
      GroupCounseling SessionCountAtExit PostExitCounselingPlan SessionsInPlan DestinationSafeClient
      DestinationSafeWorker PosAdultConnections PosPeerConnections PosCommunityConnections AftercareDate
      AftercareProvided EmailSocialMedia Telephone InPersonIndividual InPersonGroup CMExitReason DateCreated
      DateUpdated UserID:32 DateDeleted ExportID:32'),
    ('IncomeBenefits', 'IncomeBenefitsID EnrollmentID PersonalID InformationDate IncomeFromAnySource
      TotalMonthlyIncome Earned EarnedAmount Unemployment UnemploymentAmount SSI SSIAmount SSDI SSDIAmount
      VADisabilityService VADisabilityServiceAmount VADisabilityNonService VADisabilityNonServiceAmount
      PrivateDisability PrivateDisabilityAmount WorkersComp WorkersCompAmount TANF TANFAmount GA GAAmount
      SocSecRetirement SocSecRetirementAmount Pension PensionAmount ChildSupport ChildSupportAmount Alimony
      AlimonyAmount OtherIncomeSource OtherIncomeAmount OtherIncomeSourceIdentify BenefitsFromAnySource SNAP WIC
      TANFChildCare TANFTransportation OtherTANF OtherBenefitsSource OtherBenefitsSourceIdentify
      InsuranceFromAnySource Medicaid NoMedicaidReason Medicare NoMedicareReason SCHIP NoSCHIPReason VHAServices
      NoVHAReason EmployerProvided NoEmployerProvidedReason COBRA NoCOBRAReason PrivatePay NoPrivatePayReason
      StateHealthIns NoStateHealthInsReason IndianHealthServices NoIndianHealthServicesReason OtherInsurance
      OtherInsuranceIdentify ADAP NoADAPReason RyanWhiteMedDent NoRyanWhiteReason ConnectionWithSOAR
      DataCollectionStage DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('HealthAndDV', 'HealthAndDVID EnrollmentID PersonalID InformationDate DomesticViolenceSurvivor WhenOccurred
      CurrentlyFleeing GeneralHealthStatus DentalHealthStatus MentalHealthStatus PregnancyStatus DueDate
      DataCollectionStage DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('EmploymentEducation', 'EmploymentEducationID EnrollmentID PersonalID InformationDate LastGradeCompleted
      SchoolStatus Employed EmploymentType NotEmployedReason DataCollectionStage DateCreated DateUpdated UserID
      DateDeleted ExportID'),
    ('Disabilities', 'DisabilitiesID EnrollmentID PersonalID InformationDate DisabilityType DisabilityResponse
      IndefiniteAndImpairs TCellCountAvailable TCellCount TCellSource ViralLoadAvailable ViralLoad ViralLoadSource
      AntiRetroviral DataCollectionStage DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('Services', 'ServicesID EnrollmentID PersonalID DateProvided RecordType TypeProvided OtherTypeProvided
      MovingOnOtherType SubTypeProvided FAAmount FAStartDate FAEndDate ReferralOutcome DateCreated DateUpdated UserID
      DateDeleted ExportID'),
    ('CurrentLivingSituation', 'CurrentLivingSitID EnrollmentID PersonalID InformationDate CurrentLivingSituation
      CLSSubsidyType VerifiedBy LeaveSituation14Days SubsequentResidence ResourcesToObtain LeaseOwn60Day
      MovedTwoOrMore LocationDetails DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('Assessment', 'AssessmentID EnrollmentID PersonalID AssessmentDate AssessmentLocation AssessmentType
      AssessmentLevel PrioritizationStatus DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('AssessmentQuestions', 'AssessmentQuestionID AssessmentID EnrollmentID PersonalID AssessmentQuestionGroup
      AssessmentQuestionOrder AssessmentQuestion AssessmentAnswer DateCreated DateUpdated UserID DateDeleted
      ExportID'),
    ('AssessmentResults', 'AssessmentResultID AssessmentID EnrollmentID PersonalID AssessmentResultType
      AssessmentResult DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('Event', 'EventID EnrollmentID PersonalID EventDate Event ProbSolDivRRResult ReferralCaseManageAfter
      LocationCrisisOrPHHousing ReferralResult ResultDate DateCreated DateUpdated UserID DateDeleted ExportID'),
    ('YouthEducationStatus', 'YouthEducationStatusID EnrollmentID PersonalID InformationDate CurrentSchoolAttend
      MostRecentEdStatus CurrentEdStatus DataCollectionStage DateCreated DateUpdated UserID DateDeleted ExportID')
  ) l (file, columns);
$$;
