using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>One server's hours on one day.</summary>
internal sealed record Shift(string Id, Instant? OpensAt, Instant? ClosesAt, Pause[] Breaks)
{
    public static Shift Of(DayServer server) => new(
        server.Id,
        server.OpensAt,
        server.ClosesAt,
        [.. server.Breaks.Select(each => new Pause(each.From, each.To, each.Minutes))]);

    /// <summary>With the times that they were called away, and every break cut short where they came back early.</summary>
    public Shift After(Hours hours)
    {
        var returns = hours.Returns.FindAll(each => (each.Server ?? Id) == Id);
        var absences =
            from each in hours.Absences.Index()
            where (each.Item.Server ?? Id) == Id
            let pause = new Pause(each.Item.From, each.Item.Until, null)
            select pause.CutShortBy(returns.Where(back => back.AbsenceCount > each.Index));
        return this with { Breaks = [.. Breaks.Select(each => each.CutShortBy(returns)).Union(absences)] };
    }
}

/// <summary>A break, with either an end or a length.</summary>
internal sealed record Pause(Instant From, Instant? To, double? Minutes)
{
    /// <summary>One with a length may have begun late, so the first return after its start ends it.</summary>
    public Pause CutShortBy(IEnumerable<Return> returns) =>
        returns.FirstOrDefault(back => back.At >= From && !(back.At >= To)) is { } first ? new(From, first.At, null) : this;
}
