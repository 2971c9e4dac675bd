using NodaTime;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>Collects all that cannot be true of a day, so that one refusal names it all.</summary>
internal sealed class Faults(Day day)
{
    private static readonly Duration Farthest = Duration.FromDays(366);

    private readonly List<DayFault> _faults = [];

    public void OfDay(string field, DayFaultCode code, string message) => _faults.Add(new(null, field, message) { Code = code });

    /// <summary>The message goes on from the client's name.</summary>
    public void OfClient(int index, string field, DayFaultCode code, string message) =>
        _faults.Add(new(index, field, $"Client '{day.Clients[index].Id}' {message}") { Code = code });

    public bool IsFar(Instant? time) => time < day.Now - Farthest || time > day.Now + Farthest;

    public void RequireNear(string field, Instant? time)
    {
        if (IsFar(time))
        {
            OfDay(field, DayFaultCode.OutOfRange, "Must be within a year of now.");
        }
    }

    public void ThrowIfAny()
    {
        if (_faults.Count > 0)
        {
            throw new InvalidDayException(_faults);
        }
    }
}
