namespace AdaptiveScheduling.DayPlanning;

/// <summary>One thing in a day's records that cannot be true.</summary>
/// <param name="Client">The client's position in the list, from 0; null for the day itself.</param>
/// <param name="Field">The property of <see cref="DayClient"/> or <see cref="Day"/>.</param>
/// <param name="Message">What is wrong, and what is allowed.</param>
public sealed record DayFault(int? Client, string Field, string Message);

/// <summary>A day's records cannot be true.</summary>
/// <param name="faults">All that is wrong with them.</param>
public sealed class InvalidDayException(IReadOnlyList<DayFault> faults)
    : ArgumentException(string.Join(' ', faults.Select(fault => $"{fault.Field}: {fault.Message}")))
{
    /// <summary>All that is wrong.</summary>
    public IReadOnlyList<DayFault> Faults => faults;
}
