using System.Globalization;
using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Testing.Practices;

/// <summary>What really happened to one client, and when each of their taps was made, if it was.</summary>
internal sealed record TrueVisit(int Server, double ArrivedAt, double StartedAt, double FinishedAt)
{
    public double? ArrivalTap { get; init; }

    public double? StartTap { get; init; }

    public double? FinishTap { get; init; }
}

/// <summary>A day's minutes and messages, counted on what really happened.</summary>
internal sealed record PracticeOutcome(double Idle, double Waiting, double Delay, int Messages, double End)
{
    public int Offers { get; init; }

    public int Accepted { get; init; }

    public double Cost => PracticeDay.PageTerms.IdleWeight * Idle
        + (1 - PracticeDay.PageTerms.IdleWeight) * (Waiting + PracticeDay.PageTerms.DelayWeight * Delay);
}

/// <summary>
/// A booked day in which what happens is kept apart from what is tapped. Its servers share one queue, and take whoever is
/// present and was booked first. The desk sees only the taps. It shares no code with the planner's own player.
/// </summary>
internal sealed class PracticeDay
{
    public static readonly Instant Opening = Instant.FromUtc(2026, 5, 4, 8, 0);

    // The SCV that the page starts with, and the time between two taps of one server.
    private const double EnteredScv = 0.25, TapToTap = 0.1;

    // How long a client may take to answer an offer. No other is made meanwhile.
    private const double AnswerMinutes = 10;

    private readonly Habits _habits;
    private readonly Person[] _people;
    private readonly int _servers;
    private readonly double[] _booked, _told, _aimedAt;
    private readonly int[] _moves;
    private readonly HashSet<string> _offered = [];
    private int _accepted;
    private double _answeredAt = double.NegativeInfinity;

    public PracticeDay(Habits habits, Person[] people, int servers = 1)
    {
        (_habits, _people, _servers, _moves) = (habits, people, servers, new int[people.Length]);
        _booked = [.. people.Select((_, client) => habits.Slot * client / servers)];
        (_told, _aimedAt) = ([.. _booked], [.. _booked]);
        Truth = Unfold();
    }

    /// <summary>The page's defaults.</summary>
    public static PlanTerms PageTerms { get; } = new(0.5)
    {
        DelayWeight = 0.1,
        NoticeMinutes = 20,
        RoundToMinutes = 5,
        QueueOrder = QueueOrder.Appointment,
        Moves = new(),
        LearnPace = true,
    };

    /// <summary>By client, as things stand; null for one who stays away.</summary>
    public TrueVisit?[] Truth { get; private set; }

    public static Instant At(double minutes) => Opening + Duration.FromMinutes(minutes);

    /// <summary>Asks the planner at each tap and whenever it says to, and passes on every move.</summary>
    public PracticeDay Follow(PlanTerms terms, bool withOffers = false)
    {
        var lastChance = terms.NoticeMinutes.GetValueOrDefault();
        for (double? next = -2 * lastChance; next is { } now && now <= _told.Max() - lastChance;)
        {
            var plan = DayPlanner.Plan(RecordsAt(now, terms), PlanDepth.Calls);
            PassOn(plan, now);
            if (withOffers && now >= _answeredAt && Offers.Best(RecordsAt(now, terms), _offered, AnswerMinutes) is { } offer)
            {
                Make(offer, now);
            }

            next = Truth.SelectMany(visit => new[] { visit?.ArrivalTap, visit?.StartTap, visit?.FinishTap })
                .Append((plan.AskAgainAt - Opening)?.TotalMinutes)
                .Append(_answeredAt)
                .Where(time => time > now)
                .Min();
        }

        return this;
    }

    /// <summary>What the desk has on record at a moment.</summary>
    public Day RecordsAt(double now, PlanTerms terms)
    {
        var entered = ServiceTimes.ServiceTime.FromMoments(_habits.Entered, EnteredScv);
        Instant? Known(double? tap) => tap <= now ? At(tap.Value) : null;
        DayClient RecordOf(TrueVisit? visit, int client) => new($"{client}", entered)
        {
            Appointment = At(_told[client]),
            BookedFor = _moves[client] > 0 ? At(_booked[client]) : null,
            TimesMoved = _moves[client],
            Absent = _people[client].Cancels,
            ArrivedAt = Known(visit?.ArrivalTap),
            StartedAt = Known(visit?.StartTap),
            FinishedAt = Known(visit?.FinishTap),
            Server = (visit?.StartTap ?? visit?.FinishTap) <= now ? $"{visit?.Server}" : null,
        };
        return new(terms with { UsualServiceTime = entered }, At(now), [.. Truth.Select(RecordOf)])
        {
            OpensAt = Opening,
            Servers = [.. Enumerable.Range(0, _servers).Select(server => new DayServer($"{server}"))],
        };
    }

