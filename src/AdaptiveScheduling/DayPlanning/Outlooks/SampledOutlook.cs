using System.Numerics;
using System.Runtime.CompilerServices;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// The outlook of any servers. In each of the <see cref="Lanes"/>, a client goes to whichever of their servers can start
/// them first: the recursion of Kiefer and Wolfowitz, with breaks and closing times. Lanes hold times from now.
/// </summary>
internal sealed class SampledOutlook(Setup setup, ResidualTable[] tables) : Outlook
{
    // A client's other draws start this far from that of their visit, which keeps them apart from their neighbours' too.
    private const int LatenessDraw = 27, NoShowDraw = 59;

    // Walk-ins are taken as one possible client in each stretch of at most half a visit, who comes with at most this chance.
    private const double MostWalkInChance = 0.5;

    // The earliest of 96 lanes lies under this quantile five times in six, so the lanes say nothing of a lower one.
    private static readonly Level LowestSeen = new(Level.ScoreOf(0.02));

    private readonly Vector<float>[] _freeAt = new Vector<float>[setup.ServerCount * Lanes.Vectors];
    private readonly Vector<float>[] _readyAt = new Vector<float>[Lanes.Vectors], _start = new Vector<float>[Lanes.Vectors];
    private readonly Vector<int>[] _server = new Vector<int>[Lanes.Vectors];
    private readonly float[]? _lateness =
        setup.Lateness is { } lateness ? Lanes.Row(slice => lateness.Quantile((slice + 0.5) / Lanes.Count)) : null;

    // Ties go to the server whom the others need least, as they do on the day.
    private readonly int[] _byDemand = [.. Enumerable.Range(0, setup.ServerCount).OrderBy(server => setup.Demand[server])];
    private double _now;
    private int _walkIns;

    public override double TotalFreeAt => setup.ServerCount * (_now + Lanes.Mean(_freeAt));

    public override double Add(int client, double dueAt, bool isHere)
    {
        AddWalkInsUntil(dueAt);
        SetReadyAt(dueAt, isHere ? null : _lateness, client);
        Serve(client, DrawOf(client), isHere ? 0 : setup.Clients[client].NoShow);
        return _now + Lanes.Mean(_start);
    }

    public override double FreeBy(int client, ServerSet servers, Level level, double from)
    {
        AddWalkInsUntil(from);
        var ready = new Vector<float>(FromNow(from));
        var free = _start.AsSpan();
        free.Fill(new(float.MaxValue));
        foreach (var server in servers)
        {
            var pauses = setup.Shifts[server].Pauses;
            var closesAt = ClosingFor(client, server, servers);
            var freeAt = FreeAtOf(server);
            for (var at = 0; at < free.Length; at++)
            {
                var start = StartOn(pauses, closesAt, freeAt[at], ready);
                free[at] = Vector.MinNative(free[at], Vector.ConditionalSelect(Vector.Equals(start, ready), freeAt[at], start));
            }
        }

        return _now + (level.Score < LowestSeen.Score ? BelowAllLanes(free, level) : Lanes.Quantile(free, level.Chance));
    }

    public override void CopyFrom(Outlook other)
    {
        var sampled = (SampledOutlook)other;
        sampled._freeAt.AsSpan().CopyTo(_freeAt);
        (_now, _walkIns) = (sampled._now, sampled._walkIns);
    }

    protected override void BeginWithVisitsInHand(DayState state)
    {
        (_now, _walkIns) = (state.Now, 0);
        for (var server = 0; server < setup.ServerCount; server++)
        {
            if (state.Serving[server] == DayState.Nobody)
            {
                FreeAtOf(server).Fill(new(FromNow(setup.Shifts[server].NextStart(state.FreeAt[server], _now))));
            }
            else
            {
                BeginWithVisit(server, state.Serving[server], state[state.Serving[server]].StartedAt);
            }
        }
    }

    /// <summary>A normal tail through the earliest lane and the median.</summary>
    private static double BelowAllLanes(ReadOnlySpan<Vector<float>> lanes, Level level)
    {
        var median = Lanes.Quantile(lanes, Level.Even.Chance);
        return median - (median - Lanes.Quantile(lanes, chance: 0)) * level.Score / LowestSeen.Score;
    }

    private void BeginWithVisit(int server, int client, double startedAt)
    {
        var freeAt = FreeAtOf(server);
        tables[client].Draws.Remainder(_now - startedAt, DrawOf(client), freeAt);

        // A hair early, so that rounding to a float cannot lose a break that fell due just after the start.
        var start = new Vector<float>(MathF.BitDecrement(FromNow(startedAt)));
        var turnover = new Vector<float>((float)setup.Clients[client].Turnover);
        foreach (ref var lane in freeAt)
        {
            lane = AfterPauses(setup.Shifts[server].Pauses, start, lane + turnover, lane + turnover);
        }
    }

