using System.Collections.Immutable;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>How a day departs from the desk's usual hours, servers and breaks.</summary>
internal sealed record Hours
{
    public Members Members { get; init; } = Members.None;

    public ImmutableList<Absence> Absences { get; init; } = [];

    public ImmutableList<Return> Returns { get; init; } = [];

    public bool IsClosed => Members.Get<bool>(Member.Closed);

    public static Hours Replay(IEnumerable<DayEvent> events) =>
        events.OrderBy(each => each.At).Aggregate(new Hours(), (hours, each) => hours.Evolve(each));

    private Hours Evolve(DayEvent happened) => happened.Type switch
    {
        EventType.DayChanged =>
            this with { Members = Members.Without(happened.Clear ?? []).With(happened.Members ?? Members.None) },
        EventType.CalledAway => this with
        {
            Absences = Absences.Add(new(happened.Server, happened.From ?? happened.At, happened.Until.GetValueOrDefault())),
        },
        EventType.Back => this with { Returns = Returns.Add(new(happened.Server, happened.At, Absences.Count)) },
        _ => throw new ArgumentOutOfRangeException(nameof(happened), happened.Type, "It is not about the day."),
    };
}

/// <summary>A server was called away. Without a name it holds for every server.</summary>
internal sealed record Absence(string? Server, Instant From, Instant Until);

/// <summary>A server came back, which ends whatever break they were on.</summary>
/// <param name="Server">Without a name it holds for every server.</param>
/// <param name="At">When.</param>
/// <param name="AbsenceCount">How many absences came before it. It ends no later one.</param>
internal sealed record Return(string? Server, Instant At, int AbsenceCount);
