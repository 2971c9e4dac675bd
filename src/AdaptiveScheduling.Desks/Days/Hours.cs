using System.Collections.Immutable;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>How a day departs from the desk's usual hours, servers and breaks.</summary>
internal sealed record Hours
{
    public DayFields Members { get; init; } = new();

    /// <summary>By server's id. What a change leaves out still follows the settings.</summary>
    public ImmutableSortedDictionary<string, ServerFields> ServerChanges { get; init; } =
        ImmutableSortedDictionary<string, ServerFields>.Empty;

    public ImmutableList<Absence> Absences { get; init; } = [];

    public ImmutableList<Return> Returns { get; init; } = [];

    public ImmutableList<Block> Blocks { get; init; } = [];

    /// <summary>When someone closed the day. Null in a record of an earlier release.</summary>
    public Instant? ClosedAt { get; init; }

    public bool IsClosed => Members.Closed == true;

    public static Hours Replay(IEnumerable<HoursEvent> events) =>
        events.OrderBy(each => each.At).Aggregate(new Hours(), (hours, each) => each.ApplyTo(hours));

    public Hours Change(DayChanged change)
    {
        var members = Members.Without(change.Clear).With(change.Members);
        return this with { Members = members, ClosedAt = members.Closed == true ? ClosedAt ?? change.At : null };
    }

    public Hours Change(ServerChanged change)
    {
        var fields = (ServerChanges.GetValueOrDefault(change.Server) ?? new()).Without(change.Clear).With(change.Members);
        return this with
        {
            ServerChanges =
                fields.Names().Any() ? ServerChanges.SetItem(change.Server, fields) : ServerChanges.Remove(change.Server),
        };
    }
}

/// <summary>What a day has in place of the settings.</summary>
internal sealed record DayFields : IFields
{
    public Instant? OpensAt { get; init; }

    public Instant? ClosesAt { get; init; }

    public ServerHours[]? Servers { get; init; }

    public bool? Closed { get; init; }
}

/// <summary>A server was called away. Without a name it holds for every server.</summary>
internal sealed record Absence(string? Server, Instant From, Instant Until);

/// <summary>A server came back, which ends whatever break they were on.</summary>
/// <param name="Server">Without a name it holds for every server.</param>
/// <param name="At">When.</param>
/// <param name="AbsenceCount">How many absences came before it. It ends no later one.</param>
internal sealed record Return(string? Server, Instant At, int AbsenceCount);

/// <summary>A time that a source's diary keeps free of clients: for the server as it spells them, or else for all.</summary>
internal sealed record Block(string? Source, string? Server, Instant From, Instant Until);
