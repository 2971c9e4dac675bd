namespace AdaptiveScheduling.DayPlanning;

/// <summary>
/// Tell the next client to come at now + notice as soon as the chance that the server is free by then, everyone ahead
/// served, reaches that client's level α.
/// </summary>
/// <param name="clients">In the desk's numbering.</param>
/// <param name="idleWeight">ω.</param>
/// <param name="notice">The least warning that a client gets.</param>
/// <param name="slots">The times that may be given.</param>
internal sealed class CallAheadRule(CallAheadRule.Client[] clients, double idleWeight, double notice, Slots slots) : ICallRule
{
    // A client is told up to this share of a mean early, which leaves the desk a moment to act.
    private const double Lead = 0.05;

    public static CallAheadRule ForFreshDay(Problem day, double notice, WorkBudget budget)
    {
        var tables = new ResidualTables(budget);
        var levels = CallAheadLevels.For(day, firstWanted: 0, tables, notice, budget);
        var clients = day.Clients.Zip(levels, (service, level) => new Client(tables.Of(service), level, NoShow: 0));
        return new([.. clients], day.IdleWeight, notice, new());
    }

    /// <summary>The times given on a day that opens at 0, with the desk at work from one notice earlier.</summary>
    public double[] AppointmentsOnFreshDay(ReadOnlySpan<double> durations)
    {
        var desk = new Desk(clients.Length) { Now = -notice };
        desk.PlayOut(this, durations);
        return desk.ReadyAt;
    }

    public Advice Review(Desk desk)
    {
        var next = clients[desk.NextUntold];
        var lead = Math.Max(Math.Min(Lead * next.Table.Fresh.Mean, notice / 4), slots.LeastLead);
        var (earliest, horizon) = (slots.AtOrAfter(desk.Now + notice), desk.Now + notice + lead);

        // Even before one promise, a gap is not worth filling unless it holds the share α of a mean service.
        var leastGap = Math.Max(3 * lead, Math.Max(3 * Lead, next.Level.Chance) * next.Table.Fresh.Mean);
        var (free, pause) = desk.InService is { } serving && desk.Now - desk.Starts[serving] is var age
            ? (FreeTime.Serving(clients[serving].Table, desk.Now, age), Lead / 2 * clients[serving].Table.At(age).Mean)
            : (FreeTime.Idle(Math.Max(desk.Now, desk.ServerFrom)), 0);
        var nextReveal = double.PositiveInfinity;
        for (var line = desk.Line; !line.IsEmpty; line = line[1..])
        {
            var (table, _, noShow) = clients[line[0]];
            var readyAt = desk.ReadyAt[line[0]];
            if (readyAt >= earliest + leastGap && Math.Max(earliest, free.Quantile(next.Level)) is var candidate
                && ((candidate > earliest && Due(candidate) > horizon)
                    || (readyAt >= candidate + leastGap && IsWorthFilling(desk, line, free, candidate))))
            {
                // Either it is too early whatever comes behind, or the client goes in before this promise.
                break;
            }

            if (!desk.IsKnownMissing(line[0]))
            {
                free.Add(table, readyAt, readyAt > desk.Now ? noShow : 0);
                nextReveal = readyAt > desk.Now && noShow > 0 ? Math.Min(nextReveal, readyAt) : nextReveal;
            }
        }

        var target = Math.Max(slots.OpensAt, free.Quantile(next.Level));
        var due = Due(target);
        if (due <= horizon || (desk.InService is null && desk.Line.IsEmpty))
        {
            return new(Math.Max(earliest, slots.Nearest(target)), desk.Now);
        }

        // Being late costs a whole slot on a grid, so there the review comes early in the lead and never skips it.
        var review = slots.IsGrid
            ? Math.Max(desk.Now + Math.Min(pause, lead / 2), due - notice - lead * 5 / 6)
            : Math.Max(desk.Now + pause, due - notice - lead / 2);
        return new(null, Math.Min(nextReveal, review));

        // A slot just before the ideal time has to be given before the notice rules it out.
        double Due(double ideal) => Math.Min(ideal, Math.Max(earliest, slots.Nearest(ideal)));
    }

    /// <summary>
    /// Whether the idle time that the next client would fill outweighs the waiting pushed onto the promises behind.
    /// </summary>
    private bool IsWorthFilling(Desk desk, ReadOnlySpan<int> behind, FreeTime without, double appointment)
    {
        var (next, with, pushed) = (clients[desk.NextUntold], without, 0.0);
        with.Add(next.Table, appointment, next.NoShow);
        foreach (var client in behind)
        {
            var (table, _, noShow) = clients[client];
            with.Add(table, desk.ReadyAt[client], noShow);
            without.Add(table, desk.ReadyAt[client], noShow);
            pushed += (1 - noShow) * (with.Mean - without.Mean);
        }

        var filled = (1 - next.NoShow) * next.Table.Fresh.Mean - (with.Mean - without.Mean);
        return idleWeight * filled >= (1 - idleWeight) * pushed;
    }

    public readonly record struct Client(ResidualTable Table, Level Level, double NoShow);
}
