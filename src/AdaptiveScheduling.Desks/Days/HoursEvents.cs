using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

internal sealed record DayChanged(DayFields? Members, string[]? Clear = null) : HoursEvent
{
    public override (string, Instant?)[] Times() => [("opensAt", Members?.OpensAt), ("closesAt", Members?.ClosesAt)];

    public override Hours ApplyTo(Hours hours) => hours.Change(this);
}

/// <summary>One server's hours changed. One whom the day does not have joins it.</summary>
internal sealed record ServerChanged(string Server, ServerFields? Members, string[]? Clear = null) : HoursEvent
{
    public override (string, Instant?)[] Times() => [("opensAt", Members?.OpensAt), ("closesAt", Members?.ClosesAt)];

    public override Hours ApplyTo(Hours hours) => hours.Change(this);
}

/// <summary>A break for one server or for all, from now or from a time to come.</summary>
internal sealed record CalledAway(Instant Until, string? Server = null, Instant? From = null)
    : HoursEvent, INamesServer, ILastsUntil
{
    public override (string, Instant?)[] Times() => [("from", From), ("until", Until)];

    public override Hours ApplyTo(Hours hours) => hours with { Absences = hours.Absences.Add(new(Server, From ?? At, Until)) };
}

internal sealed record Back(string? Server = null) : HoursEvent, INamesServer
{
    public override Hours ApplyTo(Hours hours) =>
        hours with { Returns = hours.Returns.Add(new(Server, At, hours.Absences.Count)) };
}

/// <summary>A list of bookings has other blocks than its source's list before.</summary>
internal sealed record Blocked(string? Source, Block[] Blocks) : HoursEvent
{
    public override Hours ApplyTo(Hours hours) =>
        hours with { Blocks = hours.Blocks.RemoveAll(each => each.Source == Source).AddRange(Blocks) };
}
