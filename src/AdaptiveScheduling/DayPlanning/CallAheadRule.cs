namespace AdaptiveScheduling.DayPlanning;

/// <summary>
/// Tell the next client to come at now + notice as soon as the chance that the server is free by then, everyone ahead
/// served, reaches that client's level α.
/// </summary>
/// <param name="clients">In the desk's numbering.</param>
/// <param name="notice">The least warning that a client gets.</param>
/// <param name="slots">The times that may be given.</param>
internal sealed class CallAheadRule(CallAheadRule.Client[] clients, double notice, Slots slots) : ICallRule
{
    // A client is told up to this share of a mean early, which leaves the desk a moment to act.
    private const double Lead = 0.05;

    public static CallAheadRule ForFreshDay(Problem day, double notice, WorkBudget budget)
    {
        var tables = new ResidualTables(budget);
        var levels = CallAheadLevels.For(day, tables, notice, budget);
        return new(
            [.. day.Clients.Zip(levels, (service, level) => new Client(tables.Of(service), level, NoShow: 0))], notice, new());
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
        var lead = Math.Max(Math.Min(Lead * next.Table.Fresh.Mean, notice / 4), 2 * slots.Finest);
        var (earliest, horizon) = (slots.AtOrAfter(desk.Now + notice), desk.Now + notice + lead);

        // A gap before a promise is worth filling when it holds the share α of a mean service.
        var usefulGap = Math.Max(3 * lead, Math.Max(3 * Lead, next.Level.Chance) * next.Table.Fresh.Mean);
        var (free, soonestReview) = desk.InService is { } serving && desk.Now - desk.Starts[serving] is var age
            ? (FreeTime.Serving(clients[serving].Table, desk.Now, age), desk.Now + Lead / 2 * clients[serving].Table.At(age).Mean)
            : (FreeTime.Idle(Math.Max(desk.Now, desk.ServerFrom)), desk.Now);
        var nextReveal = double.PositiveInfinity;
        foreach (var client in desk.Line)
        {
            var (table, _, noShow) = clients[client];
            var readyAt = desk.ReadyAt[client];
            if (readyAt >= earliest + usefulGap && Math.Max(earliest, free.Quantile(next.Level)) is var candidate
                && (readyAt >= candidate + usefulGap || (candidate > earliest && Due(candidate) > horizon)))
            {
                // Either the client fits before this promise, or it is too early whatever comes behind.
                break;
            }

            if (!desk.IsKnownMissing(client))
            {
                free.Add(table, readyAt, readyAt > desk.Now ? noShow : 0);
                nextReveal = readyAt > desk.Now && noShow > 0 ? Math.Min(nextReveal, readyAt) : nextReveal;
            }
        }

        var target = Math.Max(slots.OpensAt, free.Quantile(next.Level));
        var due = Due(target);
        return due <= horizon || (desk.InService is null && desk.Line.IsEmpty)
            ? new(Math.Max(earliest, slots.Nearest(target)), desk.Now)
            : new(null, Math.Min(nextReveal, Math.Max(soonestReview, due - notice - lead / 2)));

        // A slot just before the ideal time has to be given before the notice rules it out.
        double Due(double ideal) => Math.Min(ideal, Math.Max(earliest, slots.Nearest(ideal)));
    }

    public readonly record struct Client(ResidualTable Table, Level Level, double NoShow);
}