    public PracticeOutcome Outcome()
    {
        var came = Truth.Index().Where(each => each.Item is not null).Select(each => (each.Index, Visit: each.Item!)).ToArray();
        var lastStart = came.Select(each => each.Visit.StartedAt).DefaultIfEmpty().Max();
        return new(
            Enumerable.Range(0, _servers).Sum(server => IdleOf(server, lastStart)),
            came.Sum(each => Math.Max(0, each.Visit.StartedAt - Math.Max(each.Visit.ArrivedAt, _aimedAt[each.Index]))),
            came.Sum(each => _aimedAt[each.Index] - _booked[each.Index]),
            _moves.Sum(),
            came.Select(each => each.Visit.FinishedAt).DefaultIfEmpty().Max())
        {
            Offers = _offered.Count,
            Accepted = _accepted,
        };
    }

    /// <summary>The unannounced pause is not idle time.</summary>
    private double IdleOf(int server, double until)
    {
        TrueVisit[] own = [.. Truth.OfType<TrueVisit>().Where(visit => visit.Server == server)];
        var pause = _habits.Pause;
        var pausedFrom =
            own.Where(visit => visit.StartedAt < pause.From).Select(visit => visit.FinishedAt).Append(pause.From).Max();
        return until - own.Sum(visit => Math.Min(until, visit.FinishedAt) - visit.StartedAt)
            - Math.Max(0, Math.Min(until, pause.To) - pausedFrom);
    }

    private void PassOn(DayPlan plan, double now)
    {
        foreach (var (client, moved) in plan.Clients.Index().Where(each => each.Item.TellNow))
        {
            _told[client] = (moved.Appointment.GetValueOrDefault() - Opening).TotalMinutes;
            _moves[client]++;
            if (_people[client].Heeds && ArrivalOf(client) > now)
            {
                _aimedAt[client] = Math.Max(_told[client], now - _people[client].Lateness);
                Truth = Unfold();
            }
        }
    }

    /// <summary>An accepted offer is a new booking.</summary>
    private void Make(Offer offer, double now)
    {
        var client = int.Parse(offer.ClientId, CultureInfo.InvariantCulture);
        _offered.Add(offer.ClientId);
        _answeredAt = now + AnswerMinutes;
        if (_people[client].TakesOffer)
        {
            _booked[client] = _told[client] = _aimedAt[client] = (offer.At - Opening).TotalMinutes;
            _accepted++;
            Truth = Unfold();
        }
    }

    private double ArrivalOf(int client) => _aimedAt[client] + _people[client].Lateness;

    private TrueVisit?[] Unfold()
    {
        var (visits, freeAt, lastTap) = (new TrueVisit?[_people.Length], new double[_servers], new double[_servers]);
        var coming = Enumerable.Range(0, _people.Length).Where(client => _people[client] is { StaysAway: false, Cancels: false });
        List<int> queue = [.. coming.OrderBy(TurnOf)];
        while (queue.Count > 0)
        {
            var server = Array.IndexOf(freeAt, freeAt.Min());
            var start = Math.Max(freeAt[server], queue.Min(ArrivalOf));
            start = _habits.Pause.Holds(start) ? _habits.Pause.To : start;
            var client = queue.First(client => ArrivalOf(client) <= start);
            queue.Remove(client);
            freeAt[server] = start + _people[client].Duration;
            visits[client] = Tapped(new(server, ArrivalOf(client), start, freeAt[server]), _people[client], ref lastTap[server]);
        }

        return visits;
    }

    /// <summary>One who gives way goes between the next two.</summary>
    private double TurnOf(int client) => _booked[client] + (_people[client].GivesWay ? 1.5 * _habits.Slot / _servers : 0);

    /// <summary>However late, a server's taps keep their order.</summary>
    private TrueVisit Tapped(TrueVisit visit, Person person, ref double lastTap)
    {
        var startTap = Math.Max(lastTap, visit.StartedAt + (person.StartLag ?? 0));
        lastTap = Math.Max(startTap + TapToTap, visit.FinishedAt + (person.FinishLag ?? 0));
        double? Made(bool isMade, double time) => isMade && !_habits.Silence.Holds(time) ? time : null;
        return visit with
        {
            ArrivalTap = Made(person.IsCheckedIn, visit.ArrivedAt),
            StartTap = Made(person.StartLag is not null, startTap),
            FinishTap = Made(person.FinishLag is not null, lastTap),
        };
    }
}
