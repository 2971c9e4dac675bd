using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>The times that one client can be told now: from one notice ahead, for a short lead that lets the desk act.</summary>
internal readonly struct CallWindow
{
    /// <summary>The lead as a share of a mean visit. Telling this much early costs under 0.1% of a day's cost.</summary>
    public const double LeadShare = 0.05;

    private readonly Slots _slots;
    private readonly double _now, _notice;

    public CallWindow(PlayedDay state, Visitor visitor)
    {
        (_slots, _now, _notice) = (state.Setup.Slots, state.Now, visitor.Notice);
        Lead = Math.Max(LeadOf(visitor), _slots.LeastLead);
        From = Math.Max(_now + _notice, visitor.NotBefore);
        Earliest = _slots.AtOrAfter(From);
    }

    public double Lead { get; }

    /// <summary>The soonest that the client can be here.</summary>
    public double From { get; }

    /// <summary>The first slot from then.</summary>
    public double Earliest { get; }

    /// <summary>Whether the client cannot come until after the lead.</summary>
    public bool IsHeldBack => From > _now + _notice + Lead;

    /// <summary>The lead takes at most a quarter of the notice, so that no notice means no lead.</summary>
    public static double LeadOf(Visitor visitor) => Math.Min(LeadShare * visitor.Service.Mean, visitor.Notice / 4);

    public double SlotFor(double ideal) => Math.Max(Earliest, _slots.Nearest(ideal));

    /// <summary>The time that a call must keep its notice to. A slot just before the ideal time is lost sooner.</summary>
    public double DueAt(double ideal) => Math.Min(ideal, SlotFor(ideal));

    public bool IsDue(double ideal) => Reaches(DueAt(ideal));

    public bool Reaches(double dueAt) => dueAt <= _now + _notice + Lead;

    /// <summary>When to look again at a call that is not due, but no sooner than <paramref name="pause"/> from now.</summary>
    public double NextReview(double dueAt, double pause) =>
        // Being late costs a whole slot on a grid, so there the review comes early in the lead and never skips it.
        _slots.IsGrid
            ? Math.Max(_now + Math.Min(pause, Lead / 2), dueAt - _notice - Lead * 5 / 6)
            : Math.Max(_now + pause, dueAt - _notice - Lead / 2);
}