    private void AddWalkInsUntil(double time)
    {
        if (setup.WalkIns is not { } walkIns)
        {
            return;
        }

        var stretch = Math.Min(MostWalkInChance / walkIns.Rate, setup.Clients[walkIns.First].Work / 2);
        double NextAt() => Math.Max(_now, walkIns.From) + (_walkIns + 0.5) * stretch;
        for (; NextAt() < Math.Min(time, walkIns.Until); _walkIns++)
        {
            SetReadyAt(NextAt(), lateness: null, walkIns.First);
            Serve(walkIns.First, DrawOf(walkIns.First + _walkIns), noShow: 1 - walkIns.Rate * stretch);
        }
    }

    private void SetReadyAt(double dueAt, float[]? lateness, int client)
    {
        var due = new Vector<float>(FromNow(dueAt));
        if (lateness is null)
        {
            _readyAt.AsSpan().Fill(due);
            return;
        }

        var draws = Lanes.Draw(lateness, DrawOf(client) + LatenessDraw);
        for (var at = 0; at < _readyAt.Length; at++)
        {
            _readyAt[at] = due + draws[at];
        }
    }

    private void Serve(int client, int draw, double noShow)
    {
        ChooseServers(client);
        if (noShow > 0)
        {
            StayAway(draw, (float)noShow);
        }

        var durations = tables[client].Draws.Whole(draw);
        var turnover = new Vector<float>((float)setup.Clients[client].Turnover);
        var (start, chosen) = (_start, _server);
        foreach (var server in setup.Clients[client].Servers)
        {
            var (pauses, number) = (setup.Shifts[server].Pauses, new Vector<int>(server));
            var freeAt = FreeAtOf(server);
            for (var at = 0; at < freeAt.Length; at++)
            {
                var busyUntil = start[at] + durations[at] + turnover;
                var free = pauses.Length == 0 ? busyUntil : AfterPauses(pauses, start[at], busyUntil, busyUntil);
                freeAt[at] = Vector.ConditionalSelect(Vector.Equals(chosen[at], number), free, freeAt[at]);
            }
        }
    }

    private void ChooseServers(int client)
    {
        var servers = setup.Clients[client].Servers;
        var (readyAt, first, chosen) = (_readyAt, _start, _server);
        first.AsSpan().Fill(new(float.MaxValue));
        foreach (var server in _byDemand)
        {
            if (!servers.Has(server))
            {
                continue;
            }

            var (pauses, number) = (setup.Shifts[server].Pauses, new Vector<int>(server));
            var closesAt = ClosingFor(client, server, servers);
            var freeAt = FreeAtOf(server);
            for (var at = 0; at < freeAt.Length; at++)
            {
                var start = StartOn(pauses, closesAt, freeAt[at], readyAt[at]);
                chosen[at] = Vector.ConditionalSelect(Vector.LessThan(start, first[at]), number, chosen[at]);
                first[at] = Vector.MinNative(start, first[at]);
            }
        }
    }

    private void StayAway(int draw, float noShow)
    {
        var chances = Lanes.Draw(Lanes.Uniform, draw + NoShowDraw);
        for (var at = 0; at < _server.Length; at++)
        {
            _server[at] = Vector.ConditionalSelect(Vector.LessThan(chances[at], new(noShow)), new(DayState.Nobody), _server[at]);
        }
    }

    /// <summary>A closing time binds only if someone among the servers stays for the client.</summary>
    private Vector<float> ClosingFor(int client, int server, ServerSet servers)
    {
        var stayers = setup.StayersFor(client);
        var binds = stayers.Overlaps(servers) && !stayers.Has(server);
        return new(binds ? FromNow(setup.Shifts[server].ClosesAt) : float.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> StartOn(Pause[] pauses, Vector<float> closesAt, Vector<float> freeAt, Vector<float> readyAt)
    {
        var start = Vector.MaxNative(freeAt, readyAt);
        start = pauses.Length == 0 ? start : AfterPauses(pauses, freeAt, freeAt, start);
        return Vector.ConditionalSelect(Vector.LessThan(start, closesAt), start, new(float.MaxValue));
    }

    /// <summary>The rule of <see cref="Shift"/>, in every lane at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> AfterPauses(Pause[] pauses, Vector<float> takenUntil, Vector<float> busyUntil, Vector<float> start)
    {
        foreach (ref readonly var pause in pauses.AsSpan())
        {
            var from = new Vector<float>(FromNow(pause.From));
            if (Vector.GreaterThanAll(from, start))
            {
                break;
            }

            var isDue = Vector.GreaterThan(from, takenUntil) & Vector.LessThanOrEqual(from, start);
            var length = new Vector<float>((float)pause.Length);
            var end = Vector.MaxNative(new(FromNow(pause.To)), Vector.MaxNative(from, busyUntil) + length);
            busyUntil = Vector.ConditionalSelect(isDue, end, busyUntil);
            start = Vector.MaxNative(start, busyUntil);
        }

        return start;
    }

    /// <summary>Counted from the opening, a client keeps their draws while those ahead finish.</summary>
    private int DrawOf(int client) => setup.DoneCount + client;

    private Span<Vector<float>> FreeAtOf(int server) => _freeAt.AsSpan(server * Lanes.Vectors, Lanes.Vectors);

    private float FromNow(double time) => (float)(time - _now);
}
