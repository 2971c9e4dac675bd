using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>From a booking system's own records to whom to tell now, and when everyone will start.</summary>
public sealed class DayPlanner
{
    // Looking further ahead than this for the next call is pointless: the caller simply asks again then.
    private const int MostReviews = 64;

    private readonly Day _day;
    private readonly Roster _roster;
    private readonly ClockSlots _slots;
    private readonly Desk _desk;
    private readonly ResidualTables _tables;
    private readonly WorkBudget _budget;

    private DayPlanner(Day day, WorkBudget budget)
    {
        (_day, _budget, _tables) = (day, budget, new(budget));
        _roster = new(day, new(day.Now));
        _slots = new(day, _roster.Clock);
        _desk = _roster.OpenDesk();
    }

    private double Notice => DayClock.Ceiling(_day.NoticeMinutes ?? 0);

    /// <summary>Plans the rest of a day. The same records always give the same plan.</summary>
    /// <param name="day">The records.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public static DayPlan Plan(Day day, WorkBudget? budget = null)
    {
        DayCheck.Require(day);
        return new DayPlanner(day, budget ?? new()).Plan();
    }

    private DayPlan Plan()
    {
        var (clock, firstUntold) = (_roster.Clock, _roster.FirstUntold);
        _budget.Spend(Forecast.Runs * _roster.Line.Length * (500.0 + 40 * _roster.Line.Length), "Use fewer clients.");
        var rule = _desk.HasUntold ? ChooseRule() : null;
        while (_desk.HasUntold && rule?.Review(_desk).Appointment is { } appointment)
        {
            _desk.Promise(appointment);
        }

        var forecast = new Forecast(_roster, _desk, rule, _tables, _budget.Cancellation);
        var plans = _day.Clients.ToDictionary(
            client => client.Id, client => new ClientPlan(client.Id, client.Status, client.Appointment, false, null));
        foreach (var (place, client) in _roster.Line.Index().Where(each => each.Item.Status != ClientStatus.InService))
        {
            var tellNow = place >= firstUntold && place < _desk.NextUntold;
            var readyAt = client.ArrivedAt is { } arrivedAt ? Math.Min(0, clock.Minutes(arrivedAt)) : forecast.MeanReadyAt[place];
            var appointment = place < firstUntold
                ? client.Appointment
                : clock.At(tellNow ? _desk.ReadyAt[place] : LikelySlot(readyAt, forecast.Starts[place]));
            plans[client.Id] = new(client.Id, client.Status, appointment, tellNow, Summarize(forecast.Starts[place], readyAt));
        }

        foreach (var client in _roster.Overdue)
        {
            plans[client.Id] = plans[client.Id] with { Start = Summarize(forecast.WalkInStarts, readyAt: 0) };
        }

        ClientPlan[] clients = [.. _day.Clients.Select(client => plans[client.Id])];
        var lastFinish = _roster.Done.LastOrDefault()?.FinishedAt;
        var ends = _roster.Line.Length > 0 ? forecast.Ends : lastFinish is { } finish ? [clock.Minutes(finish)] : [];
        var overtimes = _day.ClosesAt is { } closesAt
            ? ends.Select(end => Math.Max(0, end - clock.Minutes(closesAt))).DefaultIfEmpty(0).ToArray()
            : null;
        return new(
            clients,
            rule is not null && _desk.HasUntold ? clock.At(NextChange(rule)) : null,
            _roster.Line.Length > 0 ? clock.At(ends.Average()) : lastFinish,
            overtimes?.Average(),
            overtimes?.Average(overtime => overtime > 0 ? 1 : 0),
            [.. Assumptions.Behind(_day, _roster, forecast, clients)]);
    }

    private ICallRule ChooseRule()
    {
        if (_day.NoticeMinutes is null)
        {
            return new ArrivalRule(_roster, _day.IdleWeight, _slots, _budget);
        }

        // Levels belong to a client's place in the whole day, so those who are done still count.
        ServiceTime[] done = [.. _roster.Done.Select(client => client.ServiceTime).OfType<ServiceTime>()];
        var whole = Problem.Mixed([.. done, .. _roster.Turns.Select(place => _roster.Services[place])], _day.IdleWeight);
        var clients = new CallAheadRule.Client[_roster.Line.Length];
        foreach (var (place, level) in _roster.Turns.Zip(CallAheadLevels.For(whole, done.Length, _tables, Notice, _budget)))
        {
            var noShow = _roster.NoShows[place];
            clients[place] = new(
                _tables.Of(_roster.Services[place]), CallAheadLevels.WithNoShow(level, _day.IdleWeight, noShow), noShow);
        }

        return new CallAheadRule(clients, _day.IdleWeight, Notice, _slots);
    }

    /// <summary>When the next call falls due if nothing happens, or sooner if a promised client's grace runs out.</summary>
    private double NextChange(ICallRule rule)
    {
        var toldNow = _desk.ReadyAt[_roster.FirstUntold.._desk.NextUntold];
        var graceEnd = _roster.Promised.Select(_roster.GraceEnd)
            .Concat(toldNow.Select(appointment => DayClock.Ceiling(appointment + _day.GraceMinutes + DayClock.Second)))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        if (rule is ArrivalRule)
        {
            return graceEnd;
        }

        var frozen = new Desk(_roster.Line.Length);
        frozen.CopyFrom(_desk);
        for (var review = 0; review < MostReviews && rule.Review(frozen) is { Appointment: null } advice; review++)
        {
            frozen.Now = DayClock.Ceiling(Math.Max(advice.NextReview, frozen.Now + DayClock.Second));
        }

        return Math.Min(frozen.Now, graceEnd);
    }

    /// <summary>The slot nearest to the mean appointment, unless that would come after the expected start.</summary>
    private double LikelySlot(double meanAppointment, double[] starts) =>
        Math.Min(_slots.Nearest(meanAppointment), _slots.AtOrBefore(starts.Average()));

    private StartForecast Summarize(double[] starts, double readyAt)
    {
        var (mean, clock) = (starts.Average(), _roster.Clock);
        Instant Percentile(double level) => clock.At(ArrayStatistics.QuantileInplace(starts, level));
        return new(clock.At(mean), Percentile(0.1), Percentile(0.9), Math.Max(0, Math.Round(mean - readyAt, 6)));
    }
}
