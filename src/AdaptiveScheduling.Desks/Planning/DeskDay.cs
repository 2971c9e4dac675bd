using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Planning;

/// <summary>A client's record, and their members as the day plan is given them.</summary>
internal sealed record DeskDayClient(Client Record, ClientFields Planned);

/// <summary>
/// A stored day as the day plan reads it. A server or kind that the day does not have is left out with a warning, so that one
/// absent doctor or one typing error does not cost the whole list.
/// </summary>
internal sealed class DeskDay
{
    private readonly StoredDay _stored;
    private readonly VisitLengths _lengths;
    private readonly List<DeskWarning> _warnings = [];
    private readonly ILookup<string?, Client> _byVisit;

    /// <summary>Once the day has ended, it is read as at its end.</summary>
    public DeskDay(StoredDay stored, Instant now, PastPace? pace = null)
    {
        var (usual, hours, zone) = (new UsualHours(stored.Settings, stored.Date), stored.State.Hours, stored.Settings.Zone);
        (_stored, Pace, Staff) = (stored, pace ?? PastPace.None, new(stored, usual));
        _lengths = new(stored.Settings, Pace);
        _byVisit = stored.State.Listed().Where(each => each.StartedAt is not null).ToLookup(each => each.Members.SeenWith);

        // Without an opening time, the day plan would call the clients of a later date today.
        var midnight = zone.AtStartOfDay(stored.Date).ToInstant();
        var opensAt = hours.Members.OpensAt ?? usual.OpensAt ?? (now < midnight ? midnight : null);
        Servers = [.. Staff.Hours(opensAt).Select(WithBase)];
        Terms = TermsOf(stored.Settings);
        Clients = [.. stored.State.Listed().Select(client => new DeskDayClient(client, Planned(client)))];
        RequireWithinLimits();
        var terms = Terms.ToPlanTerms(_lengths.Fit(Terms.ServiceTime), Terms.Lateness?.ToLateness());
        var day = new Day(terms, now, [.. Clients.Select(ToDayClient)])
        {
            Zone = zone,
            OpensAt = opensAt,
            ClosesAt = hours.Members.ClosesAt ?? usual.ClosesAt,
            Servers = [.. Servers.Select(server => server.ToDayServer())],
            PastVisitCount = Pace.VisitCount,
            MissesTaps = Pace.MissesTaps,
        };
        Span = DaySpan.Of(stored, day);
        Day = day with { Now = Instant.Min(now, Span.EndsAt) };
    }

    public Day Day { get; }

    public DaySpan Span { get; }

    /// <summary>The settings as they are planned with.</summary>
    public Settings Terms { get; }

    public Staff Staff { get; }

    public PastPace Pace { get; }

    public IReadOnlyList<ServerHours> Servers { get; }

    /// <summary>In calling order, as in <see cref="Day"/>.</summary>
    public IReadOnlyList<DeskDayClient> Clients { get; }

    public IReadOnlyList<DeskWarning> Warnings => [.. _warnings, .. _stored.State.Listed().SelectMany(DeskWarning.Overruled)];

    /// <summary>Whether the desk tells anyone anything at this moment.</summary>
    public bool IsCalling(Instant now) => Span.IsCalling(now) && !Terms.IsTrial;

    private static Instant? Latest(Instant? one, Instant? other) => one > other || other is null ? one : other;

    private Settings TermsOf(Settings settings) => settings with
    {
        ServiceTime = _lengths.Usual,

        // A trial tells nobody, so its forecasts must count on no move.
        Moves = settings is { IsTrial: false, Moves: { } moves } ? moves with { TellAhead = moves.TellAhead ?? true } : null,
        WarnMinutes = settings.IsTrial ? null : settings.WarnMinutes,

        // A lone server who was replaced is still on the record, and several need a notice.
        NoticeMinutes = settings.NoticeMinutes ?? (Staff.Former.Count > 0 || settings.IsRound ? 0 : null),
    };

    private ServerHours WithBase(ServerHours server) =>
        server with { Base = server.Base ?? _stored.Settings.Servers?.FirstOrDefault(usual => usual.Id == server.Id)?.Base };

    private DayClient ToDayClient(DeskDayClient client) =>
        client.Planned.ToDayClient(client.Record.Id, _lengths.Fit(client.Planned.ServiceTime ?? Terms.ServiceTime));

    private ClientFields Planned(Client client)
    {
        var (members, server) = (client.Members, Staff.ServerOf(client));
        WarnOfNames(client, server);
        var planned = members with
        {
            Server = server,
            EligibleServers = EligibleServers(members.EligibleServers),
            ServiceTime = _lengths.Own(members, server),
            NoShowProbability = members.NoShowProbability ?? _stored.Settings.NoShowProbability,
            NotBefore = Latest(members.NotBefore, client.LateUntil),
            Movable = client.Dialogue.KeepsTime ? false : members.Movable,
            SeenWith = HostOf(client)?.Id,
            FinishedAt = members.FinishedAt ?? SharedFinish(client),
        };
        planned = _stored.Settings.Travel is { } travel ? RoundDesk.OnRound(planned, travel) : planned;
        return client is { Dialogue.Missed.Knows: { } known, HasBegun: false } ? ExpectedAt(planned, known) : planned;
    }

    /// <summary>Until a move has reached them they will come at the time that they know, and another would not help.</summary>
    private static ClientFields ExpectedAt(ClientFields planned, Instant known) =>
        planned with { Appointment = known, BookedFor = planned.BookedFor < known ? planned.BookedFor : null, Movable = false };

    /// <summary>Whose visit they share, unless that start has been undone.</summary>
    private Client? HostOf(Client client) =>
        client.Members.SeenWith is { } id && _stored.State.Find(id) is { IsListed: true, StartedAt: not null } host ? host : null;

    /// <summary>A visit that is shared ends for all with the first finish.</summary>
    private Instant? SharedFinish(Client client)
    {
        var host = HostOf(client) ?? client;
        return _byVisit[host.Id].Append(host).Select(each => each.FinishedAt).Where(time => time >= client.StartedAt).Min();
    }

    private string[]? EligibleServers(string[]? names) =>
        names is not [_, ..] ? names : names.Select(Staff.Find).OfType<string>().ToArray() is [_, ..] known ? known : null;

    private void WarnOfNames(Client client, string? server)
    {
        var (members, settings) = (client.Members, _stored.Settings);
        if (members is { ServiceTime: null, Kind: { } kind } && settings.Kinds is [_, ..] && settings.FindKind(kind) is null)
        {
            _warnings.Add(DeskWarning.UnknownKind(client, kind));
        }

        if (members.Server is { } name && server is null)
        {
            _warnings.Add(DeskWarning.UnknownServer(client, name));
        }

        var strangers = (members.EligibleServers ?? []).Where(each => Staff.Find(each) is null);
        _warnings.AddRange(strangers.Select(each => DeskWarning.UnknownServer(client, each)));
    }

    private void RequireWithinLimits()
    {
        var limit =
            Clients.Count > Limits.MaxDayClients ? $"A day may have {Limits.MaxDayClients} clients."
            : Servers.Count > Limits.MaxServers ? $"A day may have {Limits.MaxServers} servers, with those who have served."
            : Servers.Any(each => each.Breaks.Length > DayServer.MaxBreaks)
                ? $"A server may have {DayServer.MaxBreaks} breaks in a day."
                : null;
        if (limit is not null)
        {
            throw new RefusedException(Refusal.LimitReached, limit);
        }
    }
}
