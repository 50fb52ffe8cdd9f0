# A made-up inspection that finds nothing wrong.
private_room: true
fire_safety: true
dangers_locked: true
is_safe: true
