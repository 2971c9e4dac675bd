# Prints `count` seeded lookups that are spread over the default table.
function between(low, high) { return low + rand() * (high - low) }
function one_to(high) { return 1 + int(rand() * high) % high }

BEGIN {
  srand(1)
  for (line = 0; line < count; line++) {
    mean = between(5, 60)
    clients = 1 + one_to(59)
    client = one_to(clients - 1)
    present = one_to(client < 20 ? client : 20)
    printf "/v1/next-appointment?mean=%.1f&scv=%.3f&idleWeight=%.2f", mean, between(0.1, 3), between(0.05, 0.95)
    printf "&clientCount=%d&clientIndex=%d&inSystem=%d&elapsed=%.1f\n", clients, client, present, between(0, 2 * mean)
  }
}
