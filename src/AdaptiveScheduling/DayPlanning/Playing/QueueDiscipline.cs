namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>Whom a free server takes.</summary>
internal static class QueueDiscipline
{
    /// <summary>Higher priority goes first. Ties keep their order.</summary>
    public static bool GoesBefore(DayState state, int client, int other)
    {
        var (priority, otherPriority) = (state.Setup.Clients[client].Priority, state.Setup.Clients[other].Priority);
        if (priority != otherPriority)
        {
            return priority > otherPriority;
        }

        return state.Setup.QueueOrder == QueueOrder.Appointment
            ? WasDueFirst(state, client, other)
            : CameFirst(state, client, other);
    }

    /// <summary>In order of appointment, a client who is early joins the queue only at their time, unless urgent.</summary>
    public static bool WaitsForOwnTime(DayState state, int client) =>
        state.Setup.QueueOrder == QueueOrder.Appointment
        && state[client].DueAt > state.Now
        && state.Setup.Clients[client].Priority <= 0;

    private static bool CameFirst(DayState state, int client, int other) => state[client].ArrivedAt < state[other].ArrivedAt;

    /// <summary>Walk-ins, and clients later than the grace, go behind those who kept their appointment.</summary>
    private static bool WasDueFirst(DayState state, int client, int other) =>
        (KeptAppointment(state, client), KeptAppointment(state, other)) switch
        {
            (true, true) => state[client].DueAt < state[other].DueAt,
            (false, false) => CameFirst(state, client, other),
            (var kept, _) => kept,
        };

    private static bool KeptAppointment(DayState state, int client) =>
        state[client].ArrivedAt <= state[client].DueAt + state.Setup.Grace;
}
