export default async function markOverduePets(_payload, { query }) {
  await query(
    "update ext_pets.pets set is_overdue = coalesce(vaccinated_until < current_date, false)",
  );
}
